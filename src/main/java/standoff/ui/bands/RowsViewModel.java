package standoff.ui.bands;

import static java.util.stream.Collectors.toSet;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.ui.session.Selection;
import standoff.ui.session.Workspace;

/** The sorting and the filters of the table. A selected row is always shown, so that no command reaches a row unseen. */
final class RowsViewModel {
    private final Workspace workspace;
    private final Supplier<List<GridColumn>> columns;
    private final Runnable changed;
    private final RowOrder order = new RowOrder();
    private RowFilter filter = RowFilter.NONE;
    private final BitSet found = new BitSet();
    private List<Row> searched = List.of();
    private String sortKey = "";
    private boolean descending;
    private List<Object> sortedUnder = List.of();

    /** Rows with an id from this on were added since the filter was set, and stay in view while they are filled in. */
    private int firstNewId;

    RowsViewModel(Workspace workspace, Supplier<List<GridColumn>> columns, Runnable changed) {
        this.workspace = workspace;
        this.columns = columns;
        this.changed = changed;
    }

    RowOrder order() {
        return order;
    }

    RowFilter filter() {
        return filter;
    }

    void reset() {
        filter = RowFilter.NONE;
        sortKey = "";
        order.sort(workspace.device(), null);
        layOut(true);
    }

    /** After a change to the project. Another scenario or other conditions are sorted afresh, and an edit of a row is not. */
    void update() {
        if (filter.radio() != RowFilter.ANY
                && workspace
                        .assessment()
                        .index()
                        .rowsOf(new Member.WholeRadio(filter.radio()))
                        .isEmpty()) {
            filter = filter.withRadio(RowFilter.ANY);
        }
        if (!sortKey.isEmpty() && !workspace.dragging().get() && !sortedUnder.equals(circumstances())) {
            sortNow();
        }
        layOut(true);
    }

    private List<Object> circumstances() {
        return List.of(
                workspace.scenario(),
                workspace.device().conditions(),
                workspace.device().antennas());
    }

    /** Brings rows into view that were selected from elsewhere, as by a click on a finding. */
    void showSelected() {
        if (!order.plain() && workspace.selection().get().positions().anyMatch(position -> order.line(position) < 0)) {
            layOut(true);
        }
    }

    private void layOut(boolean withSelected) {
        Device device = workspace.device();
        Selection selection = workspace.selection().get();
        order.show(
                device,
                filter.equals(RowFilter.NONE)
                        ? null
                        : filter.in(workspace.assessment(), found(device.rows())::get)
                                .or(position -> device.rows().get(position).id() >= firstNewId
                                        || (withSelected && selection.contains(position))));
    }

    /** Only rows that have changed are searched again. */
    private BitSet found(List<Row> rows) {
        Predicate<Row> search = filter.search();
        for (int i = 0; i < rows.size() && !filter.text().isBlank(); i++) {
            if (i >= searched.size() || !searched.get(i).equals(rows.get(i))) {
                found.set(i, search.test(rows.get(i)));
            }
        }
        searched = rows;
        return found;
    }

    void narrow(UnaryOperator<RowFilter> change) {
        workspace.commitDrafts();
        searched = List.of();
        filter = change.apply(filter);
        firstNewId = workspace.device().nextId();
        layOut(false);
        int anchor = workspace.selection().get().anchor();
        boolean stays =
                order.line(anchor) >= 0 && anchor < workspace.device().rows().size();
        workspace.selection().set(Selection.of(stays ? anchor : order.position(0)));
        changed.run();
    }

    boolean allCollapsed() {
        return !filter.collapsed().isEmpty()
                && workspace.assessment().index().radios().stream()
                        .allMatch(radio -> filter.collapsed().contains(radio.id()));
    }

    void collapseAll(boolean collapse) {
        narrow(now -> now.withCollapsed(
                collapse
                        ? workspace.assessment().index().radios().stream()
                                .map(Radio::id)
                                .collect(toSet())
                        : Set.of()));
    }

    /** Collapses the radio of this row, or opens it again. */
    void toggleRadio(int position) {
        if (position < workspace.device().rows().size()) {
            Set<Integer> ids = new HashSet<>(filter.collapsed());
            int id = workspace.device().rows().get(position).radio().id();
            if (!ids.remove(id)) {
                ids.add(id);
            }
            narrow(now -> now.withCollapsed(ids));
        }
    }

    /** Rising, then falling, then as entered. */
    void cycleSort(GridColumn column) {
        workspace.commitDrafts();
        boolean same = column.key().equals(sortKey);
        sort(same && descending && !outOfOrder() ? "" : column.key(), same && (descending == outOfOrder()));
    }

    /** An empty key gives the device's order. */
    void sort(String key, boolean falling) {
        workspace.commitDrafts();
        sortKey = key;
        descending = falling;
        sortNow();
        layOut(true);
        workspace.selection().set(Selection.of(workspace.selection().get().anchor()));
        changed.run();
    }

    void sortAgain() {
        sort(sortKey, descending);
    }

    private Optional<Comparator<Integer>> comparator() {
        return columns.get().stream()
                .filter(column -> column.key().equals(sortKey))
                .findFirst()
                .map(column -> column.order(workspace.device().rows().size(), descending));
    }

    private void sortNow() {
        Comparator<Integer> by = comparator().orElse(null);
        sortKey = by == null ? "" : sortKey;
        sortedUnder = circumstances();
        order.sort(workspace.device(), by);
    }

    boolean sorted() {
        return !sortKey.isEmpty();
    }

    /** Whether edits have left the rows out of the order that they were sorted in. */
    boolean outOfOrder() {
        return sorted() && comparator().filter(order::follows).isEmpty();
    }

    /** An arrow for the column that the rows are sorted by. */
    String arrow(GridColumn column) {
        return !column.key().equals(sortKey) ? "" : descending ? "↓ " : "↑ ";
    }
}
