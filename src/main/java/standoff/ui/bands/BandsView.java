package standoff.ui.bands;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Skin;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import standoff.ui.controls.Ui;

/**
 * The band table. Its items are only line numbers: after a change, the cells in view read their text again, so the cost
 * of showing an edit does not depend on the number of rows.
 */
public final class BandsView extends StackPane {
    private static final double ROW_HEIGHT = 23;

    private final BandsViewModel model;
    private final ObservableList<Integer> lines = FXCollections.observableArrayList();
    private final TableView<Integer> table = Ui.growing(new TableView<>(lines));
    private final Set<BandCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final DoubleProperty scrolled = new SimpleDoubleProperty();
    private final VBox body = new VBox(Ui.styled(new Region(), "table-bar"), table);
    private final BandHeaders headers;
    private final CellEditor editor;
    private final Region frozenEdge = Ui.styled(new Region(), "frozen-edge");
    private @Nullable TableBar bar;
    private @Nullable VirtualFlow<?> rows;
    private @Nullable Region headerRow;
    private boolean headersNew;
    private List<Integer> revealed = List.of();

    public BandsView(BandsViewModel model, BandCommands commands) {
        this.model = model;
        this.editor = new CellEditor(model, table);
        this.headers = new BandHeaders(model, table);
        getStyleClass().addAll("panel", "bands");
        getChildren().add(body);
        table.setId("bands");
        table.setAccessibleText("Band table");
        table.setFixedCellSize(ROW_HEIGHT);
        table.setSelectionModel(null);
        table.setRowFactory(owner -> row());

        table.setPlaceholder(Ui.label("No row is shown.", "muted"));
        table.skinProperty().addListener((property, was, now) -> {
            rows = (VirtualFlow<?>) table.lookup(".virtual-flow");
            headerRow = (Region) table.lookup(".column-header-background");
            sideways()
                    .ifPresent(bar -> scrolled.bind(bar.valueProperty().map(value -> Math.rint(value.doubleValue()))));
        });
        BandKeys keys = new BandKeys(model, commands, () -> Math.max(1, (int) (table.getHeight() / ROW_HEIGHT) - 3));
        for (Node node : List.of(table, editor)) {
            node.addEventFilter(KeyEvent.KEY_PRESSED, keys::pressed);
            node.addEventFilter(KeyEvent.KEY_TYPED, keys::typed);
        }
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.HOME
                    && table.isFocused()
                    && !model.typing().open()) {
                sideways().ifPresent(bar -> bar.setValue(0));
            }
        });
        new BandMouse(model, headers, table).install();
        model.follow(this::refresh);
        Ui.oncePerFrame(
                this,
                changed -> {
                    model.follow(changed);
                    table.focusedProperty().addListener((property, was, now) -> changed.run());
                },
                () -> cells.stream()
                        .filter(cell -> cell.getTableRow().isVisible())
                        .forEach(BandCell::refresh));
        model.typing()
                .edit()
                .addListener((property, was, now) ->
                        reveal(model.rows().anchor(), model.selectedColumns().anchor()));
        Ui.afterEachLayout(this, this::laidOut);
    }

    /** Adds what the first frame can do without. It must come before the first key or click. */
    public void finish(ContextMenu menu) {
        table.setContextMenu(menu);
        bar = new TableBar(model, this::focusTable);
        body.getChildren().set(0, bar);
        frozenEdge.setManaged(false);
        frozenEdge.setMouseTransparent(true);
        frozenEdge.visibleProperty().bind(scrolled.greaterThan(0));
        getChildren().addAll(frozenEdge, editor);
        editor.applyCss();
    }

    /** Puts a control at the end of the bar above the table. */
    public void addTool(Node tool) {
        requireNonNull(bar).getChildren().add(tool);
    }

    public void focusTable() {
        table.requestFocus();
    }

    public void focusSearch() {
        requireNonNull(bar).focusSearch();
    }

    private TableRow<Integer> row() {
        TableRow<Integer> row = new TableRow<>() {
            @Override
            protected Skin<?> createDefaultSkin() {
                return new BandRowSkin(this, headers::frozen, scrolled, column -> {
                    BandCell cell = new BandCell(model, column - 1, headers::makeRoom);
                    cells.add(cell);
                    return cell;
                });
            }
        };
        row.getStyleClass().clear();
        // Until it has a skin it has no height, and the table would make one for every line.
        row.setPrefHeight(ROW_HEIGHT);
        return row;
    }

    private void refresh() {
        if (headers.refresh()) {
            cells.clear();
            headersNew = true;
        }
        int count = model.lineCount();
        if (lines.size() > count) {
            lines.remove(count, lines.size());
        } else if (lines.size() < count) {
            lines.addAll(IntStream.range(lines.size(), count).boxed().toList());
        }
        // Selecting everything leaves the view where it is.
        boolean all = model.selectedColumns().last() - model.selectedColumns().first()
                == model.columns().size() - 1;
        List<Integer> lead = List.of(
                model.rows().lead(),
                all ? model.selectedColumns().anchor() : model.selectedColumns().lead());
        if (!lead.equals(revealed)) {
            revealed = lead;
            reveal(lead.get(0), lead.get(1));
        }
    }

    private Optional<VirtualFlow<?>> flow() {
        return Optional.ofNullable(rows);
    }

    private Optional<ScrollBar> sideways() {
        return flow().stream()
                .flatMap(flow -> flow.getChildrenUnmodifiable().stream())
                .filter(node -> node instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL)
                .map(ScrollBar.class::cast)
                .findFirst();
    }

    /** Scrolls no further than it takes to bring a cell into view. */
    private void reveal(int row, int column) {
        int line = model.line(row);
        table.getFocusModel().focus(line, table.getVisibleLeafColumn(column + 1));
        flow().filter(flow -> flow.getHeight() > 0 && line >= 0 && line < lines.size())
                .ifPresent(flow -> {
                    IndexedCell<?> first = flow.getFirstVisibleCell();
                    IndexedCell<?> last = flow.getLastVisibleCell();
                    if (first != null && last != null && (line < first.getIndex() - 1 || line > last.getIndex() + 1)) {
                        table.scrollTo(Math.max(0, line - 2));
                    } else {
                        flow.scrollTo(line);
                    }
                    double left = widthOf(column + 1) - widthOf(headers.frozen());
                    double right = widthOf(column + 2) + BandHeaders.SCROLL_BAR - flow.getWidth();
                    sideways()
                            .filter(bar -> bar.isVisible() && left >= 0)
                            .ifPresent(bar -> bar.setValue(Math.max(
                                    0, Math.min(bar.getMax(), Math.min(left, Math.max(right, bar.getValue()))))));
                });
    }

    private double widthOf(int columns) {
        return table.getVisibleLeafColumns().stream()
                .limit(columns)
                .mapToDouble(TableColumn::getWidth)
                .sum();
    }

    private static boolean isShown(BandCell cell) {
        TableRow<Integer> row = cell.getTableRow();
        return cell.getScene() != null
                && row != null
                && row.isVisible()
                && row.getParent() != null
                && row.getParent().isVisible();
    }

    private void laidOut() {
        if (headersNew && table.lookup(".nested-column-header.frozen") instanceof Region header) {
            headersNew = false;
            header.setViewOrder(-1);
            header.translateXProperty().bind(scrolled);
        }
        if (frozenEdge.isVisible()) {
            Bounds area = sceneToLocal(table.localToScene(table.getLayoutBounds()));
            frozenEdge.resizeRelocate(area.getMinX() + widthOf(headers.frozen()), area.getMinY(), 4, area.getHeight());
        }
        if (editor.isVisible()) {
            double top = table.getLayoutY() + (headerRow == null ? 0 : headerRow.getHeight());
            int line = model.line(model.rows().anchor());
            editor.cover(
                    cells.stream()
                            .filter(cell -> cell.getIndex() == line
                                    && cell.column() == model.selectedColumns().anchor()
                                    && isShown(cell))
                            .map(cell -> sceneToLocal(cell.localToScene(cell.getLayoutBounds())))
                            .filter(cell -> cell.getCenterY() > top && cell.getCenterY() < getHeight())
                            .findFirst()
                            .orElse(null),
                    getWidth());
        }
    }
}
