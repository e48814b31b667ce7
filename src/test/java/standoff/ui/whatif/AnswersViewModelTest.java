package standoff.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.project.Device;
import standoff.project.Project;
import standoff.ui.session.Selection;
import standoff.ui.session.Workspace;

class AnswersViewModelTest {
    @Test
    void anAnswerForARadioThatTransmitsAloneSaysThatOthersStillFail() {
        Device device = Devices.table(Devices.HEADER + "A,a,2412,40,0\nB,b,2412,10,0\n");
        Workspace workspace = new Workspace();
        workspace.load(Project.of(device.withCombinations(List.of(Devices.radiosOf(device, 0)))));
        AnswersViewModel model = new AnswersViewModel(workspace, Runnable::run);
        model.refresh();
        assertThat(model.question()).startsWith("To pass FCC and ISED");
        workspace.selection().set(Selection.of(1));
        model.refresh();
        assertThat(model.reasons()).startsWith("The device still does not pass");
    }
}
