package standoff.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import standoff.Devices;
import standoff.files.ProjectFiles;
import standoff.project.Antenna;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.FindingAnswer;
import standoff.project.Note;
import standoff.project.Project;
import standoff.project.Scenario;
import standoff.units.FrequencyRange;

class CompareTest {
    @TempDir
    Path folder;

    private Path table(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path filed() throws IOException {
        Path project = folder.resolve("filed.standoff");
        assertThat(Run.of("export", table("old.csv", Devices.gateway(1)), "--freeze", "Rev A", "-o", project)
                        .status())
                .isZero();
        return project;
    }

    @Test
    void theStatusSaysWhetherAnythingRose() throws IOException {
        Path low = table("low.csv", Devices.gateway(1));
        Path high = table("high.csv", Devices.gateway(2));

        Run rise = Run.of("compare", low, high, "--format", "json");

        assertThat(rise.status()).isEqualTo(1);
        assertThat(List.of(
                        rise.json("/changes/0/radio"),
                        rise.json("/changes/0/change"),
                        rise.json("/changes/0/shares/1/ruleSet")))
                .containsExactly("Cellular", "higher", "ised");
        assertThat(rise.number("/changes/0/shares/0/differenceDb")).isCloseTo(1, within(1e-9));
        assertThat(rise.json("/changes/2/radio")).isNull();
        assertThat(Run.of("compare", high, low).status()).isZero();
        assertThat(Run.of("compare", low, low).out()).contains("Nothing differs.");
    }

    @Test
    void noOptionChangesARevision() throws IOException {
        Run run = Run.of(
                "compare", filed(), "--since", "rev a", "--distance", "40cm", "--rules", "fcc", "--format", "json");

        assertThat(run.status()).isZero();
        assertThat(run.number("/ruleSets/0/differenceDb")).isCloseTo(-6.0206, within(1e-4));
        assertThat(run.json("/ruleSets/1/ruleSet")).isNull();
    }

    @Test
    void whatCannotBeDoneIsRefused() throws IOException {
        Path project = filed();
        Path report = table("report.txt", Devices.MODULE + "\nIt is carried in a pocket.\n");

        Run.of("compare", project).assertRefused("two files");
        Run.of("compare", project, "--since", "Rev B").assertRefused("no such revision", "Rev A");
        Run.of("export", project, "--since", "Rev B", "-o", folder.resolve("a.pdf"))
                .assertRefused("no such revision");
        Run.of("export", project, "--freeze", "Rev A", "-o", folder.resolve("b.standoff"))
                .assertRefused("already");
        Run.of("export", project, "--freeze", "Rev B", "-o", folder.resolve("a.pdf"))
                .assertRefused("kept in a project");
        Run.of("export", report, "--freeze", "Rev B", "-o", folder.resolve("b.standoff"))
                .assertRefused("draft");
        assertThat(folder.resolve("b.standoff")).doesNotExist();
    }

    @Test
    void aReportIsComparedAsRead() throws IOException {
        Run run = Run.of(
                "compare",
                table("a.csv", Devices.MODULE),
                table("b.txt", Devices.MODULE + "\nIt is carried in a pocket.\n"));

        assertThat(run.out()).contains("Pass as read", "b.txt is as read");
    }

    @Test
    void aCopyForTheClientHoldsOneDeviceAndNothingElse() throws IOException {
        Project project = ProjectFiles.open(filed());
        Antenna.Peak peak = new Antenna.Peak(FrequencyRange.ofMhz(600, 6000), 4);
        int modem = project.baseline().rows().get(0).radio().id();
        project = project.withScenarios(List.of(
                        Scenario.between(
                                "Client",
                                project.baseline(),
                                project.baseline().withAntenna(modem, new Antenna("Theirs", "", List.of(peak), 0))),
                        Scenario.between(
                                "Secret",
                                project.baseline(),
                                project.baseline().withAntenna(modem, new Antenna("Secret", "", List.of(peak), 0)))))
                .withNotes(List.of(new Note("unread-column", "Secret")))
                .withDetails(project.details()
                        .with(Detail.NOTES, "Secret")
                        .with(Detail.MODEL, "GW-1")
                        .withHistory(List.of(new Details.HistoryLine("1", "", "Secret")))
                        .withAnswers(List.of(new FindingAnswer("near-field", 0, "", "Secret"))));
        Path whole = folder.resolve("whole.standoff");
        Path copy = folder.resolve("copy.standoff");
        ProjectFiles.save(project, whole);

        Run.of("export", whole, "--scenario", "Client", "-o", copy);

        assertThat(Files.readString(copy))
                .doesNotContain("Secret", "Rev A", "Client")
                .contains("Theirs", "GW-1");
        assertThat(ProjectFiles.open(copy).baseline()).isEqualTo(project.device(0));
        Run.of("export", whole, "--scenario", "Client", "-o", whole, "--overwrite-input")
                .assertRefused("would be lost");
        assertThat(ProjectFiles.open(whole)).isEqualTo(project);
    }

    @Test
    void aCopyOfWhatIsUnconfirmedStaysSo() throws IOException {
        Path copy = folder.resolve("copy.standoff");

        Run.of(
                "export",
                table("b.txt", Devices.MODULE + "\nIt is carried in a pocket.\n"),
                "--scenario",
                "Baseline",
                "-o",
                copy);

        assertThat(Run.of("evaluate", copy, "--format", "json").json("/verdict"))
                .isEqualTo("unconfirmed");
    }
}
