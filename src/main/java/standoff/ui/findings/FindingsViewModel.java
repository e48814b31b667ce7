package standoff.ui.findings;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import standoff.assessment.Assessment;
import standoff.assessment.Finding;
import standoff.assessment.FindingAnswers;
import standoff.assessment.Findings;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Note;
import standoff.project.Project;
import standoff.ui.bands.BandsViewModel;
import standoff.ui.bands.CellMarks;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Latest;
import standoff.ui.session.Workspace;

/** The findings of the newest assessment. */
public final class FindingsViewModel {
    private final ObservableList<Finding> findings = FXCollections.observableArrayList();
    private final Workspace workspace;
    private final BandsViewModel table;
    private final Dialogs dialogs;
    private FindingAnswers answers = new FindingAnswers(Device.EMPTY, List.of());

    public FindingsViewModel(Workspace workspace, BandsViewModel table, Dialogs dialogs, Executor uiThread) {
        this.dialogs = dialogs;
        this.workspace = workspace;
        this.table = table;
        Latest latest = new Latest(uiThread);
        workspace.follow(() -> {
            Assessment assessment = workspace.assessment();
            List<Note> notes = workspace.project().notes();
            FindingAnswers given = new FindingAnswers(
                    assessment.device(), workspace.project().details().answers());
            Supplier<Found> work = () -> {
                List<Finding> found = Findings.of(assessment, notes);
                return new Found(found, CellMarks.of(assessment, found, notes), given);
            };
            if (workspace.dragging().get()) {
                latest.requestLater(work, this::show);
            } else {
                latest.request(assessment.device(), work, this::show);
            }
        });
    }

    private record Found(List<Finding> findings, CellMarks marks, FindingAnswers answers) {}

    private void show(Found found) {
        boolean same = found.findings.equals(findings) && found.answers.all().equals(answers.all());
        answers = found.answers;
        if (!same) {
            findings.setAll(found.findings);
        }
        table.mark(found.marks);
    }

    /** What stands under a finding; empty if it has never been answered. */
    String answerTo(Finding finding) {
        return answers.to(finding)
                .map(text -> "Answer: " + text)
                .or(() -> answers.latestTo(finding)
                        .map(text -> "It has changed since this answer, which is not printed: " + text))
                .orElse("");
    }

    /** A cell that cannot be read is mended, and not answered. */
    boolean canAnswer() {
        return workspace.assessment().complete() && answers.device().equals(workspace.device());
    }

    void answer(Finding finding) {
        dialogs.askText(
                        finding.title(),
                        "What the exhibit says in place of this finding",
                        answers.latestTo(finding).orElse(""))
                .ifPresent(text -> setAnswer(finding, text));
    }

    /** A blank text takes the answer away. */
    void setAnswer(Finding finding, String text) {
        Project project = workspace.project();
        workspace.change(
                project.withDetails(project.details()
                        .withAnswers(answers.with(finding, text).all())),
                workspace.scenario());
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
