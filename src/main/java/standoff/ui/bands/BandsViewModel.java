package standoff.ui.bands;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.assessment.DueResult;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Measurement;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.ui.confirm.ConfirmViewModel;
import standoff.ui.session.Draft;
import standoff.ui.session.Selection;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;
import standoff.units.Texts;

/** The table's selected cells. A row is a position in the device, and a line a place on the screen. */
public final class BandsViewModel implements Draft {

    private final Workspace workspace;
    private final ColumnsViewModel layout;
    private final RowsViewModel view;
    private final Typing typing;
    private final List<Runnable> listeners = new ArrayList<>();
    private CellMarks marks = CellMarks.NONE;
    private int anchorColumn;
    private int leadColumn;
    private int tabbedFrom = -1;
    private @Nullable Assessment shownAssessment;

    public BandsViewModel(Workspace workspace) {
        this(workspace, null);
    }

    /** The columns' widths are remembered in {@code settings}. */
    public BandsViewModel(Workspace workspace, @Nullable Settings settings) {
        this.workspace = workspace;
        this.typing = new Typing(workspace);
        this.layout = new ColumnsViewModel(workspace, settings, this::rebuild);
        this.view = new RowsViewModel(workspace, layout::all, this::changed);
        workspace.addDraft(this);
        workspace.follow(this::rebuild);
        workspace.focus().addListener((property, was, now) -> rebuild());
        workspace.dragging().addListener((property, was, now) -> rebuild());
        workspace.selection().addListener((property, was, now) -> {
            // While the project is being replaced the columns are stale, and are about to be rebuilt.
            if (workspace.assessment().equals(shownAssessment)) {
                view.showSelected();
                changed();
            }
        });
        workspace.loads().addListener((property, was, now) -> {
            layout.reset();
            view.reset();
            rebuild();
            goTo(0, workspace.device().rows().isEmpty() ? Column.RADIO : Column.POWER);
        });
        goTo(0, Column.POWER);
    }

    private void rebuild() {
        List<GridColumn> old = columns();
        layout.rebuild();
        view.update();
        anchorColumn = sameColumn(old, anchorColumn);
        leadColumn = sameColumn(old, leadColumn);
        shownAssessment = workspace.assessment();
        changed();
    }

    private int sameColumn(List<GridColumn> old, int index) {
        String key = old.isEmpty() ? "" : old.get(index).key();
        return IntStream.range(0, columns().size())
                .filter(i -> columns().get(i).key().equals(key))
                .findFirst()
                .orElse(Math.min(index, columns().size() - 1));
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
        return layout.extras();
    }

    public void mark(CellMarks found) {
        if (!found.equals(marks)) {
            marks = found;
            changed();
        }
    }

    Workspace workspace() {
        return workspace;
    }

    ColumnsViewModel layout() {
        return layout;
    }

    RowsViewModel view() {
        return view;
    }

    List<GridColumn> columns() {
        return layout.shown();
    }

    /** With the empty row under the last, into which a new one is typed. A scenario adds no rows, and has none. */
    int lineCount() {
        return view.order().size() + (workspace.inScenario() ? 0 : 1);
    }

    int position(int line) {
        return view.order().position(line);
    }

    int line(int position) {
        return view.order().line(position);
    }

    Selection rows() {
        return workspace.selection().get();
    }

    /** The selected rows that exist, from the top of the screen down. */
    List<Integer> selectedRows() {
        return rows().positions()
                .filter(row -> row < workspace.device().rows().size())
                .boxed()
                .sorted(Comparator.comparingInt(this::line))
                .toList();
    }

    Selection selectedColumns() {
        return new Selection(anchorColumn, leadColumn);
    }

    /** The selected inputs, left to right. */
    List<Column> selectedInputs() {
        return inputs(selectedColumns().first(), selectedColumns().last() + 1);
    }

    List<Column> inputs(int from, int to) {
        return columns().subList(from, to).stream()
                .map(GridColumn::input)
                .filter(Objects::nonNull)
                .toList();
    }

    CellLook look(int row, int column) {
        List<Row> rows = workspace.device().rows();
        if (column >= columns().size() || row > rows.size()) {
            return CellLook.EMPTY;
        }
        Column input = columns().get(column).input();
        CellLook look = columns().get(column).look().apply(row);
        if (input == null || row == rows.size()) {
            return look;
        }
        Radio radio = rows.get(row).radio();
        if (input == Column.RADIO && view.filter().collapsed().contains(radio.id())) {
            int modes = workspace.assessment().index().rowsOf(radio).size();
            look = modes == 1
                    ? look
                    : look.adding(" (" + modes + ")")
                            .hinting("Collapsed: the worst of " + modes + " modes. A click on the dot shows them all.");
        }
        look = look.hinting(origin(rows.get(row), input));
        if (rows.get(row).cell(input).value() instanceof Measurement) {
            // Its look has what the findings say of it already.
            return look;
        }
        // What concerns a column that is not shown is marked on the row's first cell.
        String found = marks.about(
                rows.get(row).id(),
                each -> each == input
                        || (column == 0 && !inputs(0, columns().size()).contains(each)));
        return found.isEmpty()
                ? look
                : look.flagged(CellLook.Flag.QUERIED, true).hinting(found);
    }

    /** Where a value was read; empty if it was typed or has been edited. */
    private String origin(Row row, Column column) {
        Device device = workspace.device();
        return device.sources().stream()
                .flatMap(source -> source.origin(row, column, device.conditions()).stream()
                        .map(origin -> "Read from " + ConfirmViewModel.name(source) + ", " + origin.place()
                                + ", printed as " + Texts.quoted(origin.printed()) + "."))
                .findFirst()
                .orElse("");
    }

    /** The reason why the active cell is bad, or whatever else there is to say about it. */
    public String leadHint() {
        return look(rows().anchor(), anchorColumn).hint().replace('\n', ' ');
    }

    /** Commits any open edit and selects a cell, or the range from the anchor to it. */
    void select(int line, int column, boolean extend) {
        if (lineCount() == 0) {
            return;
        }
        int lead =
                position(Math.max(0, Math.min(line, lineCount() - (typing.open() && !workspace.inScenario() ? 0 : 1))));
        commit();
        selectRow(lead, column, extend);
    }

    private void selectRow(int row, int column, boolean extend) {
        int lead = Math.max(0, Math.min(row, workspace.device().rows().size() - (workspace.inScenario() ? 1 : 0)));
        int anchor = extend ? rows().anchor() : lead;
        Set<Integer> between = anchor == lead || view.order().plain()
                ? Set.of()
                : IntStream.rangeClosed(Math.min(line(anchor), line(lead)), Math.max(line(anchor), line(lead)))
                        .mapToObj(this::position)
                        .collect(toCollection(LinkedHashSet::new));
        select(new Selection(anchor, lead, between), extend ? anchorColumn : column, column);
    }

    void select(Selection rows, int firstColumn, int lastColumn) {
        tabbedFrom = -1;
        anchorColumn = Math.max(0, Math.min(firstColumn, columns().size() - 1));
        leadColumn = Math.max(0, Math.min(lastColumn, columns().size() - 1));
        workspace.selection().set(rows);
        changed();
    }

    /** Adds a row to the selection or takes it out, as Ctrl and a click do. The selected columns stay. */
    void toggle(int line) {
        int row = position(line);
        commit();
        List<Integer> chosen = new ArrayList<>(selectedRows());
        if (!chosen.remove(Integer.valueOf(row))
                && row < workspace.device().rows().size()) {
            chosen.add(row);
        }
        if (!chosen.isEmpty()) {
            chosen.sort(Comparator.comparingInt(this::line));
            int lead = chosen.contains(row) ? row : chosen.get(0);
            select(new Selection(chosen.get(0), lead, new LinkedHashSet<>(chosen)), anchorColumn, leadColumn);
        }
    }

    /** Selects an input's cell, showing its row and its column if they are hidden. */
    public void goTo(int row, Column column) {
        commit();
        layout.show(column);
        selectRow(row, inputs(0, columns().size()).indexOf(column), false);
    }

    /** Shows the columns for these results, and opens the first cell. One that holds a result is only selected, so that typing replaces it. */
    public void enterResults(List<DueResult> due) {
        commit();
        List<DueResult> open = due.stream()
                .filter(each -> !each.columns().isEmpty()
                        && each.row() < workspace.device().rows().size())
                .toList();
        if (open.isEmpty()) {
            return;
        }
        open.stream().flatMap(each -> each.columns().stream()).distinct().forEach(layout::show);
        DueResult first = open.get(0);
        Row row = workspace.device().rows().get(first.row());
        Column column = first.columns().stream()
                .filter(each -> row.cell(each).blank())
                .findFirst()
                .orElse(first.columns().get(0));
        goTo(first.row(), column);
        if (row.cell(column).blank()) {
            startEdit(null);
        }
        workspace.say("Type the " + first.what() + " of " + row.name() + ", as in " + column.example() + "."
                + (column == Column.DIAMETER
                        ? ""
                        : " What you do not name after @ is taken from the row as it is now."));
    }

    void move(int down, int right, boolean extend) {
        select(
                line(extend ? rows().lead() : rows().anchor()) + down,
                (extend ? leadColumn : anchorColumn) + right,
                extend);
    }

    /** To the next input, going on to the next row after the last. */
    void tab(int step) {
        commit();
        int inputs = inputs(0, columns().size()).size();
        int from = tabbedFrom < 0 ? anchorColumn : tabbedFrom;
        int line = line(rows().anchor());
        int place = Math.max(0, line * inputs + Math.min(anchorColumn, step > 0 ? inputs - 1 : inputs) + step);
        select(place / inputs, place % inputs, false);
        tabbedFrom = place / inputs == line && step > 0 ? from : -1;
    }

    /** Down or up a row; after a run of Tabs, back in the column where the run began. */
    void enter(int step) {
        commit();
        select(line(rows().anchor()) + step, tabbedFrom < 0 ? anchorColumn : tabbedFrom, false);
    }

    /** Every row that is shown. */
    public void selectAll() {
        select(0, 0, false);
        select(Math.max(0, view.order().size() - 1), columns().size() - 1, true);
    }

    Typing typing() {
        return typing;
    }

    /** Opens the active cell: with {@code typed} in place of its text, or with that text if this is null. */
    void startEdit(@Nullable String typed) {
        Column column = columns().get(anchorColumn).input();
        int row = rows().anchor();
        if (column != null && !typing.open() && line(row) < lineCount()) {
            typing.start(row, column, typed);
        }
    }

    /** Puts the text being typed into every selected cell. */
    void fill() {
        typing.fill(selectedRows(), selectedInputs());
    }

    @Override
    public void commit() {
        typing.commit();
    }

    @Override
    public Project over(Project project, int scenario) {
        return typing.over(project, scenario);
    }
}
