package standoff.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InvocationTest {
    @Test
    void withoutAConsoleAMissingFileOpensTheWindow() {
        assertThat(new Invocation(List.of("missing.standoff"), true).opensWindow())
                .isTrue();
        assertThat(new Invocation(List.of("missing.standoff"), false).opensWindow())
                .isFalse();
    }

    @Test
    void aStarStandsForTheFilesThatItMatches(@TempDir Path folder) throws IOException {
        for (String name : List.of("b.pdf", "a.pdf", "c.csv")) {
            Files.createFile(folder.resolve(name));
        }
        assertThat(Invocation.expanded(folder + "/*.pdf")).containsExactly(folder + "/a.pdf", folder + "/b.pdf");
        assertThat(Invocation.expanded(folder + "/*.docx")).containsExactly(folder + "/*.docx");
        assertThat(Invocation.expanded(folder + "\" ")).containsExactly(folder.toString());
    }
}
