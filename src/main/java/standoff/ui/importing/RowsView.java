package standoff.ui.importing;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Row;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** The rows as read. A selected value shows where it came from, and can be typed over or picked from the document. */
final class RowsView extends VBox {
    private static final Set<Column> ALWAYS =
            EnumSet.of(Column.RADIO, Column.MODE, Column.FREQUENCY, Column.POWER, Column.GAIN);
    private static final String REPRODUCES = "These values give a result that the document prints.";
    private static final double ROW_HEIGHT = 23;

    /** Room for the header, and for a scroll bar. */
    private static final double FRAME_HEIGHT = 36;

    private static final int MOST_IN_VIEW = 12;

    private final PreviewViewModel model;
    private final TableView<Integer> table = Ui.styled(new TableView<>(), "dense", "device-table");
    private final TextField value = Ui.growing(new TextField());
    private final Label provenance = Ui.paragraph("", "clause");
    private boolean showing;
    private boolean everyColumn;

    RowsView(PreviewViewModel model) {
        this.model = model;
        getStyleClass().add("rows-read");
        table.setId("as-read");
        table.setAccessibleText("The rows as read");
        table.setFixedCellSize(ROW_HEIGHT);
        table.setMinHeight(USE_PREF_SIZE);
        table.setPlaceholder(
                Ui.paragraph("No rows were found. Add one, then click its figures in the document.", "muted"));
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().getSelectedCells().addListener((InvalidationListener) list -> visit());
        table.setOnMouseClicked(event -> visit());
        table.setOnKeyTyped(event -> {
            if (!event.isShortcutDown() && event.getCharacter().matches("[^\\p{Cc} ]")) {
                value.requestFocus();
                value.setText(event.getCharacter());
                value.end();
            }
        });
        value.setId("read-value");
        value.setPromptText("Type a value, then Enter");
        value.setAccessibleText("The selected value");
        value.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                commit();
                table.requestFocus();
            }
        });
        value.focusedProperty().addListener((property, was, now) -> {
            if (!now) {
                commit();
            }
        });
        ToggleButton pick = Ui.styled(new ToggleButton("Pick in document"), "small");
        pick.selectedProperty().bindBidirectional(model.picking());
        MenuButton rows = Ui.styled(Ui.menu("row-commands", this::commands), "small");
        rows.setText("Add or leave out");
        getChildren().addAll(table, Ui.row(value, Ui.rigid(pick), rows), provenance);
        Ui.follow(model.state(), this::show);
        Ui.follow(model.selected(), spot -> {
            Stream.of(value, pick).forEach(control -> control.setDisable(spot.isEmpty()));
            select();
        });
    }

    private List<MenuItem> commands() {
        MenuItem row = Ui.item("Leave out the selected row", model::leaveOutRow);
        MenuItem whole = Ui.item("Leave out its whole table", model::leaveOutTable);
        Stream.of(row, whole)
                .forEach(item -> item.setDisable(model.selected().get().isEmpty()));
        MenuItem columns =
                Ui.item(everyColumn ? "Hide the empty columns" : "Show tolerance, duty and the other columns", () -> {
                    everyColumn = !everyColumn;
                    show(model.state().get());
                });
        return List.of(Ui.item("Add a row", model::addRow), row, whole, columns);
    }

    private void visit() {
        table.getSelectionModel().getSelectedCells().stream()
                .filter(cell -> !showing && cell.getTableColumn() != null)
                .findFirst()
                .ifPresent(cell -> model.visit(new PreviewViewModel.Spot(
                        cell.getRow(),
                        cell.getTableColumn().getUserData() instanceof Column input ? input : Column.POWER)));
    }

    private void commit() {
        String text = value.getText();
        if (!text.equals(model.value())) {
            value.setText(model.value());
            model.type(text);
        }
    }

    private void show(PreviewViewModel.State state) {
        showing = true;
        List<Row> rows = state.assessment().device().rows();
        table.getItems().setAll(IntStream.range(0, rows.size()).boxed().toList());
        table.getColumns()
                .setAll(Column.ALL.stream()
                        .filter(column -> everyColumn
                                || ALWAYS.contains(column)
                                || IntStream.range(0, rows.size())
                                        .anyMatch(row ->
                                                !rows.get(row).cell(column).blank()
                                                        || state.assessment()
                                                                .problem(row, column)
                                                                .isPresent()))
                        .map(column -> column(state, column))
                        .toList());
        Device device = state.assessment().device();
        if (rows.stream().anyMatch(device::reproduces)) {
            table.getColumns().add(0, reproduces(device));
        }
        table.setPrefHeight(FRAME_HEIGHT + ROW_HEIGHT * (rows.isEmpty() ? 2 : Math.min(MOST_IN_VIEW, rows.size())));
        showing = false;
        select();
    }

    private void select() {
        value.setText(model.value());
        provenance.setText(model.provenance());
        showing = true;
        model.selected()
                .get()
                .ifPresent(spot -> table.getColumns().stream()
                        .filter(column -> column.getUserData() == spot.column()
                                && !table.getSelectionModel().isSelected(spot.row(), column))
                        .forEach(column -> {
                            table.getSelectionModel().clearAndSelect(spot.row(), column);
                            table.scrollTo(Math.max(0, spot.row() - MOST_IN_VIEW / 2));
                        }));
        showing = false;
    }

    private static String text(PreviewViewModel.State state, int row, Column column) {
        Device device = state.assessment().device();
        Cell cell = device.rows().get(row).cell(column);
        if (state.assessment().problem(row, column).isPresent()) {
            return "✗ " + (cell.blank() ? "missing" : Texts.label(cell.text()));
        }
        return column == Column.DISTANCE && cell.blank()
                ? device.conditions().distance().textWithUnit()
                : cell.textWithUnit();
    }

    private static TableColumn<Integer, String> reproduces(Device device) {
        List<Row> rows = device.rows();
        TableColumn<Integer, String> column =
                Ui.column("", row -> row < rows.size() && device.reproduces(rows.get(row)) ? "✓" : "");
        column.setPrefWidth(24);
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String text, boolean empty) {
                super.updateItem(text, empty);
                boolean ticked = !empty && text != null && !text.isEmpty();
                setText(empty ? null : text);
                setTooltip(ticked ? Ui.tip(REPRODUCES) : null);
                setAccessibleText(ticked ? REPRODUCES : "");
            }
        });
        return column;
    }

    private TableColumn<Integer, String> column(PreviewViewModel.State state, Column input) {
        int count = state.assessment().device().rows().size();
        TableColumn<Integer, String> column =
                Ui.column(input.title(), row -> row < count ? text(state, row, input) : "");
        int longest = IntStream.range(0, Math.min(200, count))
                .map(row -> text(state, row, input).length())
                .max()
                .orElse(0);
        column.setPrefWidth(Math.min(
                170, 14 + 7.2 * Math.max(longest, input.title().length() + 1)));
        column.setUserData(input);
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String text, boolean empty) {
                super.updateItem(text, empty);
                setText(empty ? null : text);
                Ui.flag(this, "bad", !empty && text != null && text.startsWith("✗"));
            }
        });
        return column;
    }
}
