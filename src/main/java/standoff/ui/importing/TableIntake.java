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
import standoff.files.ProjectFiles;
import standoff.host.Accepted;
import standoff.host.Addition;
import standoff.host.Incoming;
import standoff.host.Merged;
import standoff.project.Antenna;
import standoff.project.Conditions;
import standoff.project.Project;
import standoff.reading.Reading;
import standoff.reading.choices.Choices;
import standoff.reading.datasheet.Datasheet;
import standoff.reading.document.Document;
import standoff.reading.source.Documents;
import standoff.ui.document.DocumentViewModel;
import standoff.ui.document.OpenedDocument;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Selection;
import standoff.ui.session.Workspace;
import standoff.units.BadValueException;

/** Takes a document into the project: a clean table straight away, and any other through the preview. */
public final class TableIntake {

    /** What the user does with a previewed document. */
    public enum Use {
        NEW_PROJECT("Make a new project"),
        ADD("Add to project"),
        REPLACE("Replace project's rows"),
        REVISE("Update rows");

        private final String title;

        Use(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    /** Shows the preview, with this use as the default; empty if it is cancelled. */
    public interface Previewer {
        Optional<Use> show(PreviewViewModel model, Use usual, boolean auditing);
    }

    private static final String NOT_TAKEN = "The document could not be taken in";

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

    public void pasteDocument(Document pasted) {
        take(progress -> new OpenedDocument(null, pasted, null), Use.ADD, false);
    }

    /** Adds a module's report, table or project to the open project. */
    public void addFile() {
        choose("Add a report or a table", Use.ADD, false);
    }

    public void auditFile() {
        choose("Audit a report", Use.NEW_PROJECT, true);
    }

    private void choose(String title, Use usual, boolean auditing) {
        Dialogs.FileKind kind = auditing ? OpenedDocument.KIND : OpenedDocument.OR_PROJECT;
        dialogs.chooseOpen(title, List.of(kind, new Dialogs.FileKind("All files", List.of("*"))))
                .ifPresent(file -> {
                    try {
                        byte[] bytes = dialogs.await("Opening " + file.getFileName(), progress -> InputFiles.read(file))
                                .orElse(null);
                        if (bytes != null && !ProjectFiles.isProject(file, bytes)) {
                            take(progress -> OpenedDocument.read(file, bytes, progress), usual, auditing);
                        } else if (bytes != null && auditing) {
                            throw new FileProblem(
                                    file + " is a project, which has no printed results to check. Choose a report.");
                        } else if (bytes != null) {
                            addProject(ProjectFiles.read(bytes, file.toString()), file);
                        }
                    } catch (FileProblem | BadValueException e) {
                        dialogs.error(NOT_TAKEN, String.valueOf(e.getMessage()));
                    }
                });
    }

    private void addProject(Project module, Path file) {
        Merged merged = Addition.of(workspace.project(), Incoming.of(module, file));
        if (merged.notices().isEmpty()
                || dialogs.ask(
                                "Add " + file.getFileName() + " to the project?",
                                String.join("\n", merged.notices()),
                                Use.ADD.title())
                        .isPresent()) {
            apply(merged);
        }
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
            dialogs.error(NOT_TAKEN, String.valueOf(e.getMessage()));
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
        EffectsViewModel effects =
                new EffectsViewModel(workspace.project(), workspace.scenario(), opened.file() == null);
        Accepted asRead = Accepted.asRead(first);
        // A file is another module unless the user says otherwise. What is pasted over the project's radios is a
        // revision.
        Use offered = usual == Use.ADD
                        && opened.file() == null
                        && effects.revision(asRead).isPresent()
                ? Use.REVISE
                : usual;
        if (!auditing
                && first.clean()
                && (offered == Use.NEW_PROJECT
                        || (offered == Use.ADD
                                && effects.of(offered, asRead).notices().isEmpty()))) {
            use(opened, asRead, offered, effects, true);
            return;
        }
        Conditions project = workspace.project().baseline().conditions();
        PreviewViewModel preview =
                new PreviewViewModel(opened, first, usual == Use.ADD ? project : Conditions.DEFAULT, effects, dialogs);
        previewer
                .show(preview, offered, auditing)
                .filter(use -> preview.ready())
                .ifPresent(use -> use(opened, preview.ticks().accepted(), use, effects, false));
    }

    private void use(
            OpenedDocument opened, Accepted accepted, Use use, EffectsViewModel effects, boolean nothingAdded) {
        if (use == Use.NEW_PROJECT) {
            document.startFromTable(accepted.project(Conditions.DEFAULT), opened.file(), nothingAdded);
        } else {
            apply(effects.of(use, accepted));
        }
    }

    /** As one undo step. */
    private void apply(Merged merged) {
        boolean elsewhere = merged.scenario() != workspace.scenario();
        workspace.change(merged.project(), merged.scenario(), (elsewhere ? "In the baseline: " : "") + merged.said());
        workspace.selection().set(Selection.of(merged.firstRow()));
    }
}
