package standoff.packaging;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.css.Stylesheet;
import standoff.ui.controls.Typeface;

/** Does once, in the build, what JavaFX would do to the typeface and the style sheet at every start. */
final class Appearance {
    private static final String STYLES = "standoff/ui/controls/standoff";

    private Appearance() {}

    static void prepare(Path jar, Path runtime) throws IOException {
        for (String font : Typeface.FONTS) {
            Path file = Typeface.unpacked(font, runtime);
            Files.createDirectories(file.getParent());
            try (InputStream in = requireNonNull(Typeface.class.getResourceAsStream(font))) {
                Files.copy(in, file);
            }
        }
        // JavaFX takes a parsed sheet in place of the text when it lies beside it.
        try (FileSystem inside = FileSystems.newFileSystem(jar)) {
            Path text = Build.copy(inside.getPath(STYLES + ".css"), Build.WORK.resolve("standoff.css"));
            Path parsed = Build.WORK.resolve("standoff.bss");
            Stylesheet.convertToBinary(text.toFile(), parsed.toFile());
            // Not every value can be read back, and one that cannot fails the build here.
            Stylesheet.loadBinary(parsed.toUri().toURL());
            Files.copy(parsed, inside.getPath(STYLES + ".bss"));
        }
    }
}
