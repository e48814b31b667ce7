package standoff.ui.controls;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.text.Font;
import standoff.chart.Palette;

/** The window's fonts. The installer unpacks them, since JavaFX copies a font in a jar to a temporary file first. */
public final class Typeface {
    /** Their resources. */
    public static final List<String> FONTS = List.of(Palette.TYPEFACE + "Regular.otf", Palette.TYPEFACE + "Bold.otf");

    private Typeface() {}

    /** Where an installed runtime holds one of the {@link #FONTS}. */
    public static Path unpacked(String font, Path runtime) {
        return runtime.resolve("lib/standoff").resolve(font.substring(font.lastIndexOf('/') + 1));
    }

    static void install() {
        FONTS.forEach(font -> load(font, Path.of(System.getProperty("java.home"))));
    }

    /** Loads a font from its unpacked file, else from its jar, and says whether the file served. */
    static boolean load(String font, Path runtime) {
        Path file = unpacked(font, runtime);
        // JavaFX does not decode a file URL, so a space in it must stay a space.
        if (Files.exists(file) && Font.loadFont("file:" + file.toUri().getPath(), 13) != null) {
            return true;
        }
        Font.loadFont(requireNonNull(Typeface.class.getResource(font)).toExternalForm(), 13);
        return false;
    }
}
