package standoff.ui.bands;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.project.RowEdits;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Selection;
import standoff.ui.session.Workspace;
import standoff.vocabulary.Band;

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

    private int from() {
        return Math.min(table.rows().first(), to());
    }

    /** Past the last selected row that exists. */
    private int to() {
        return Math.min(table.rows().last() + 1, workspace.device().rows().size());
    }

    private void put(IntFunction<Function<Column, Cell>> source) {
        List<Column> inputs = table.selectedInputs();
        List<Map<Column, Cell>> block = IntStream.range(from(), to())
                .mapToObj(row -> inputs.stream().collect(Collectors.toMap(column -> column, source.apply(row))))
                .toList();
        workspace.edit(device -> RowEdits.put(device, from(), block));
    }

    public void clear() {
        put(row -> column -> column.cell(""));
    }

    /** Copies the range's top row into the rest; in a single row, copies the row above. */
    public void fillDown() {
        int source = to() - from() > 1 ? from() : from() - 1;
        if (source >= 0 && from() < to()) {
            put(row -> workspace.device().rows().get(source)::cell);
        }
    }

    /** Gives the selected cells of a scenario their baseline values again. */
    public void revert() {
        List<Column> inputs = table.selectedInputs();
        Map<Integer, Row> baseline = workspace.project().baseline().rows().subList(from(), to()).stream()
                .collect(Collectors.toMap(Row::id, row -> row));
        workspace.edit(device -> device.withRowsChanged(
                workspace.selectedRows(),
                row -> row.with(inputs.stream()
                        .collect(Collectors.toMap(column -> column, requireNonNull(baseline.get(row.id()))::cell)))));
    }

    public void insertRow() {
        int position = from();
        if (workspace.edit(device -> RowEdits.insert(device, position))) {
            table.goTo(position, Column.MODE);
        }
    }

    public void duplicateRows() {
        int from = from();
        int to = to();
        if (from < to && workspace.edit(device -> RowEdits.duplicate(device, from, to))) {
            workspace.selection().set(new Selection(to, 2 * to - from - 1));
        }
    }

    public void moveRows(int step) {
        Selection was = table.rows();
        boolean room = from() < to()
                && from() + step >= 0
                && to() + step <= workspace.device().rows().size();
        if (room && workspace.edit(device -> RowEdits.move(device, from(), to(), step))) {
            workspace
                    .selection()
                    .set(new Selection(Math.min(was.anchor(), to() - 1) + step, Math.min(was.lead(), to() - 1) + step));
        }
    }

    public void deleteRows() {
        int from = from();
        if (workspace.edit(device -> RowEdits.delete(device, from, to()))) {
            workspace.selection().set(Selection.of(from));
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
