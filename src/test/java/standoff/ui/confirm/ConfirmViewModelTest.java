package standoff.ui.confirm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Scenario;
import standoff.project.Source;
import standoff.project.Topic;
import standoff.ui.FakeDialogs;
import standoff.ui.Reports;
import standoff.ui.session.Workspace;

class ConfirmViewModelTest {
    private final Workspace workspace = new Workspace();
    private final Project unconfirmed = Reports.unconfirmed();

    private ConfirmViewModel open() {
        return ConfirmViewModel.of(workspace, new FakeDialogs()).orElseThrow();
    }

    private static void tickAll(ConfirmViewModel model, int source) {
        Stream.of(Topic.values()).forEach(topic -> model.tick(source, topic, true));
    }

    @Test
    void confirmingFromAScenarioConfirmsTheProjectInOneUndoStep() {
        Device baseline = unconfirmed.baseline();
        Project project = unconfirmed.withScenarios(
                List.of(Scenario.between("More", baseline, Devices.set(baseline, 0, Column.POWER, "16"))));
        workspace.load(project);
        workspace.show(0);
        ConfirmViewModel model = open();
        tickAll(model, 0);
        assertThat(workspace.project()).isEqualTo(project);
        model.keep();
        assertThat(workspace.scenario()).isZero();
        assertThat(workspace.assessment().shown().word()).isEqualTo("Pass");
        assertThat(workspace.project().scenarios()).isEqualTo(project.scenarios());
        workspace.undo();
        assertThat(workspace.project()).isEqualTo(project);
    }

    @Test
    void eachSourceIsConfirmedOnItsOwn() {
        Source source = unconfirmed.baseline().sources().get(0);
        workspace.load(Project.of(unconfirmed.baseline().withSources(List.of(source, source))));
        ConfirmViewModel first = open();
        tickAll(first, 0);
        first.keep();
        assertThat(workspace.assessment().shown().word()).isEqualTo("Pass as read");
        assertThat(open().waiting()).containsExactly(1);
    }

    @Test
    void anEditLeavesItConfirmed() {
        workspace.load(Project.of(unconfirmed.baseline().withAllConfirmed()));
        workspace.edit(device -> Devices.set(device, 0, Column.POWER, "16"));
        assertThat(workspace.assessment().shown().word()).isEqualTo("Pass");
    }
}
