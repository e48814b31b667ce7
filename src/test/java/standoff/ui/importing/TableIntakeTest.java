package standoff.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import standoff.Devices;
import standoff.audit.Audit;
import standoff.files.table.TextTables;
import standoff.project.Note;
import standoff.project.Project;
import standoff.ui.FakeDialogs;
import standoff.ui.document.DocumentViewModel;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;

class TableIntakeTest {
    private static final String UNCLEAR =
            "Mode\tFreq (MHz)\tPower\tGain (dBi)\tPd at 5 mm (mW/cm2)\nLE\t2402\t2\t0\t0.637\n";

    private final Workspace workspace = new Workspace();
    private final FakeDialogs dialogs = new FakeDialogs();
    private final Project before = Project.of(Devices.table(Devices.MODULE));

    @TempDir
    Path folder;

    private TableIntake intake(TableIntake.Previewer previewer) {
        workspace.load(before);
        return new TableIntake(
                workspace, new DocumentViewModel(workspace, dialogs, new Settings(folder)), dialogs, previewer);
    }

    private static TableIntake.Previewer inMilliwatts(TableIntake.Use use) {
        return (preview, usual, auditing) -> {
            assertThat(preview.ready()).isFalse();
            preview.choose(
                    preview.state().get().questions().get(0).options().get(1).choose());
            assertThat(preview.state().get().audit()).isEqualTo(new Audit(1, List.of()));
            return Optional.of(use);
        };
    }

    @Test
    void aCleanPasteGoesStraightIn() {
        intake((preview, usual, auditing) -> {
                    throw new AssertionError("A clean table needs no preview");
                })
                .paste(TextTables.read(Devices.gateway(1), "clipboard"));
        assertThat(Devices.texts(workspace.device())).isEqualTo(Devices.texts(Devices.table(Devices.gateway(1))));
    }

    @Test
    void anOpenQuestionKeepsTheTableOut() {
        intake((preview, usual, auditing) -> Optional.of(usual)).paste(TextTables.read(UNCLEAR, "clipboard"));
        assertThat(workspace.project()).isEqualTo(before);
    }

    @Test
    void addedRowsKeepTheirTablesDistanceAndAreOneUndoStep() {
        intake(inMilliwatts(TableIntake.Use.ADD)).paste(TextTables.read(UNCLEAR, "clipboard"));
        assertThat(Devices.texts(workspace.device()).get(4))
                .containsExactly("Radio 1", "LE", "2402 MHz", "2 mW", "", "", "0 dBi", "", "", "", "5 mm");
        assertThat(workspace.project().notes()).map(Note::code).containsExactly("no-radio-column");
        workspace.undo();
        assertThat(workspace.project()).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource(names = {"REPLACE", "NEW_PROJECT"})
    void anAuditedTableBecomesTheProject(TableIntake.Use use) {
        dialogs.clipboard = UNCLEAR;
        TableIntake intake = intake(inMilliwatts(use));
        intake.auditClipboard();
        assertThat(workspace.device().rows()).hasSize(1);
        assertThat(workspace.device().conditions().distanceCm()).isEqualTo(0.5);
    }
}
