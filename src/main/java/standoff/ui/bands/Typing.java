package standoff.ui.bands;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.project.RowEdits;
import standoff.ui.session.Workspace;

/** The cell that is being typed into, and what its text does to the device. */
final class Typing {
    /** An open edit. {@code typedOver} says that it began by typing, so that left and right arrows leave the cell. */
    record Edit(int row, Column column, String original, boolean typedOver) {}

    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<@Nullable Edit> edit = new ReadOnlyObjectWrapper<>();
    private final StringProperty draft = new SimpleStringProperty("");

    Typing(Workspace workspace) {
        this.workspace = workspace;
    }

    ReadOnlyObjectProperty<@Nullable Edit> edit() {
        return edit.getReadOnlyProperty();
    }

    StringProperty draft() {
        return draft;
    }

    boolean open() {
        return edit.get() != null;
    }

    /** Opens a cell: with {@code typed} in place of its text, or with that text if this is null. */
    void start(int row, Column column, @Nullable String typed) {
        List<Row> rows = workspace.device().rows();
        String original = row < rows.size() ? rows.get(row).cell(column).typed() : "";
        draft.set(typed == null ? original : typed);
        edit.set(new Edit(row, column, original, typed != null));
    }

    /** The one radio whose name goes on from this text, within a word: "Wi-Fi" is never taken for "Wi-Fi 2". */
    Optional<String> completion(String typed) {
        Edit open = edit.get();
        List<String> names = open == null || open.column() != Column.RADIO || typed.isBlank()
                ? List.of()
                : radioNames()
                        .filter(name -> name.regionMatches(true, 0, typed, 0, typed.length()))
                        .limit(2)
                        .toList();
        return names.size() != 1
                ? Optional.empty()
                : Optional.of(names.get(0))
                        .filter(name -> name.substring(typed.length()).matches("[\\p{L}-].*"));
    }

    void cancel() {
        edit.set(null);
    }

    /** Puts the text into all these cells, or just commits it if there are none. */
    void fill(List<Integer> rows, List<Column> columns) {
        if (!open() || rows.isEmpty()) {
            commit();
            return;
        }
        Map<Column, Cell> cells = new EnumMap<>(Column.class);
        columns.forEach(column -> cells.putAll(column.typed(textFor(column, ""))));
        edit.set(null);
        workspace.edit(device -> RowEdits.put(device, rows, Collections.nCopies(rows.size(), cells)));
    }

    void commit() {
        Edit open = edit.get();
        if (open != null) {
            UnaryOperator<Device> change = change(open);
            edit.set(null);
            workspace.edit(change);
        }
    }

    /** The project as it would be if the edit were committed now. */
    Project over(Project project, int scenario) {
        Edit open = edit.get();
        return open == null || open.row() >= Device.MOST_ROWS
                ? project
                : project.withDevice(scenario, change(open).apply(project.device(scenario)));
    }

    /** Only text that changed is committed, so opening a cell never alters its value. */
    private UnaryOperator<Device> change(Edit open) {
        String text = textFor(open.column(), open.original());
        return device -> text.equals(open.original())
                ? device
                : RowEdits.put(device, open.row(), List.of(open.column().typed(text)));
    }

    /** Letter case does not make another radio. */
    private String textFor(Column column, String original) {
        String typed = draft.get();
        return column != Column.RADIO
                ? typed
                : radioNames()
                        .filter(name -> !name.equals(original) && name.equalsIgnoreCase(typed.strip()))
                        .findFirst()
                        .orElse(typed);
    }

    private Stream<String> radioNames() {
        return workspace.assessment().index().radios().stream().map(Radio::name);
    }
}
