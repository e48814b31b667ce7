package standoff.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

class TypefaceTest extends ApplicationTest {
    /** JavaFX goes on reading a loaded font's file, in the tests that follow too. */
    @Test
    void theTypefaceLoadsFromAFolderWithASpaceInItsName(@TempDir(cleanup = CleanupMode.NEVER) Path folder)
            throws IOException {
        String font = Typeface.FONTS.get(0);
        Path runtime = folder.resolve("Program Files");
        Path file = Typeface.unpacked(font, runtime);
        Files.createDirectories(file.getParent());
        try (InputStream in = Typeface.class.getResourceAsStream(font)) {
            Files.copy(in, file);
        }
        assertThat(Typeface.load(font, runtime)).isTrue();
    }
}
