package standoff.ui.bands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import standoff.ui.controls.Ui;

/**
 * The band table. Its items are only row numbers: after a change, the cells in view read their text again, so the cost
 * of showing an edit does not depend on the number of rows.
 */
public final class BandsView extends StackPane {
    private static final double ROW_HEIGHT = 27;
    private static final double SCROLL_BAR = 12;

    private final BandsViewModel model;
    private final ObservableList<Integer> rowNumbers = FXCollections.observableArrayList();
    private final TableView<Integer> table = new TableView<>(rowNumbers);
    private final Set<BandCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final CellEditor editor;

    private List<String> layout = List.of();
    private List<Double> widths = List.of();
    private List<Integer> revealed = List.of();

    public BandsView(BandsViewModel model, BandCommands commands) {
        this.model = model;
        this.editor = new CellEditor(model, table);
        getStyleClass().addAll("panel", "bands");
        getChildren().add(table);
        table.setId("bands");
        table.setAccessibleText("Band table");
        table.setFixedCellSize(ROW_HEIGHT);
        table.setSelectionModel(null);
        table.setRowFactory(owner -> {
            TableRow<Integer> row = new TableRow<>();
            row.getStyleClass().clear();
            return row;
        });
        table.focusedProperty().addListener((property, was, now) -> cells.forEach(BandCell::refresh));

        table.setPlaceholder(Ui.label("Rows are added in the baseline.", "muted"));
        table.widthProperty().addListener((property, was, now) -> fitColumns());
        BandKeys keys = new BandKeys(model, commands, () -> Math.max(1, (int) (table.getHeight() / ROW_HEIGHT) - 3));
        addEventFilter(KeyEvent.KEY_PRESSED, keys::pressed);
        addEventFilter(KeyEvent.KEY_TYPED, keys::typed);
        table.addEventFilter(MouseEvent.MOUSE_PRESSED, this::pressed);
        table.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::dragged);
        model.follow(this::refresh);
        model.edit().addListener((property, was, now) -> reveal());
        sceneProperty().addListener((property, was, scene) -> {
            if (scene != null) {
                scene.addPostLayoutPulseListener(this::placeEditor);
            }
        });
    }

    /** Adds what the first frame can do without. It must come before the first key or click. */
    public void finish(ContextMenu menu) {
        table.setContextMenu(menu);
        getChildren().add(editor);
        editor.applyCss();
    }

    public void focusTable() {
        table.requestFocus();
    }

    private void refresh() {
        List<String> wanted = model.columns().stream().map(GridColumn::key).toList();
        if (!wanted.equals(layout)) {
            layout = wanted;
            buildColumns();
        }
        List<Double> wantedWidths =
                model.columns().stream().map(GridColumn::width).toList();
        if (!wantedWidths.equals(widths)) {
            widths = wantedWidths;
            fitColumns();
        }
        int count = model.rowCount();
        if (rowNumbers.size() > count) {
            rowNumbers.remove(count, rowNumbers.size());
        } else if (rowNumbers.size() < count) {
            rowNumbers.addAll(IntStream.range(rowNumbers.size(), count).boxed().toList());
        }
        cells.forEach(BandCell::refresh);
        List<Integer> lead =
                List.of(model.rows().lead(), model.selectedColumns().lead());
        if (!lead.equals(revealed)) {
            revealed = lead;
            reveal();
        }
    }

    private void buildColumns() {
        cells.clear();
        List<TableColumn<Integer, ?>> groups = new ArrayList<>();
        for (int i = 0; i < model.columns().size(); i++) {
            GridColumn column = model.columns().get(i);
            boolean opensGroup =
                    groups.isEmpty() || !groups.get(groups.size() - 1).getText().equals(column.group());
            String[] styles = Stream.of(
                            column.input() == null ? "result" : "input",
                            column.words() ? "words" : "numbers",
                            opensGroup && i > 0 ? "opens-group" : "plain")
                    .toArray(String[]::new);
            if (opensGroup) {
                groups.add(fixed(Ui.styled(new TableColumn<>(column.group()), "group", styles[0], styles[2])));
            }
            TableColumn<Integer, Void> leaf = fixed(Ui.styled(new TableColumn<>(), styles));
            leaf.setGraphic(Ui.styled(
                    new VBox(Ui.label(column.title(), "title"), Ui.label(column.unit(), "unit")),
                    "heading-box",
                    styles[1]));
            int index = i;
            leaf.setCellFactory(owner -> cell(index));
            groups.get(groups.size() - 1).getColumns().add(leaf);
        }
        table.getColumns().setAll(groups);
        fitColumns();
    }

    private static <T> TableColumn<Integer, T> fixed(TableColumn<Integer, T> column) {
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    private BandCell cell(int column) {
        BandCell cell = new BandCell(model, column);
        cell.setOnMouseEntered(event -> cell.setTooltip(cell.hint().isEmpty() ? null : Ui.tip(cell.hint())));
        cells.add(cell);
        return cell;
    }

    /** Spare width goes mostly to the names. Where there is none, the table scrolls rather than cut a figure. */
    private void fitColumns() {
        List<GridColumn> columns = model.columns();
        double spare = Math.max(
                0,
                table.getWidth()
                        - SCROLL_BAR
                        - columns.stream().mapToDouble(GridColumn::width).sum());
        double shares =
                columns.stream().mapToDouble(column -> column.words() ? 4 : 1).sum();
        for (int i = 0;
                i < Math.min(columns.size(), table.getVisibleLeafColumns().size());
                i++) {
            double width =
                    Math.floor(columns.get(i).width() + spare * (columns.get(i).words() ? 4 : 1) / shares);
            // JavaFX takes exactly 80, its default, to mean that the column should be sized to its cells.
            table.getVisibleLeafColumn(i).setPrefWidth(width == 80 ? 79 : width);
        }
    }

    /** Scrolls no further than it takes to bring the leading cell into view. */
    private void reveal() {
        int row = model.rows().lead();
        TableColumn<Integer, ?> column =
                table.getVisibleLeafColumn(model.selectedColumns().lead());
        table.getFocusModel().focus(row, column);
        if (table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getHeight() > 0
                && row < rowNumbers.size()) {
            IndexedCell<?> first = flow.getFirstVisibleCell();
            IndexedCell<?> last = flow.getLastVisibleCell();
            if (first != null && last != null && (row < first.getIndex() - 1 || row > last.getIndex() + 1)) {
                table.scrollTo(Math.max(0, row - 2));
            } else {
                flow.scrollTo(row);
            }
            if (leadBounds()
                    .filter(bounds -> bounds.getMinX() >= 0 && bounds.getMaxX() <= getWidth())
                    .isEmpty()) {
                revealColumn(flow);
            }
        }
    }

    private void revealColumn(VirtualFlow<?> flow) {
        int lead = model.selectedColumns().lead();
        double left = table.getVisibleLeafColumns().stream()
                .limit(lead)
                .mapToDouble(TableColumn::getWidth)
                .sum();
        double right = left + table.getVisibleLeafColumn(lead).getWidth() + SCROLL_BAR - flow.getWidth();
        for (Node node : flow.getChildrenUnmodifiable()) {
            if (node instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL && bar.isVisible()) {
                bar.setValue(Math.max(0, Math.min(bar.getMax(), Math.min(left, Math.max(right, bar.getValue())))));
            }
        }
    }

    private Optional<Bounds> leadBounds() {
        return cells.stream()
                .filter(cell -> cell.getIndex() == model.rows().lead()
                        && cell.column() == model.selectedColumns().lead()
                        && isShown(cell))
                .findFirst()
                .map(cell -> sceneToLocal(cell.localToScene(cell.getLayoutBounds())));
    }

    private static boolean isShown(BandCell cell) {
        TableRow<Integer> row = cell.getTableRow();
        return cell.getScene() != null
                && row != null
                && row.isVisible()
                && row.getParent() != null
                && row.getParent().isVisible();
    }

    private void placeEditor() {
        if (editor.isVisible()) {
            double top = table.lookup(".column-header-background") instanceof Region header ? header.getHeight() : 0;
            editor.cover(
                    leadBounds()
                            .filter(cell -> cell.getCenterY() > top && cell.getCenterY() < getHeight())
                            .orElse(null),
                    getWidth());
        }
    }

    private static Optional<BandCell> cellAt(@Nullable Node picked) {
        return Stream.iterate(picked, Objects::nonNull, Node::getParent)
                .filter(BandCell.class::isInstance)
                .map(BandCell.class::cast)
                .findFirst();
    }

    private void pressed(MouseEvent event) {
        cellAt((Node) event.getTarget())
                .ifPresentOrElse(
                        cell -> {
                            int row = cell.getIndex();
                            int column = cell.column();
                            table.requestFocus();
                            if (event.isPrimaryButtonDown()
                                    || !model.rows().contains(row)
                                    || !model.selectedColumns().contains(column)) {
                                model.select(row, column, event.isShiftDown());
                            }
                            if (event.isPrimaryButtonDown() && event.getClickCount() == 2) {
                                model.startEdit(null);
                            }
                            Optional.ofNullable(table.getContextMenu()).ifPresent(ContextMenu::hide);
                            event.consume();
                        },
                        model::commit);
    }

    private void dragged(MouseEvent event) {
        if (!event.isPrimaryButtonDown()
                || model.edit().get() != null
                || cellAt((Node) event.getTarget()).isEmpty()) {
            return;
        }
        cellAt(event.getPickResult().getIntersectedNode())
                .ifPresentOrElse(
                        cell -> model.select(cell.getIndex(), cell.column(), true),
                        () -> model.move(
                                event.getY() > table.getHeight() ? 1 : event.getY() < 2 * ROW_HEIGHT ? -1 : 0,
                                0,
                                true));
    }
}
