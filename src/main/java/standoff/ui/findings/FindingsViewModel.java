package standoff.ui.findings;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import standoff.assessment.Assessment;
import standoff.assessment.Finding;
import standoff.assessment.Findings;
import standoff.project.Column;
import standoff.project.Note;
import standoff.ui.bands.BandsViewModel;
import standoff.ui.bands.CellMarks;
import standoff.ui.session.Latest;
import standoff.ui.session.Workspace;

/** The findings of the newest assessment. */
public final class FindingsViewModel {
    private final ObservableList<Finding> findings = FXCollections.observableArrayList();
    private final Workspace workspace;
    private final BandsViewModel table;

    public FindingsViewModel(Workspace workspace, BandsViewModel table, Executor uiThread) {
        this.workspace = workspace;
        this.table = table;
        Latest latest = new Latest(uiThread);
        workspace.follow(() -> {
            Assessment assessment = workspace.assessment();
            List<Note> notes = workspace.project().notes();
            Supplier<Map.Entry<List<Finding>, CellMarks>> work = () -> {
                List<Finding> found = Findings.of(assessment, notes);
                return Map.entry(found, CellMarks.of(assessment, found, notes));
            };
            if (workspace.dragging().get()) {
                latest.requestLater(work, this::show);
            } else {
                latest.request(assessment.device(), work, this::show);
            }
        });
    }

    private void show(Map.Entry<List<Finding>, CellMarks> found) {
        if (!found.getKey().equals(findings)) {
            findings.setAll(found.getKey());
        }
        table.mark(found.getValue());
    }

    public ObservableList<Finding> findings() {
        return findings;
    }

    /** Selects the finding's cell, and says whether it has one. */
    boolean goTo(Finding finding) {
        if (finding.row() >= 0) {
            table.goTo(finding.row(), requireNonNullElse(finding.column(), Column.MODE));
        }
        return finding.row() >= 0;
    }

    /** Only a note from an import can be dismissed; any other finding goes when its cause does. */
    boolean canDismiss(Finding finding) {
        return workspace.project().notes().stream().anyMatch(note -> gives(note, finding));
    }

    private static boolean gives(Note note, Finding finding) {
        return note.code().equals(finding.code()) && finding.message().endsWith(note.message());
    }

    void dismiss(Finding finding) {

        workspace.change(
                workspace
                        .project()
                        .withNotes(workspace.project().notes().stream()
                                .filter(note -> !gives(note, finding))
                                .toList()),
                workspace.scenario());
    }
}
