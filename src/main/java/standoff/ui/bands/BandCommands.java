package standoff.ui.bands;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import standoff.bands.Band;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.project.RowEdits;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Selection;
import standoff.ui.session.Workspace;
import standoff.units.Texts;

/** The Edit menu's commands on the selected cells and rows. Each is one undo step. */
public final class BandCommands {
    private final BandsViewModel table;
    private final Workspace workspace;
    private final Dialogs dialogs;

    public BandCommands(BandsViewModel table, Workspace workspace, Dialogs dialogs) {
        this.table = table;
        this.workspace = workspace;
        this.dialogs = dialogs;
    }

    private void put(IntFunction<Function<Column, Cell>> source, String said) {
        List<Column> inputs = table.selectedInputs();
        List<Integer> rows = table.selectedRows();
        List<Map<Column, Cell>> block = rows.stream()
                .map(row -> inputs.stream().collect(Collectors.toMap(column -> column, source.apply(row))))
                .toList();
        workspace.edit(
                device -> RowEdits.put(device, rows, block),
                rows.size() > 1 ? said + " " + Texts.count(rows.size(), "row") + "." : "");
    }

    public void clear() {
        put(row -> column -> column.cell(""), "Cleared cells in");
    }

    /** Copies the selection's top row into the rest; in a single row, copies the row above. */
    public void fillDown() {
        List<Integer> rows = table.selectedRows();
        int line = rows.isEmpty() ? -1 : table.line(rows.get(0)) - (rows.size() == 1 ? 1 : 0);
        if (line >= 0) {
            put(row -> workspace.device().rows().get(table.position(line))::cell, "Filled");
        }
    }

    /** Gives the selected cells of a scenario their baseline values again. */
    public void revert() {
        List<Column> inputs = table.selectedInputs();
        Map<Integer, Row> baseline = table.selectedRows().stream()
                .map(workspace.project().baseline().rows()::get)
                .collect(Collectors.toMap(Row::id, row -> row));
        workspace.edit(
                device -> device.withRowsChanged(
                        workspace.selectedRows(),
                        row -> row.with(inputs.stream()
                                .collect(Collectors.toMap(
                                        column -> column, requireNonNull(baseline.get(row.id()))::cell)))),
                "Gave the selected cells their baseline values.");
    }

    public void insertRow() {
        int position = table.selectedRows().stream()
                .findFirst()
                .orElse(workspace.device().rows().size());
        if (workspace.edit(device -> RowEdits.insert(device, position))) {
            table.goTo(position, Column.MODE);
        }
    }

    public void duplicateRows() {
        List<Integer> rows = table.selectedRows();
        int below = rows.stream().max(Comparator.naturalOrder()).orElse(-1) + 1;
        if (workspace.inScenario() || workspace.device().rows().size() + rows.size() > Device.MOST_ROWS) {
            // Either is refused, with its reason.
            workspace.edit(device -> RowEdits.duplicate(device, rows));
        } else if (!rows.isEmpty()) {
            workspace.change(workspace.project().withRowsDuplicated(rows), Project.BASELINE);
            workspace.selection().set(new Selection(below, below + rows.size() - 1));
        }
    }

    public void moveRows(int step) {
        List<Integer> rows = table.selectedRows();
        if (!table.view().order().plain()) {
            workspace.say("Rows cannot be moved while the table is sorted or filtered.");
        } else if (!rows.isEmpty()) {
            int before = step < 0 ? rows.get(0) - 1 : rows.get(rows.size() - 1) + 2;
            if (before >= 0 && before <= workspace.device().rows().size()) {
                move(rows, before, "");
            }
        }
    }

    /** The rows keep their ids, and so their combinations and their values in each scenario. */
    void move(List<Integer> rows, int before, String said) {
        int first = before - (int) rows.stream().filter(row -> row < before).count();
        if (workspace.edit(device -> RowEdits.move(device, rows, before), said)) {
            workspace.selection().set(new Selection(first, first + rows.size() - 1));
        }
    }

    public void deleteRows() {
        List<Integer> rows = table.selectedRows();
        if (rows.isEmpty()) {
            return;
        }
        int next = table.position(table.line(rows.get(rows.size() - 1)) + 1);
        List<String> names = rows.stream()
                .map(row -> workspace.device().rows().get(row).name())
                .toList();
        if (workspace.edit(device -> RowEdits.delete(device, rows), "Deleted " + Texts.list(names) + ".")) {
            workspace
                    .selection()
                    .set(Selection.of(
                            next - (int) rows.stream().filter(row -> row < next).count()));
        }
    }

    private Optional<Radio> leadRadio() {
        return workspace.selectedRows().stream()
                .findFirst()
                .map(row -> workspace.device().rows().get(row).radio());
    }

    public void renameRadio() {
        leadRadio()
                .ifPresent(radio -> dialogs.askText(
                                "Rename radio", "The new name of " + radio + ", in all its rows", radio.name())
                        .ifPresent(name -> workspace.edit(device -> RowEdits.renameRadio(device, radio, name))));
    }

    public void switchRadio() {
        leadRadio()
                .ifPresent(radio -> workspace.edit(device ->
                        device.withRadioOn(radio.id(), device.switchedOff().contains(radio.id()))));
    }

    /** Shows only the worst mode of the selected row's radio, or all its modes again. */
    public void collapseRadio() {
        table.view().toggleRadio(table.rows().anchor());
    }

    /** By the active cell's column: rising, then falling, then as entered. */
    public void sort() {
        table.view().cycleSort(table.columns().get(table.selectedColumns().anchor()));
    }

    /** Adds a row for each band, with its names and its frequency range and nothing else. */
    void addBands(List<Band> bands, String radioName) {
        int first = workspace.device().rows().size();
        List<Map<Column, Cell>> block = bands.stream()
                .map(band -> Map.of(
                        Column.RADIO, Column.RADIO.cell(radioName.isBlank() ? band.radio() : radioName),
                        Column.MODE, Column.MODE.cell(band.mode()),
                        Column.FREQUENCY, Column.FREQUENCY.cell(band.mhz())))
                .toList();
        if (!block.isEmpty() && workspace.edit(device -> RowEdits.put(device, first, block))) {
            table.goTo(first, Column.POWER);
        }
    }
}
