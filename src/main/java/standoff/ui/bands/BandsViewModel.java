package standoff.ui.bands;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.RowEdits;
import standoff.ui.session.Draft;
import standoff.ui.session.Selection;
import standoff.ui.session.Workspace;
import standoff.units.Notation;

/** The table's columns, its selected range, and the cell being edited. */
public final class BandsViewModel implements Draft {
    /** An open edit. {@code typedOver} says that it began by typing, so that left and right arrows leave the cell. */
    record Edit(int row, Column column, String original, boolean typedOver) {}

    private final Workspace workspace;
    private final ObservableSet<Extra> extras = FXCollections.observableSet(EnumSet.noneOf(Extra.class));
    private final ReadOnlyObjectWrapper<@Nullable Edit> edit = new ReadOnlyObjectWrapper<>();
    private final StringProperty draft = new SimpleStringProperty("");
    private final List<Runnable> listeners = new ArrayList<>();
    private List<GridColumn> columns = List.of();
    private int anchorColumn;
    private int leadColumn;
    private int tabbedFrom = -1;
    private @Nullable Assessment shownAssessment;

    public BandsViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.addDraft(this);
        workspace.follow(this::rebuildColumns);
        workspace.selection().addListener((property, was, now) -> {
            // While the project is being replaced the columns are stale, and are about to be rebuilt.
            if (workspace.assessment().equals(shownAssessment)) {
                changed();
            }
        });
        extras.addListener((InvalidationListener) set -> rebuildColumns());
        workspace
                .loads()
                .addListener((property, was, now) ->
                        goTo(0, workspace.device().rows().isEmpty() ? Column.RADIO : Column.POWER));
        goTo(0, Column.POWER);
    }

    private void rebuildColumns() {
        List<GridColumn> old = columns;
        columns = Stream.concat(
                        new InputColumns(workspace).columns(extras).stream(),
                        new ResultColumns(workspace).columns(extras).stream())
                .toList();
        anchorColumn = sameColumn(old, anchorColumn);
        leadColumn = sameColumn(old, leadColumn);
        shownAssessment = workspace.assessment();
        changed();
    }

    private int sameColumn(List<GridColumn> old, int index) {
        String key = old.isEmpty() ? "" : old.get(index).key();
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).key().equals(key))
                .findFirst()
                .orElse(Math.min(index, columns.size() - 1));
    }

    /** Runs now, and whenever a cell may look different. */
    public void follow(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    /** The optional columns that were asked for. */
    public ObservableSet<Extra> extras() {
        return extras;
    }

    List<GridColumn> columns() {
        return columns;
    }

    /** With the empty row under the last, into which a new one is typed. A scenario adds no rows, and has none. */
    int rowCount() {
        return workspace.device().rows().size() + (workspace.inScenario() ? 0 : 1);
    }

    Selection rows() {
        return workspace.selection().get();
    }

    Selection selectedColumns() {
        return new Selection(anchorColumn, leadColumn);
    }

    /** The selected inputs, left to right. */
    List<Column> selectedInputs() {
        return inputs(selectedColumns().first(), selectedColumns().last() + 1);
    }

    List<Column> inputs(int from, int to) {
        return columns.subList(from, to).stream()
                .map(GridColumn::input)
                .filter(Objects::nonNull)
                .toList();
    }

    CellLook look(int row, int column) {
        return column < columns.size() && row < rowCount()
                ? columns.get(column).look().apply(row)
                : CellLook.EMPTY;
    }

    /** The reason why the leading cell is bad, or whatever else there is to say about it. */
    public String leadHint() {
        return look(rows().lead(), leadColumn).hint().replace('\n', ' ');
    }

    /** Commits any open edit and selects a cell, or the range from the anchor to it. */
    void select(int row, int column, boolean extend) {
        commit();
        tabbedFrom = -1;
        leadColumn = Math.max(0, Math.min(column, columns.size() - 1));
        anchorColumn = extend ? anchorColumn : leadColumn;
        int lead = Math.max(0, Math.min(row, rowCount() - 1));
        workspace.selection().set(new Selection(extend ? rows().anchor() : lead, lead));
        changed();
    }

    /** Selects an input's cell, showing its column if that is hidden. */
    public void goTo(int row, Column column) {
        if (!inputs(0, columns.size()).contains(column)) {
            Extra.of(column).ifPresent(extras::add);
        }
        select(row, inputs(0, columns.size()).indexOf(column), false);
    }

    void move(int down, int right, boolean extend) {
        commit();
        select(rows().lead() + down, leadColumn + right, extend);
    }

    /** To the next input, going on to the next row after the last. */
    void tab(int step) {
        commit();
        int inputs = inputs(0, columns.size()).size();
        int from = tabbedFrom < 0 ? leadColumn : tabbedFrom;
        int place = Math.max(0, rows().lead() * inputs + Math.min(leadColumn, step > 0 ? inputs - 1 : inputs) + step);
        boolean sameRow = place / inputs == rows().lead();
        select(place / inputs, place % inputs, false);
        tabbedFrom = sameRow && step > 0 ? from : -1;
    }

    /** Down or up a row; after a run of Tabs, back in the column where the run began. */
    void enter(int step) {
        commit();
        select(rows().lead() + step, tabbedFrom < 0 ? leadColumn : tabbedFrom, false);
    }

    public void selectAll() {
        select(0, 0, false);
        select(Math.max(0, workspace.device().rows().size() - 1), columns.size() - 1, true);
    }

    ReadOnlyObjectProperty<@Nullable Edit> edit() {
        return edit.getReadOnlyProperty();
    }

    StringProperty draft() {
        return draft;
    }

    /** Opens the leading cell: with {@code typed} in place of its text, or with that text if this is null. */
    void startEdit(@Nullable String typed) {
        Column column = columns.get(leadColumn).input();
        int row = rows().lead();
        if (column != null && edit.get() == null && row < rowCount()) {
            String original = row < workspace.device().rows().size()
                    ? workspace.device().rows().get(row).cell(column).text()
                    : "";
            draft.set(typed == null ? original : typed);
            edit.set(new Edit(row, column, original, typed != null));
        }
    }

    void cancelEdit() {
        edit.set(null);
    }

    @Override
    public void commit() {
        Edit open = edit.get();
        if (open != null) {
            UnaryOperator<Device> change = typedChange(open);
            edit.set(null);
            workspace.edit(change);
        }
    }

    @Override
    public Project over(Project project, int scenario) {
        Edit open = edit.get();
        return open == null || open.row() >= Device.MOST_ROWS
                ? project
                : project.withDevice(scenario, typedChange(open).apply(project.device(scenario)));
    }

    /** Only text that changed is committed, so opening a cell never alters its value. */
    private UnaryOperator<Device> typedChange(Edit open) {
        String text = draft.get();
        return device -> text.equals(open.original())
                ? device
                : RowEdits.put(device, open.row(), List.of(open.column().read(text, Notation.PLAIN)));
    }
}
