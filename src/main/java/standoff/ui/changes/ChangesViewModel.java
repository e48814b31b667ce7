package standoff.ui.changes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.assessment.Problem;
import standoff.changes.ChangeReport;
import standoff.changes.Changes;
import standoff.changes.Kinship;
import standoff.changes.Restoring;
import standoff.changes.Revisions;
import standoff.changes.Snapshot;
import standoff.changes.TextTable;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.files.ProjectFiles;
import standoff.files.SheetText;
import standoff.files.Version;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Measurements;
import standoff.project.Project;
import standoff.project.Revision;
import standoff.reading.Reading;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.source.Documents;
import standoff.ui.document.OpenedDocument;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Workspace;
import standoff.units.Texts;

/** Two sides to compare, each a revision, a scenario or another file, and what can be done with a revision. */
public final class ChangesViewModel {
    static final String RESTORE = "Restore";
    static final String DELETE = "Delete";

    /** What the user may choose for a side. {@code file} is null for one of the open project's. */
    record Side(String title, Snapshot snapshot, @Nullable Path file, boolean ofAProject) {}

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final List<Side> ofFiles = new ArrayList<>();
    private final ReadOnlyObjectWrapper<ChangeReport> report = new ReadOnlyObjectWrapper<>();
    private Side old;
    private Side now;

    /** It starts with the newest revision, or else the baseline, against the scenario shown. */
    public ChangesViewModel(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.now = ofScenario(workspace.scenario());
        this.old = newestRevision();
        compare();
    }

    private Side newestRevision() {
        return workspace.project().revisions().stream()
                .reduce((first, last) -> last)
                .map(ChangesViewModel::ofRevision)
                .orElseGet(() -> ofScenario(Project.BASELINE));
    }

    private static Side ofRevision(Revision revision) {
        return new Side("Filed: " + Revisions.title(revision), Snapshot.of(revision), null, true);
    }

    private Side ofScenario(int scenario) {
        Snapshot snapshot = Snapshot.of(workspace.project(), scenario);
        return new Side(snapshot.name(), snapshot, null, true);
    }

    List<Side> sides() {
        return Stream.of(
                        workspace.project().revisions().stream().map(ChangesViewModel::ofRevision),
                        IntStream.range(
                                        Project.BASELINE,
                                        workspace.project().scenarios().size())
                                .mapToObj(this::ofScenario),
                        ofFiles.stream())
                .flatMap(sides -> sides)
                .toList();
    }

    ReadOnlyObjectProperty<ChangeReport> report() {
        return report.getReadOnlyProperty();
    }

    Side side(boolean isNew) {
        return isNew ? now : old;
    }

    void choose(boolean isNew, Side side) {
        if (isNew) {
            now = side;
        } else {
            old = side;
        }
        compare();
    }

    private void compare() {
        Kinship kinship = Kinship.of(Objects.equals(old.file, now.file), old.ofAProject && now.ofAProject);
        Side from = old;
        Side to = now;
        report.set(
                from.equals(to)
                        ? new ChangeReport(
                                "Choose what to compare it with.",
                                List.of(
                                        "That can be a scenario, another project, a report, or a revision. Exporting a final exhibit offers to freeze it as one."),
                                List.of())
                        : dialogs.await(
                                        "Comparing",
                                        progress -> ChangeReport.of(
                                                Changes.between(from.snapshot, to.snapshot, kinship), Version.number()))
                                .orElse(new ChangeReport("The comparison was cancelled.", List.of(), List.of())));
    }

    /** A project's revisions and scenarios can then be chosen too. */
    void chooseFile(boolean isNew) {
        try {
            dialogs.chooseOpen("Compare with", List.of(OpenedDocument.OR_PROJECT))
                    .flatMap(file -> dialogs.await("Opening " + file.getFileName(), progress -> read(file, progress)))
                    .ifPresent(sides -> {
                        ofFiles.removeIf(side -> Objects.equals(side.file, sides.get(0).file));
                        ofFiles.addAll(sides);
                        choose(isNew, sides.get(0));
                    });
        } catch (FileProblem e) {
            dialogs.error("The file could not be compared", e.getMessage());
        }
    }

    private static List<Side> read(Path file, DoubleConsumer progress) {
        byte[] bytes = InputFiles.read(file);
        String name = String.valueOf(file.getFileName());
        if (!ProjectFiles.isProject(file, bytes)) {
            Device device = deviceOf(Reading.of(Documents.read(file, bytes, null, progress), Choices.NONE)
                    .requireRows());
            return List.of(new Side(name, new Snapshot(name, device, null), file, false));
        }
        Project project = ProjectFiles.read(bytes, file.toString());
        return Stream.concat(
                        IntStream.range(Project.BASELINE, project.scenarios().size())
                                .mapToObj(scenario -> Snapshot.of(project, scenario)),
                        project.revisions().stream().map(Snapshot::of))
                .map(snapshot -> snapshot.named(name + ": " + snapshot.name()))
                .map(snapshot -> new Side(snapshot.name(), snapshot, file, true))
                .toList();
    }

    private static Device deviceOf(Reading reading) {
        Conditions conditions = reading.conditionsOver(Conditions.DEFAULT.withRuleSets(
                Stream.concat(Conditions.DEFAULT.ruleSets().stream(), reading.reportedRuleSets().stream())
                        .toList()));
        Device device = reading.project().baseline().withConditions(conditions);
        Stream.concat(
                        reading.questions(conditions).stream().map(Question::text),
                        Assessment.of(device).problems().limit(1).map(Problem::toString))
                .findFirst()
                .ifPresent(open -> {
                    throw new FileProblem(reading.document().source() + " leaves something open. " + open
                            + " Open it, settle that, save it as a project, and compare with that.");
                });
        return Measurements.bound(device.withSharedDistance());
    }

    /** The open project's revision on one side, if that is what it is. */
    Optional<Revision> revision(boolean isNew) {
        return Optional.of(side(isNew)).filter(side -> side.file == null).map(side -> side.snapshot.revision());
    }

    /** Says whether the project now shows it. */
    boolean restore(Revision revision) {
        Restoring restoring = new Restoring(workspace.project(), revision);
        List<String> deleted = restoring.deletedSince();
        if (!deleted.isEmpty()
                && dialogs.ask(
                                "The baseline no longer has " + Texts.list(deleted),
                                "A scenario has the baseline's rows, so the baseline gets back "
                                        + Texts.count(deleted.size(), "row") + ", in a radio that is switched off.",
                                RESTORE)
                        .isEmpty()) {
            return false;
        }
        Project restored = restoring.restored();
        Conditions filed = revision.device().conditions();
        Conditions own = restored.baseline().conditions();
        boolean shared = filed.ruleSets().equals(own.ruleSets()) && filed.deviceClass() == own.deviceClass();
        int scenario = restored.scenarios().size() - 1;
        workspace.change(
                restored,
                scenario,
                "The inputs of " + revision.label() + " are now the scenario “" + restored.scenarioName(scenario) + "”"
                        + (shared
                                ? "."
                                : ", under the project's rule sets and class, which are not those that were filed."));
        return true;
    }

    void delete(Revision revision) {
        if (dialogs.ask(
                        "Delete " + revision.label() + "?",
                        "The project would no longer remember what was filed.",
                        DELETE)
                .isPresent()) {
            Project project = workspace.project();
            workspace.change(
                    project.withRevisions(project.revisions().stream()
                            .filter(other -> !other.equals(revision))
                            .toList()),
                    workspace.scenario(),
                    "Deleted the revision " + revision.label() + ".");
            now = now.equals(ofRevision(revision)) ? ofScenario(workspace.scenario()) : now;
            choose(false, old.equals(ofRevision(revision)) ? newestRevision() : old);
        }
    }

    /** For a spreadsheet or a letter. */
    void copy(ChangeReport shown) {
        StringBuilder text = new StringBuilder();
        Stream.concat(Stream.of(shown.headline()), shown.remarks().stream())
                .forEach(line -> text.append(SheetText.escape(line)).append('\n'));
        for (TextTable table : shown.tables()) {
            text.append('\n').append(SheetText.escape(table.title())).append('\n');
            Stream.concat(Stream.of(table.titles()), table.rows().stream()).forEach(cells -> {
                SheetText.appendRecord(
                        text,
                        cells.stream()
                                .map(cell -> Texts.label(cell).replace('−', '-'))
                                .map(cell -> cell.matches("[-+]?[\\d.]+") ? cell : SheetText.escape(cell))
                                .toList(),
                        '\t');
                text.append('\n');
            });
        }
        dialogs.copy(text.toString());
    }
}
