package standoff.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.files.table.Choices;
import standoff.files.table.Sheet;
import standoff.files.table.TableFiles;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Project;
import standoff.reading.Reading;
import standoff.reading.datasheet.Datasheet;
import standoff.reading.document.Document;
import standoff.reading.source.Documents;
import standoff.ui.document.DocumentViewModel;
import standoff.ui.document.OpenedDocument;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Selection;
import standoff.ui.session.Workspace;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** Takes a document into the project: a clean table straight away, and any other through the preview. */
public final class TableIntake {

    /** What the user does with a previewed document. */
    public enum Use {
        NEW_PROJECT,
        ADD,
        REPLACE
    }

    /** Shows the preview, with this use as the default; empty if it is cancelled. */
    public interface Previewer {
        Optional<Use> show(PreviewViewModel model, Use usual, boolean auditing);
    }

    private final Workspace workspace;
    private final DocumentViewModel document;
    private final Dialogs dialogs;
    private final Previewer previewer;

    private @Nullable Consumer<Antenna> datasheets;

    public TableIntake(Workspace workspace, DocumentViewModel document, Dialogs dialogs, Previewer previewer) {
        this.workspace = workspace;
        this.document = document;
        this.dialogs = dialogs;
        this.previewer = previewer;
    }

    /** Sets what happens to a document that turns out to be an antenna's datasheet. */
    public void onDatasheet(Consumer<Antenna> taker) {
        datasheets = taker;
    }

    public void open(OpenedDocument opened) {
        take(progress -> opened, Use.NEW_PROJECT, false);
    }

    /** @deprecated use {@link #open(OpenedDocument)} */
    @Deprecated
    public void open(Path file, List<Sheet> sheets) {
        open(new OpenedDocument(file, TableFiles.candidates(sheets).get(0).document(), null));
    }

    public void pasteDocument(Document pasted) {
        take(progress -> new OpenedDocument(null, pasted, null), Use.ADD, false);
    }

    /** @deprecated use {@link #pasteDocument} */
    @Deprecated
    public void paste(Sheet sheet) {
        pasteDocument(sheet.document());
    }

    /** Adds a module's report to the open project. */
    public void addFile() {
        choose("Add a report or a table", Use.ADD, false);
    }

    public void auditFile() {
        choose("Audit a report", Use.NEW_PROJECT, true);
    }

    private void choose(String title, Use usual, boolean auditing) {
        dialogs.chooseOpen(title, List.of(OpenedDocument.KIND, new Dialogs.FileKind("All files", List.of("*"))))
                .ifPresent(file ->
                        take(progress -> OpenedDocument.read(file, InputFiles.read(file), progress), usual, auditing));
    }

    public void auditClipboard() {
        String text = dialogs.clipboard();
        String html = dialogs.clipboardHtml();
        take(
                progress -> new OpenedDocument(null, Documents.ofText(text, html, "The clipboard"), null),
                Use.NEW_PROJECT,
                true);
    }

    private void take(Function<DoubleConsumer, OpenedDocument> source, Use usual, boolean auditing) {
        try {
            dialogs.await("Reading the document", progress -> {
                        OpenedDocument opened = source.apply(progress);
                        Reading reading = Reading.of(opened.document(), Choices.NONE);
                        boolean anyText = opened.document().parts().stream()
                                .anyMatch(part -> !part.lines().isEmpty());
                        return Map.entry(opened, anyText ? reading : reading.requireRows());
                    })
                    .ifPresent(read -> take(read.getKey(), read.getValue(), usual, auditing));
        } catch (FileProblem | BadValueException e) {
            dialogs.error("The document could not be taken in", String.valueOf(e.getMessage()));
        }
    }

    private void take(OpenedDocument opened, Reading first, Use usual, boolean auditing) {
        Antenna antenna = auditing || workspace.device().rows().isEmpty()
                ? null
                : Datasheet.recognise(
                                opened.document(), opened.file() == null ? "Antenna" : Datasheet.nameOf(opened.file()))
                        .orElse(null);
        if (antenna != null && datasheets != null) {
            datasheets.accept(antenna);
            return;
        }
        if (!auditing && first.clean()) {
            use(opened, first, usual, true);
            return;
        }
        Conditions project = workspace.device().conditions();
        PreviewViewModel preview =
                new PreviewViewModel(opened, first, usual == Use.ADD ? project : Conditions.DEFAULT, dialogs);
        previewer
                .show(preview, usual, auditing)
                .filter(use -> preview.ready())
                .ifPresent(use -> use(opened, preview.reading(), use, false));
    }

    /** Rows always go into the baseline, as one undo step. */
    private void use(OpenedDocument opened, Reading reading, Use use, boolean nothingAdded) {
        if (use == Use.NEW_PROJECT) {
            document.startFromTable(Merge.alone(reading, Conditions.DEFAULT), opened.file(), nothingAdded);
            return;
        }
        Project project = workspace.project();
        Conditions own = project.baseline().conditions();
        int old = project.baseline().rows().size();
        boolean pastedTable =
                opened.file() == null && reading.rows().stream().allMatch(row -> row.columnOf(Column.RADIO) >= 0);
        workspace.change(
                use == Use.REPLACE ? Merge.replacing(project, reading) : Merge.adding(project, reading, pastedTable),
                Project.BASELINE);
        workspace.selection().set(Selection.of(use == Use.REPLACE ? 0 : old));
        if (use == Use.ADD && old > 0) {
            boolean differs =
                    !reading.conditionsOver(own).withDistance(own.distance()).equals(own);
            workspace.say(Texts.count(reading.rows().size(), "row") + " added."
                    + (differs
                            ? " The document states another tier, reflection or use on a limb than the project has. The project's are kept."
                            : ""));
        }
    }
}
