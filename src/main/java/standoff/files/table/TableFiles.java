package standoff.files.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.reading.source.Documents;

/**
 * Finds the sheets of a file.
 *
 * @deprecated use {@link Documents}
 */
@Deprecated
public final class TableFiles {
    private TableFiles() {}

    /** The sheets, at least one; {@code charset} overrides the encoding found for a text file. */
    public static List<Sheet> sheets(Path file, byte[] bytes, @Nullable Charset charset) {
        return Sheet.of(Documents.read(file, bytes, charset, share -> {}));
    }

    /** The sheets that hold a band table; if none does, the first, whose reading says what is missing. */
    public static List<Sheet> candidates(List<Sheet> sheets) {
        List<Sheet> tables = sheets.stream().filter(TableReading::holdsTable).toList();
        return tables.isEmpty() ? sheets.subList(0, 1) : tables;
    }
}
