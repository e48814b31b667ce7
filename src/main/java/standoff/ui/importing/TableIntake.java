package standoff.ui.importing;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.project.Antenna;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.RadioIndex;
import standoff.project.RowEdits;
import standoff.project.RowMatches;
import standoff.project.Topic;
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

    public void pasteDocument(Document pasted) {
        take(progress -> new OpenedDocument(null, pasted, null), Use.ADD, false);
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
            use(opened, Accepted.asRead(first), usual, true);
            return;
        }
        Conditions project = workspace.project().baseline().conditions();
        PreviewViewModel preview =
                new PreviewViewModel(opened, first, usual == Use.ADD ? project : Conditions.DEFAULT, dialogs);
        previewer
                .show(preview, usual, auditing)
                .filter(use -> preview.ready())
                .ifPresent(use -> use(opened, preview.ticks().accepted(), use, false));
    }

    /** New rows always go into the baseline, as one undo step. */
    private void use(OpenedDocument opened, Accepted accepted, Use use, boolean nothingAdded) {
        if (use == Use.NEW_PROJECT) {
            document.startFromTable(accepted.project(Conditions.DEFAULT), opened.file(), nothingAdded);
            return;
        }
        Project project = workspace.project();
        if (use == Use.REPLACE || project.baseline().rows().isEmpty()) {
            Project replaced = Merge.replacing(project, accepted);
            workspace.change(replaced, Project.BASELINE, replacement(project.baseline(), replaced.baseline()));
            workspace.selection().set(Selection.of(0));
        } else {
            add(
                    accepted,
                    opened.file() == null
                            && accepted.reading().rows().stream().allMatch(row -> row.columnOf(Column.RADIO) >= 0));
        }
    }

    private static String replacement(Device was, Device now) {
        Cell distance = now.conditions().distance();
        return (was.rows().isEmpty() ? "" : "Replaced " + Texts.count(was.rows().size(), "row") + ".")
                + (distance.equals(was.conditions().distance())
                        ? ""
                        : " The distance is now " + distance.textWithUnit() + ".");
    }

    /** A row of a pasted table that names one of the project's is that row. A report's radios are another module's. */
    private void add(Accepted accepted, boolean pastedTable) {
        Project project = workspace.project();
        Conditions own = project.baseline().conditions();
        int old = project.baseline().rows().size();
        List<Map<Column, Cell>> given = Merge.given(accepted, own);
        List<Integer> matches = RowMatches.of(
                project.baseline(),
                IntStream.range(0, pastedTable ? old : 0).boxed().toList(),
                given);
        int added = Collections.frequency(matches, RowMatches.NONE);
        boolean differs = !accepted.reading()
                .conditionsOver(own)
                .withDistance(own.distance())
                .equals(own);
        String said = Stream.of(
                        added < given.size()
                                ? Texts.count(given.size() - added, "pasted row")
                                        + " matched by radio and mode, and replaced the values in "
                                        + (given.size() - added == 1 ? "row " : "rows ")
                                        + Texts.numbers(matches.stream()
                                                .filter(row -> row != RowMatches.NONE)
                                                .sorted()
                                                .toList())
                                        + "."
                                : "",
                        added > 0
                                ? Texts.count(added, "row") + " added"
                                        + (workspace.inScenario() ? " to the baseline." : ".")
                                : "",
                        differs
                                ? "The document states another tier, reflection or use on a limb than the project has. The project's are kept."
                                : "")
                .filter(sentence -> !sentence.isEmpty())
                .collect(joining(" "));
        AtomicInteger next = new AtomicInteger(old);
        List<Integer> positions = matches.stream()
                .map(match -> match == RowMatches.NONE ? next.getAndIncrement() : match)
                .toList();
        int shown = added == 0 ? workspace.scenario() : Project.BASELINE;
        Project changed;
        if (added == 0) {
            Device device = workspace.device();
            changed = project.withDevice(
                    shown,
                    RowEdits.put(
                            device, matches, RowMatches.values(Merge.given(accepted, device.conditions()), matches)));
        } else {
            Project both = Merge.folded(Merge.adding(project, accepted, pastedTable), given, matches);
            boolean sameRadios = new RadioIndex(both.baseline().rows())
                    .radios()
                    .equals(new RadioIndex(project.baseline().rows()).radios());
            changed = sameRadios
                    ? both.withDevice(
                            Project.BASELINE,
                            both.baseline().withCombinations(project.baseline().combinations()))
                    : both;
        }
        // A radio that the project has already keeps its combinations, which are not those that the preview showed.
        boolean keptCombinations =
                pastedTable && !project.baseline().combinations().isEmpty();
        workspace.change(
                Merge.withSource(changed, keptCombinations ? accepted.unticking(Topic.TOGETHER) : accepted, positions),
                shown,
                said);
        workspace
                .selection()
                .set(Selection.of(added > 0 ? old : matches.stream().findFirst().orElse(0)));
    }
}
