package standoff.ui.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableColumnHeader;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import standoff.ui.controls.Ui;

/** The table's headers and the widths of its columns. A column widens for its figures, so that none is cut short. */
final class BandHeaders {
    static final double SCROLL_BAR = 10;

    private static final double PADDING = 13;
    private static final double WIDEST_WORDS = 240;

    private final BandsViewModel model;
    private final TableView<Integer> table;
    private final List<Text> titles = new ArrayList<>();
    private final Map<String, Double> textWidths = new HashMap<>();
    private final Text ruler = new Text();
    private final Map<String, Double> neededByKey = new HashMap<>();
    private List<String> keys = List.of();

    /** For each column of the view, of which the first is the rows' numbers. */
    private double[] needed = {};

    private double[] given = {};
    private List<Double> usual = List.of();
    private boolean refitting;

    BandHeaders(BandsViewModel model, TableView<Integer> table) {
        this.model = model;
        this.table = table;
        ruler.setFont(Font.font("Inter", FontWeight.BOLD, 13));
        table.widthProperty().addListener((property, was, now) -> fit());
        table.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> rememberWidths());
        model.workspace().loads().addListener((property, was, now) -> {
            neededByKey.clear();
            Arrays.fill(needed, 0);
            fit();
        });
    }

    /** How many columns of the view stay put. */
    int frozen() {
        return 1 + (int) model.columns().stream().filter(GridColumn::frozen).count();
    }

    /** Says whether the columns are other ones now. */
    boolean refresh() {
        List<GridColumn> columns = model.columns();
        List<String> wanted = columns.stream().map(GridColumn::key).toList();
        boolean others = !wanted.equals(keys);
        if (others) {
            keys = wanted;
            build();
        }
        List<Double> widths = columns.stream().map(GridColumn::width).toList();
        if (others || !widths.equals(usual)) {
            usual = widths;
            fit();
        }
        for (int i = 0; i < columns.size(); i++) {
            titles.get(i)
                    .setText(model.view().arrow(columns.get(i)) + columns.get(i).unit());
        }
        return others;
    }

    private void build() {
        titles.clear();
        needed = Stream.concat(Stream.of(""), keys.stream())
                .mapToDouble(key -> neededByKey.getOrDefault(key, 0.0))
                .toArray();
        List<TableColumn<Integer, ?>> groups =
                new ArrayList<>(List.of(column("Transmitters", "group", "input", "frozen")));
        TableColumn<Integer, Void> numbers = column("", "row-number");
        numbers.setResizable(false);
        groups.get(0).getColumns().add(numbers);
        String group = "";
        for (GridColumn column : model.columns()) {
            boolean opens = !column.frozen() && !column.group().equals(group);
            String kind = column.input() == null ? "result" : "input";
            String edge = opens && column.input() == null ? "opens-group" : "plain";
            if (opens) {
                group = column.group();
                groups.add(column(column.input() == null ? group : "", "group", kind, edge));
            }
            String align = column.words() ? "words" : "numbers";
            TableColumn<Integer, Void> leaf = column("", kind, align, edge);
            titles.add(Ui.styled(new Text(), "unit"));
            VBox heading = Ui.styled(
                    new VBox(Ui.styled(new Text(column.title()), "title"), titles.get(titles.size() - 1)),
                    "heading-box",
                    align);
            leaf.setGraphic(heading);

            groups.get(groups.size() - 1).getColumns().add(leaf);
        }
        table.getColumns().setAll(groups);
    }

    /** The menu of a column's header; the headers of groups and of the rows' numbers have none. */
    Optional<ContextMenu> menu(TableColumnHeader header) {
        int index = table.getVisibleLeafColumns().indexOf(header.getTableColumn());
        if (index <= 0) {
            return Optional.empty();
        }
        GridColumn column = model.columns().get(index - 1);
        return Optional.of(new ContextMenu(
                Ui.item("Sort Rising", () -> model.view().sort(column.key(), false)),
                Ui.item("Sort Falling", () -> model.view().sort(column.key(), true)),
                Ui.item("As Entered", () -> model.view().sort("", false)),
                new SeparatorMenuItem(),
                Ui.item("Hide Column", () -> model.layout().hide(column, true)),
                Ui.item("Fit Width", () -> {
                    model.layout().rememberWidth(column, Double.NaN);
                    fit();
                })));
    }

    private static <T> TableColumn<Integer, T> column(String text, String... styles) {
        TableColumn<Integer, T> column = Ui.styled(new TableColumn<>(text), styles);
        // With the default width, JavaFX would make and measure a row of cells for it.
        column.setPrefWidth(column.getMinWidth());
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    /** A click on a header sorts by its column, and one above the rows' numbers goes back to their order. */
    void clicked(TableColumnHeader header) {
        int index = table.getVisibleLeafColumns().indexOf(header.getTableColumn());
        if (index == 0) {
            model.view().sort("", false);
        } else if (index > 0) {
            model.view().cycleSort(model.columns().get(index - 1));
        }
    }

    void makeRoom(CellLook look, int column) {
        if (column >= keys.size() || look.text().isEmpty()) {
            return;
        }
        if (textWidths.size() > 5_000) {
            textWidths.clear();
        }
        double width = PADDING
                + (look.radio() >= 0 ? BandCellSkin.DOT_WIDTH : 0)
                + (Double.isFinite(look.bar()) ? BandCellSkin.BAR_WIDTH + 3 : 0)
                + textWidths.computeIfAbsent(look.text(), text -> {
                            ruler.setText(text);
                            return Math.ceil(ruler.getLayoutBounds().getWidth());
                        })
                        * (look.flags().contains(CellLook.Flag.WORST) ? 1 : 0.975);
        width = Math.ceil(Math.min(WIDEST_WORDS, width));
        if (width > needed[column + 1]) {
            needed[column + 1] = width;
            neededByKey.put(column < 0 ? "" : keys.get(column), width);
            if (!refitting && (column + 1 >= given.length || width > given[column + 1])) {
                refitting = true;
                // A cell may be in the middle of its row's layout.
                Platform.runLater(this::fit);
            }
        }
    }

    /** Spare width goes mostly to the names. Where there is none, the table scrolls. Only words can be made narrower than they are. */
    private void fit() {
        refitting = false;
        List<GridColumn> columns = model.columns();
        if (table.getVisibleLeafColumns().size() != columns.size() + 1) {
            return;
        }
        given = new double[needed.length];
        double[] shares = new double[needed.length];
        given[0] = Math.max(30, needed[0]);
        for (int i = 1; i < given.length; i++) {
            GridColumn column = columns.get(i - 1);
            double chosen = model.layout().chosenWidth(column);
            given[i] = Double.isNaN(chosen)
                    ? Math.max(column.width(), needed[i])
                    : Math.max(chosen, column.words() ? 0 : needed[i]);
            shares[i] = !Double.isNaN(chosen) ? 0 : column.frozen() ? 3 : 1;
        }
        double spare =
                Math.max(0, table.getWidth() - SCROLL_BAR - Arrays.stream(given).sum())
                        / Math.max(1, Arrays.stream(shares).sum());
        for (int i = 0; i < given.length; i++) {
            given[i] = Math.floor(given[i] + spare * shares[i]);
            // JavaFX takes exactly 80, its default, to mean that the column should be sized to its cells.
            given[i] = given[i] == 80 ? 80.01 : given[i];
            TableColumn<Integer, ?> leaf = table.getVisibleLeafColumn(i);
            if (leaf.getWidth() != given[i]) {
                leaf.setPrefWidth(leaf.getWidth() + 0.5);
                leaf.setPrefWidth(given[i]);
            }
        }
    }

    private void rememberWidths() {
        List<Integer> dragged = IntStream.range(1, given.length)
                .filter(i -> Math.abs(table.getVisibleLeafColumn(i).getWidth() - given[i]) > 1)
                .boxed()
                .toList();
        dragged.forEach(i -> model.layout()
                .rememberWidth(
                        model.columns().get(i - 1),
                        table.getVisibleLeafColumn(i).getWidth()));
        if (!dragged.isEmpty()) {
            fit();
        }
    }
}
