package standoff.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.assessment.Lever;
import standoff.project.Column;
import standoff.project.Project;
import standoff.ui.session.Selection;
import standoff.ui.session.Workspace;

class SlidersViewModelTest {
    private final Workspace workspace = new Workspace();
    private final SlidersViewModel sliders = new SlidersViewModel(workspace);

    private void load(Column column, String text) {
        workspace.load(Project.of(Devices.set(Devices.table(Devices.gateway(1)), 0, column, text)));
        workspace.selection().set(Selection.of(0));
    }

    @Test
    void aRadiatedPowerSaysSoAndLeavesNoGainToMove() {
        load(Column.POWER, "31 dBm ERP");
        assertThat(sliders.name(Lever.POWER) + " " + sliders.text(Lever.POWER)).isEqualTo("ERP 31.0 dBm");
        assertThat(sliders.value(Lever.GAIN)).isNaN();
    }

    @Test
    void aRowsOwnDistanceIsNamed() {
        load(Column.DISTANCE, "30");
        assertThat(sliders.ownDistance()).contains("30 cm");
        workspace.selection().set(Selection.of(1));
        assertThat(sliders.ownDistance()).isEmpty();
    }
}
