package standoff.ui.importing;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.files.table.Choices;
import standoff.files.table.Sheet;
import standoff.files.table.TableFiles;
import standoff.files.table.TableReading;
import standoff.files.table.TextTables;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.RadioIndex;
import standoff.project.RowEdits;
import standoff.ui.document.DocumentViewModel;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Selection;
import standoff.ui.session.Workspace;
import standoff.units.BadValueException;

/** Takes a table into the project: a clean one straight away, and any other through the preview. */
public final class TableIntake {
    /** What the user does with a previewed table. */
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

    public TableIntake(Workspace workspace, DocumentViewModel document, Dialogs dialogs, Previewer previewer) {
        this.workspace = workspace;
        this.document = document;
        this.dialogs = dialogs;
        this.previewer = previewer;
    }

    public void open(Path file, List<Sheet> sheets) {
        take(() -> sheets, file, Use.NEW_PROJECT, false);
    }

    public void paste(Sheet sheet) {
        take(() -> List.of(sheet), null, Use.ADD, false);
    }

    public void auditFile() {
        dialogs.chooseOpen(
                        "Audit a table",
                        List.of(
                                new Dialogs.FileKind(
                                        "Tables and reports", List.of("csv", "tsv", "txt", "xlsx", "docx")),
                                new Dialogs.FileKind("All files", List.of("*"))))
                .ifPresent(file ->
                        take(() -> TableFiles.sheets(file, InputFiles.read(file), null), file, Use.NEW_PROJECT, true));
    }

    public void auditClipboard() {
        String text = dialogs.clipboard();
        take(() -> List.of(TextTables.read(text, "The clipboard")), null, Use.NEW_PROJECT, true);
    }

    private void take(Supplier<List<Sheet>> source, @Nullable Path file, Use usual, boolean auditing) {
        try {
            dialogs.await("Reading the table", progress -> {
                        List<Sheet> sheets = TableFiles.candidates(source.get());
                        return Map.entry(sheets, TableReading.of(sheets.get(0), Choices.NONE));
                    })
                    .ifPresent(read -> take(read.getKey(), read.getValue(), file, usual, auditing));
        } catch (FileProblem | BadValueException e) {
            dialogs.error("The table could not be taken in", String.valueOf(e.getMessage()));
        }
    }

    private void take(List<Sheet> sheets, TableReading first, @Nullable Path file, Use usual, boolean auditing) {
        if (!auditing && sheets.size() == 1 && first.clean()) {
            if (usual == Use.NEW_PROJECT) {
                document.startFromTable(first.project(), file, true);
            } else {
                workspace.edit(device ->
                        RowEdits.put(device, workspace.selection().get().first(), cells(first, device, true)));
            }
            return;
        }
        PreviewViewModel preview =
                new PreviewViewModel(sheets, first, workspace.device().conditions(), dialogs);
        previewer.show(preview, usual, auditing).filter(use -> preview.ready()).ifPresent(use -> {
            if (use == Use.NEW_PROJECT) {
                document.startFromTable(asProject(preview, auditing), file, false);
            } else {
                merge(preview.reading(), use == Use.REPLACE);
            }
        });
    }

    /** An audited table keeps the tier and the rule set that it was audited under. */
    private static Project asProject(PreviewViewModel preview, boolean auditing) {
        Project project = preview.reading().project();
        Conditions audited = preview.reading().conditionsOver(preview.auditConditions());
        return auditing
                ? project.withDevice(Project.BASELINE, project.baseline().withConditions(audited))
                : project;
    }

    /** Rows always go into the baseline, as one undo step. Radios keep their combinations if their names recur. */
    private void merge(TableReading table, boolean replace) {
        Project project = workspace.project();
        Device device = project.baseline();
        int old = device.rows().size();
        if (replace) {
            RadioIndex index = new RadioIndex(device.rows());
            device = device.withConditions(table.conditionsOver(device.conditions()))
                    .withCombinations(device.combinations().stream()
                            .map(index::wholeRadios)
                            .toList());
        }
        device = RowEdits.put(device, old, cells(table, device, replace));
        device = replace ? RowEdits.delete(device, 0, old) : device;
        workspace.change(
                project.withDevice(Project.BASELINE, device)
                        .withNotes(Stream.concat(project.notes().stream(), table.project().notes().stream())
                                .distinct()
                                .toList()),
                Project.BASELINE);
        workspace.selection().set(Selection.of(replace ? 0 : old));
    }

    /** A distance that the table states goes with its rows, and a radio that it leaves unnamed is never taken for one that is there. */
    private List<Map<Column, Cell>> cells(TableReading table, Device into, boolean keepNames) {
        Conditions stated = table.conditionsOver(into.conditions());
        if (!stated.withDistance(into.conditions().distance()).equals(into.conditions())) {
            workspace.say(
                    "The table states another tier, reflection or use on a limb than the project has. The project's are kept.");
        }
        Set<String> taken = into.rows().stream().map(row -> row.radio().name()).collect(Collectors.toSet());
        String unused = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> "Radio " + n)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
        boolean rename = !keepNames && table.oneUnnamedRadio();
        return table.project().baseline().rows().stream()
                .map(row -> {
                    Map<Column, Cell> cells = new EnumMap<>(Column.class);
                    Column.ALL.forEach(column -> cells.put(column, row.cell(column)));
                    if (row.cell(Column.DISTANCE).blank()
                            && !stated.distance().equals(into.conditions().distance())) {
                        cells.put(Column.DISTANCE, stated.distance());
                    }
                    if (rename) {
                        cells.put(Column.RADIO, Column.RADIO.cell(unused));
                    }
                    return cells;
                })
                .toList();
    }
}
