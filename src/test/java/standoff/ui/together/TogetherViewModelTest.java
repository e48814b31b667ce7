package standoff.ui.together;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.project.Member;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.ui.FakeDialogs;
import standoff.ui.session.Workspace;

class TogetherViewModelTest {
    @Test
    void tickingEveryRadioAgainGoesBackToAllRadios() {
        Workspace workspace = new Workspace();
        workspace.load(Project.of(Devices.table(Devices.gateway(1))));
        TogetherViewModel model = new TogetherViewModel(workspace, new FakeDialogs());
        Radio radio = model.candidate(1).radio();
        model.set(radio, null);
        assertThat(workspace.device().combinations()).hasSize(1);
        model.set(radio, new Member.WholeRadio(radio.id()));
        assertThat(workspace.device().combinations()).isEmpty();
    }
}
