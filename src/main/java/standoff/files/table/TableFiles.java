package standoff.files.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the sheets of a file, by what its bytes are rather than by its name. */
public final class TableFiles {
    private TableFiles() {}

    /** The sheets, at least one; {@code charset} overrides the encoding found for a text file. */
    public static List<Sheet> sheets(Path file, byte[] bytes, @Nullable Charset charset) {
        return List.of(TextTables.read(bytes, charset, file.toString()));
    }
}
