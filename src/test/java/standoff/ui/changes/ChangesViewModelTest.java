package standoff.ui.changes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import standoff.Devices;
import standoff.changes.Revisions;
import standoff.project.Column;
import standoff.project.Project;
import standoff.project.Revision;
import standoff.project.RowEdits;
import standoff.ui.FakeDialogs;
import standoff.ui.session.Workspace;

class ChangesViewModelTest {
    private final Workspace workspace = new Workspace();
    private final FakeDialogs dialogs = new FakeDialogs();

    @TempDir
    Path folder;

    @BeforeEach
    void fileAndChange() {
        workspace.load(Revisions.freeze(
                Project.of(Devices.table(Devices.gateway(1))),
                Project.BASELINE,
                "Rev A",
                LocalDate.of(2026, 3, 4),
                "2"));
        workspace.edit(device -> Devices.set(device, 1, Column.GAIN, "3.5"));
    }

    @Test
    void itStartsWithTheNewestRevisionAgainstWhatIsShown() {
        ChangesViewModel model = new ChangesViewModel(workspace, dialogs);

        model.copy(model.report().get());

        assertThat(model.report().get().headline()).startsWith("The largest rise is +2.50 dB, in Cellular LTE B12.");
        assertThat(dialogs.clipboard).contains("Gain\tCellular LTE B12\t1 dBi\t3.5 dBi");
    }

    @Test
    void anotherFileCanBeEitherSide() throws IOException {
        ChangesViewModel model = new ChangesViewModel(workspace, dialogs);
        dialogs.paths.add(Files.writeString(folder.resolve("a.csv"), Devices.gateway(0)));
        dialogs.paths.add(Files.writeString(folder.resolve("b.csv"), "Radio,Frequency (MHz),Power (dBm)\nA,900,20\n"));

        model.chooseFile(true);
        model.chooseFile(false);

        assertThat(model.report().get().headline()).isEqualTo("Nothing is higher. Rows: 2 lower. Sums: 1 lower.");
        assertThat(dialogs.shown).singleElement().asString().contains("b.csv leaves something open", "gain is missing");
    }

    @Test
    void rowsComeBackToTheBaselineOnlyIfTheUserAgrees() {
        workspace.edit(device -> RowEdits.delete(device, 6, 7));
        ChangesViewModel model = new ChangesViewModel(workspace, dialogs);
        Revision revision = model.revision(false).orElseThrow();

        assertThat(model.restore(revision)).isFalse();
        assertThat(workspace.device().rows()).hasSize(6);

        dialogs.answers.add(ChangesViewModel.RESTORE);
        assertThat(model.restore(revision)).isTrue();
        assertThat(workspace.project().scenarioName(workspace.scenario())).isEqualTo("Rev A");
        assertThat(Devices.texts(workspace.device())).isEqualTo(Devices.texts(revision.device()));
    }

    @Test
    void aDeletedRevisionComesBackWithUndo() {
        ChangesViewModel model = new ChangesViewModel(workspace, dialogs);
        dialogs.answers.add(ChangesViewModel.DELETE);

        model.delete(model.revision(false).orElseThrow());

        assertThat(workspace.project().revisions()).isEmpty();
        assertThat(model.revision(false)).isEmpty();
        workspace.undo();
        assertThat(workspace.project().revisions()).hasSize(1);
    }
}
