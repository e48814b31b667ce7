package standoff.ui.together;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.ui.controls.Ui;

/** Shows a {@link TickSheet}. It scrolls by whole cells under headers that stay put, and has nodes only for those in view. */
final class TickGrid extends BorderPane {
    private static final double HEAD = 34;
    private static final double SIDE = 150;
    private static final double LOWEST = 19;
    private static final double HIGHEST = 30;

    /** A header has −1 for its row or its column. */
    private record Place(int row, int column, Rectangle2D box) {}

    private final TickSheet sheet;
    private final double narrowest;
    private final Runnable toggled;
    private final Pane cells = new Pane();
    private final ScrollBar down = new ScrollBar();
    private final ScrollBar across = new ScrollBar();
    private final ReadOnlyStringWrapper hint = new ReadOnlyStringWrapper("");
    private final ReadOnlyIntegerWrapper column = new ReadOnlyIntegerWrapper();
    private int row;
    private int rowsInView = 1;
    private int columnsInView = 1;
    private Runnable redraw = () -> {};

    /** A column is from {@code narrowest} to twice as wide. */
    TickGrid(TickSheet sheet, double narrowest, Runnable toggled) {
        this.sheet = sheet;
        this.narrowest = narrowest;
        this.toggled = toggled;
        getStyleClass().add("tick-grid");
        down.setOrientation(Orientation.VERTICAL);
        cells.setMinSize(0, 0);
        cells.setPrefSize(0, 0);
        setCenter(cells);
        setRight(down);
        setBottom(across);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleHelp("The arrow keys move, and Space ticks.");
        accessibleTextProperty().bind(hint);
        setOnKeyPressed(this::key);
        setOnScroll(event -> {
            down.setValue(within(down.getValue() - 3 * Math.signum(event.getDeltaY()), down.getMax()));
            across.setValue(within(across.getValue() - Math.signum(event.getDeltaX()), across.getMax()));
        });
        Ui.oncePerFrame(this, changed -> redraw = changed, this::draw);
        Stream.of(cells.widthProperty(), cells.heightProperty(), down.valueProperty(), across.valueProperty())
                .forEach(each -> each.addListener((property, was, now) -> refresh()));
    }

    void refresh() {
        redraw.run();
    }

    /** Of the cell that the keyboard is on. */
    ReadOnlyStringProperty hint() {
        return hint.getReadOnlyProperty();
    }

    ReadOnlyIntegerProperty column() {
        return column.getReadOnlyProperty();
    }

    private static int within(double value, double most) {
        return (int) Math.max(0, Math.min(Math.rint(value), most));
    }

    void goToColumn(int wanted) {
        goTo(row, wanted);
    }

    private void goTo(int toRow, int toColumn) {
        row = within(toRow, sheet.rows().size() - 1);
        column.set(within(toColumn, sheet.columns().size() - 1));
        reveal(down, row, rowsInView);
        reveal(across, column.get(), columnsInView);
        refresh();
    }

    private static void reveal(ScrollBar bar, int index, int inView) {
        bar.setValue(Math.max(index - inView + 1, Math.min(bar.getValue(), index)));
    }

    private void key(KeyEvent event) {
        int far = event.isShortcutDown() ? Device.MOST_ROWS : 1;
        switch (event.getCode()) {
            case UP -> goTo(row - far, column.get());
            case DOWN -> goTo(row + far, column.get());
            case LEFT -> goToColumn(column.get() - far);
            case RIGHT -> goToColumn(column.get() + far);
            case PAGE_UP -> goTo(row - rowsInView, column.get());
            case PAGE_DOWN -> goTo(row + rowsInView, column.get());
            case HOME -> goTo(event.isShortcutDown() ? 0 : row, 0);
            case END -> goToColumn(sheet.columns().size());
            case SPACE, ENTER -> toggle();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void toggle() {
        if (hasCursor() && sheet.tick(row, column.get()).state() != Tick.State.FIXED) {
            sheet.toggle(row, column.get());
            toggled.run();
        }
    }

    private boolean hasCursor() {
        return row < sheet.rows().size() && column.get() < sheet.columns().size();
    }

    /** Gives the first index in view. */
    private static int fit(ScrollBar bar, int count, int inView) {
        bar.setMax(count - inView);
        bar.setVisibleAmount(bar.getMax() * inView / Math.max(1, count));
        bar.setBlockIncrement(inView);
        bar.setVisible(count > inView);
        return within(bar.getValue(), bar.getMax());
    }

    private void draw() {
        int rows = sheet.rows().size();
        int columns = sheet.columns().size();
        row = within(row, rows - 1);
        column.set(within(column.get(), columns - 1));
        double roomDown = cells.getHeight() - HEAD;
        double roomAcross = cells.getWidth() - SIDE;
        rowsInView = Math.min(rows, Math.max(1, (int) (roomDown / LOWEST)));
        columnsInView = Math.min(columns, Math.max(1, (int) (roomAcross / narrowest)));
        double height = Math.floor(Math.min(HIGHEST, roomDown / Math.max(1, rowsInView)));
        double width = Math.floor(Math.min(2 * narrowest, roomAcross / Math.max(1, columnsInView)));
        int top = fit(down, rows, rowsInView);
        int left = fit(across, columns, columnsInView);
        List<Place> places = new ArrayList<>();
        for (int r = -1; r < rowsInView && width > 0 && height > 0; r++) {
            for (int c = r < 0 ? 0 : -1; c < columnsInView; c++) {
                places.add(new Place(
                        r < 0 ? -1 : top + r,
                        c < 0 ? -1 : left + c,
                        new Rectangle2D(
                                c < 0 ? 0 : SIDE + c * width,
                                r < 0 ? 0 : HEAD + r * height,
                                c < 0 ? SIDE : width,
                                r < 0 ? HEAD : height)));
            }
        }
        Ui.fill(cells, places, TickCell.class, TickCell::new, TickCell::show);
        hint.set(hasCursor() ? sheet.tick(row, column.get()).hint() : "");
    }

    private final class TickCell extends Label {
        private final Region box = Ui.styled(new Region(), "tick-box");
        private String words = "";

        TickCell() {
            getStyleClass().add("tick-cell");
            setManaged(false);
            setOnMouseEntered(event -> setTooltip(words.isEmpty() ? null : Ui.tip(words)));
        }

        void show(Place place) {
            boolean header = place.row() < 0 || place.column() < 0;
            String name = !header
                    ? ""
                    : place.row() < 0
                            ? sheet.columns().get(place.column())
                            : sheet.rows().get(place.row());
            Tick tick = header
                    ? new Tick(Tick.State.FIXED, name, null, false, name)
                    : sheet.tick(place.row(), place.column());
            words = tick.hint();
            if (getTooltip() != null && !words.equals(getTooltip().getText())) {
                getTooltip().setText(words);
            }
            setText(tick.text());
            setWrapText(place.row() < 0);
            setGraphic(tick.state() == Tick.State.FIXED ? null : box);
            for (Tick.State state : Tick.State.values()) {
                Ui.flag(this, Keys.of(state), state == tick.state());
            }
            Ui.mark(this, tick.verdict());
            Ui.flag(this, "top", place.row() < 0);
            Ui.flag(this, "side", place.column() < 0);
            Ui.flag(this, "worst", tick.worst());
            Ui.flag(
                    this,
                    "cursor",
                    (place.row() < 0 || place.row() == row) && (place.column() < 0 || place.column() == column.get()));
            resizeRelocate(
                    place.box().getMinX(),
                    place.box().getMinY(),
                    place.box().getWidth(),
                    place.box().getHeight());
            setOnMousePressed(event -> {
                TickGrid.this.requestFocus();
                goTo(place.row() < 0 ? row : place.row(), place.column() < 0 ? column.get() : place.column());
                if (!header && event.isPrimaryButtonDown()) {
                    toggle();
                }
            });
        }
    }
}
