package standoff.ui.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import standoff.Devices;
import standoff.assessment.Lever;
import standoff.changes.Comparison;
import standoff.cli.Run;
import standoff.files.ProjectFiles;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.RowEdits;
import standoff.ui.FakeDialogs;
import standoff.ui.session.Workspace;

class ScenarioViewModelTest {
    private final Workspace workspace = new Workspace();
    private final FakeDialogs dialogs = new FakeDialogs();
    private final ScenarioViewModel model = new ScenarioViewModel(workspace, dialogs);
    private final Device baseline = Devices.table(Devices.gateway(1));

    @BeforeEach
    void tryALargerAntenna() {
        workspace.load(Project.of(baseline));
        dialogs.answers.add("Larger");
        model.create();
        workspace.edit(device -> Lever.GAIN.set(device, List.of(0, 1), 4.5));
    }

    @Test
    void aScenarioLeavesTheBaselineAloneAndFollowsItsCorrections() {
        assertThat(workspace.project().baseline()).isEqualTo(baseline);
        model.step(1);
        workspace.edit(device -> RowEdits.delete(Devices.set(device, 1, Column.POWER, "23"), 0, 1));
        model.step(1);
        assertThat(Devices.texts(workspace.device()).get(0))
                .startsWith("Cellular", "LTE B12", "699-716 MHz", "23 dBm", "1 dB", "", "4.5 dBi");
        assertThat(workspace.project().scenarios().get(0).differences()).isEqualTo(1);
    }

    @Test
    void rowsAreNotDeletedFromWithinAScenario() {
        assertThat(workspace.edit(device -> RowEdits.delete(device, 0, 1))).isFalse();
        assertThat(workspace.project().baseline()).isEqualTo(baseline);
    }

    @Test
    void aRadioSwitchedOffLeavesTheSum() {
        workspace.edit(device -> device.withRadioOn(device.rows().get(4).radio().id(), false));
        assertThat(workspace.assessment().ruleSets().get(1).worst()).isCloseTo(0.770 + 0.004, within(0.001));
    }

    @Test
    void makingItTheBaselineKeepsTheOldOneAsAScenario() {
        model.makeBaseline();
        assertThat(model.names()).containsExactly("Baseline", "Former baseline");
        assertThat(workspace.project().baseline()).isEqualTo(Devices.table(Devices.gateway(4.5)));
        assertThat(workspace.project().device(0)).isEqualTo(baseline);
    }

    @Test
    void namesStayApartAndEveryCommandCanBeUndone() {
        Project before = workspace.project();
        dialogs.answers.addAll(List.of("larger", "Other"));
        model.duplicate();
        assertThat(model.names()).containsExactly("Baseline", "Larger", "larger 2");
        model.rename();
        model.revertAll();
        assertThat(workspace.device()).isEqualTo(baseline);
        model.delete();
        IntStream.range(0, 4).forEach(i -> workspace.undo());
        assertThat(workspace.project()).isEqualTo(before);
    }

    @Test
    void theComparisonGivesWhatDiffersAndTheChange() {
        Comparison comparison = Comparison.of(workspace.project());
        assertThat(comparison.differences().get(1))
                .containsExactly("Gain 1 dBi → 4.5 dBi in Cellular GPRS 850 (2 slots) and Cellular LTE B12");
        // LTE B12's share under ISED goes from 34.4 to 77.0 %.
        assertThat(comparison.lines().get(5).entries())
                .containsExactly(
                        new Comparison.Entry("64.2 %", "", null), new Comparison.Entry("106.9 %", "+42.6", null));
    }

    @Test
    void theCommandLineReachesIt(@TempDir Path folder) {
        Path file = folder.resolve("a.standoff");
        ProjectFiles.save(workspace.project(), file);
        assertThat(Run.of("evaluate", file).status()).isZero();
        Run run = Run.of("evaluate", file, "--scenario", "Larger", "--format", "json");
        assertThat(run.json("/verdict")).isEqualTo("fail");
        assertThat(run.number("/ruleSets/1/rows/1/maxGainDbi")).isCloseTo(4.096, within(0.002));
    }
}
