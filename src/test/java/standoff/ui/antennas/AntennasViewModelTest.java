package standoff.ui.antennas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.assessment.AntennaTrial;
import standoff.assessment.Verdict;
import standoff.chart.Palette;
import standoff.files.ProjectFiles;
import standoff.project.Antenna;
import standoff.project.Project;
import standoff.ui.FakeDialogs;
import standoff.ui.session.Workspace;

class AntennasViewModelTest {
    private final Workspace workspace = new Workspace();
    private final FakeDialogs dialogs = new FakeDialogs();
    private final AntennasViewModel model = new AntennasViewModel(workspace, dialogs);

    @BeforeEach
    void open() {
        workspace.load(Project.of(Devices.table(Devices.gateway(1))));
        model.start();
        paste("600-1000\t1\n1700-2000\t3");
        paste("600-1000\t4.5\n1700-2000\t3");
        paste("600-1000\t1\n1700-2000\t5.5");
        paste("600-1000\t1");
    }

    private void paste(String lines) {
        dialogs.clipboard = "Frequency (MHz)\tPeak gain (dBi)\n" + lines;
        model.paste();
    }

    // At 25 dBm, band 4's cap of 30 dBm allows 5 dBi.
    @Test
    void eachAntennaGetsAnAnswerAndTheProjectStaysAsItWas() {
        assertThat(model.trials())
                .map(AntennaTrial::answer, AntennaTrial::overCap)
                .containsExactly(
                        tuple("Yes", List.of()),
                        tuple("No: fails ISED", List.of()),
                        tuple("No: over a cap", List.of("LTE B4")),
                        tuple("Not known for LTE B4", List.of()));
        assertThat(model.trials().get(1).band()).isEqualTo("LTE B12");
        assertThat(model.chart(Palette.light(), 0).labels()).contains("Antenna", "Antenna 4");
        assertThat(workspace.device()).isEqualTo(Devices.table(Devices.gateway(1)));
    }

    @Test
    void aScenarioFollowsItsAntennaAndSurvivesTheFile() {
        model.makeScenario(model.trials().get(1));
        assertThat(workspace.assessment().verdict()).isEqualTo(Verdict.FAIL);

        assertThat(model.save(
                        model.trials().get(1).antenna(),
                        "Blade",
                        "blade",
                        "3.5",
                        AntennasViewModel.table(model.trials().get(1).antenna())))
                .isEmpty();

        assertThat(workspace.assessment().verdict()).isEqualTo(Verdict.PASS);
        assertThat(workspace.project().baseline().antennas()).isEmpty();
        assertThat(ProjectFiles.read(ProjectFiles.bytes(workspace.project()), "file"))
                .isEqualTo(workspace.project());
    }

    @Test
    void theTypedGainsComeBackAndDeletingOneInUseAsks() {
        Antenna antenna = model.trials().get(1).antenna();
        model.fit(antenna);
        assertThat(workspace.assessment().row(0).gainDbi()).isEqualTo(4.5);

        model.delete(antenna);
        assertThat(dialogs.shown).singleElement().asString().contains("Baseline", "typed gains");
        model.fit(Antenna.NONE);

        assertThat(workspace.assessment().row(0).gainDbi()).isEqualTo(1);
        assertThat(model.save(Antenna.NONE, "antenna 2", "", "", AntennasViewModel.table(antenna)))
                .isPresent();
    }
}
