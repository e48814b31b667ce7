package standoff.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.project.Note;
import standoff.project.Project;

class HiddenTextNotesTest {
    @Test
    void anOlderProjectOpensAndSavesWithoutItsSourcesHiddenText() {
        Project read = Devices.reading("a.csv", "Frequency (MHz),Power (dBm),Gain (dBi)\n915,20,2\n".getBytes(UTF_8))
                .project();
        Project older = read.withNotes(List.of(
                new Note("text-passed-over", "Text that is struck out or hidden was not read: \"Secret 31\" (page 2)."),
                new Note(
                        "text-passed-over",
                        "Text that is struck out or hidden was not read: \"9\" (sheet \"Secret\", line 2)."),
                new Note("hidden", "The hidden sheet \"Secret\" was not read."),
                new Note("hidden", "The table's column \"Secret (dB)\" is hidden, and was read."),
                new Note("text-passed-over", "Text that is struck out or hidden was not read (page 3).")));

        Project opened = ProjectFiles.read(ProjectFiles.bytes(older), "older.standoff");

        assertThat(opened.notes())
                .map(Note::message)
                .containsExactly(
                        "Text that is struck out or hidden was not read.",
                        "A hidden sheet was not read.",
                        "A hidden column was read.",
                        "Text that is struck out or hidden was not read (page 3).");
        assertThat(new String(ProjectFiles.bytes(opened), UTF_8)).doesNotContain("Secret");
    }
}
