package standoff.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import standoff.Devices;
import standoff.ReadDevices;
import standoff.files.ProjectFiles;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Project;

class ConfirmTest {
    private static final String OWN_DISTANCES = """
            Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)
            Wi-Fi,b,2412,20,0,30
            BT,LE,2402,4,0,40
            """;

    @TempDir
    Path folder;

    private Path saved(Device device) {
        Path file = folder.resolve("device.standoff");
        var unused = ProjectFiles.save(Project.of(device), file);
        return file;
    }

    private Path unconfirmed() {
        return saved(ReadDevices.asRead(Devices.table(Devices.MODULE)));
    }

    @Test
    void jsonSaysUnconfirmedAndWhatToConfirm() {
        Run run = Run.of("evaluate", unconfirmed(), "--format", "json");
        assertThat(run.status()).isOne();
        assertThat(Stream.of(
                        "/verdict",
                        "/confirmed",
                        "/ruleSets/0/verdict",
                        "/ruleSets/1/verdict",
                        "/ruleSets/0/rows/0/verdict",
                        "/ruleSets/0/combinations/0/verdict"))
                .map(run::json)
                .containsExactly("unconfirmed", "false", "unconfirmed", "unconfirmed", "pass", "pass");
        assertThat(Stream.of("0/topic", "1/topic", "2/topic", "1/asRead", "1/passages/0/text", "1/passages/0/place"))
                .map(name -> run.json("/toConfirm/" + name))
                .containsExactly(
                        "transmitters",
                        "distance",
                        "together",
                        "20 cm, from page 1.",
                        ReadDevices.POCKET.text(),
                        "page 4");
        assertThat(run.json("/toConfirm/0/slack")).contains("dB more");
    }

    @Test
    void theTextListsTheSameAndSaysHowToConfirm() {
        Run run = Run.of("evaluate", unconfirmed());
        assertThat(run.out())
                .contains("module.pdf", "(page 4): " + ReadDevices.POCKET.text(), "--confirm")
                .endsWith("Verdict: Pass as read\n")
                .doesNotContainPattern("Pass(?! as read)");
    }

    @Test
    void confirmGivesAPassAndIsStoredOnlyInAnExport() throws IOException {
        Path report =
                Files.writeString(folder.resolve("report.txt"), Devices.MODULE + "\nThe unit is mounted on a wall.\n");
        Run run = Run.of("evaluate", report, "--confirm", "--format", "json");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("\"confirmed\": true", "\"toConfirm\": []");
        Path held = folder.resolve("held.standoff");
        Path done = folder.resolve("done.standoff");
        assertThat(Run.of("export", report, "-o", held).err()).contains("draft", "--confirm");
        assertThat(Run.of("export", held, "-o", done, "--confirm").err()).isEmpty();
        assertThat(Run.of("evaluate", held).status()).isOne();
        assertThat(Run.of("evaluate", done).status()).isZero();
        assertThat(Files.readString(done))
                .contains("report.txt")
                .doesNotContain(folder.getFileName().toString());
    }

    @Test
    void confirmChangesNothingForAPlainTable() throws IOException {
        Path table = Files.writeString(folder.resolve("bands.csv"), Devices.MODULE);
        assertThat(Run.of("evaluate", table, "--confirm")).isEqualTo(Run.of("evaluate", table));
    }

    @Test
    void exportSaysThatItWroteADraft() {
        Run run = Run.of("export", unconfirmed(), "-o", folder.resolve("exhibit.docx"));
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("A draft was written", "--confirm");
    }

    @Test
    void aDistanceThatReachesNoRowIsRefusedWithARemedyThatWorks() throws IOException {
        Path table = Files.writeString(folder.resolve("bands.csv"), OWN_DISTANCES);
        Run.of("evaluate", table, "--distance", "25cm").assertRefused("bands.csv", "--distance", "--column");
        Path out = folder.resolve("out.pdf");
        Run.of("export", table, "--distance", "25cm", "-o", out).assertRefused("--distance");
        assertThat(out).doesNotExist();
        Run run =
                Run.of("evaluate", table, "--distance", "25cm", "--column", "Distance (cm)=ignore", "--format", "json");
        assertThat(run.number("/ruleSets/0/rows/1/distanceCm")).isEqualTo(25);
    }

    @Test
    void aRowThatIsSwitchedOffIsNotReached() {
        Device device = Devices.set(Devices.table(OWN_DISTANCES), 1, Column.DISTANCE, "");
        assertThat(Run.of("evaluate", saved(device), "--distance", "25cm", "--confirm")
                        .status())
                .isZero();
        Run.of("evaluate", saved(device.withRadioOn(device.rows().get(1).radio().id(), false)), "--distance", "25cm")
                .assertRefused("--distance", "window");
    }
}
