package standoff.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Only Windows refuses to replace a file that a program has open. A FileInputStream holds it as Word does. */
@EnabledOnOs(OS.WINDOWS)
class SafeFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFileThatIsHeldForAMomentIsSaved() throws IOException {
        Path file = Files.writeString(folder.resolve("a.standoff"), "old");
        FileInputStream scanner = new FileInputStream(file.toFile());
        SafeFiles.write(file, out -> {
            out.write('n');
            CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS)
                    .execute(() -> org.apache.commons.io.IOUtils.closeQuietly(scanner));
        });
        assertThat(file).hasContent("n");
    }

    @Test
    void aFileThatStaysOpenElsewhereIsSaidToBe() throws IOException {
        Path file = Files.writeString(folder.resolve("a.docx"), "old");
        try (FileInputStream word = new FileInputStream(file.toFile())) {
            assertThatThrownBy(() -> SafeFiles.write(file, out -> out.write('n')))
                    .hasMessageContaining("has it open")
                    .hasMessageNotContaining("read-only");
            assertThat(word).hasContent("old");
        }
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
