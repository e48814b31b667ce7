package standoff.ui.importing;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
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

/** The device as read. A selected value shows where it came from, and can be typed over or picked from the document. */
final class DeviceView extends VBox {
    private static final Set<Column> ALWAYS = EnumSet.of(
            Column.RADIO,
            Column.MODE,
            Column.FREQUENCY,
            Column.POWER,
            Column.TOLERANCE,
            Column.GAIN,
            Column.DUTY,
            Column.DISTANCE);

    private final PreviewViewModel model;
    private final TableView<Integer> table = Ui.growing(Ui.styled(new TableView<>(), "dense", "device-table"));
    private final TextField value = Ui.growing(new TextField());
    private final Label provenance = Ui.paragraph("", "muted");
    private boolean showing;

    DeviceView(PreviewViewModel model) {
        this.model = model;
        getStyleClass().add("tab-page");
        table.setId("as-read");
        table.setAccessibleText("The rows as read");
        table.setFixedCellSize(26);
        table.setMinHeight(0);
        table.setPlaceholder(
                Ui.paragraph("No rows were found. Add one, then click its figures in the document.", "muted"));
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().getSelectedCells().addListener((InvalidationListener) list ->
                table.getSelectionModel().getSelectedCells().stream()
                        .filter(cell -> !showing && cell.getTableColumn() != null)
                        .findFirst()
                        .ifPresent(cell -> model.selected()
                                .set(Optional.of(new PreviewViewModel.Spot(cell.getRow(), (Column)
                                        cell.getTableColumn().getUserData())))));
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
        Button row = Ui.button("Leave out row", model::leaveOutRow, "small");
        Button whole = Ui.button("Leave out its table", model::leaveOutTable, "small");
        getChildren()
                .addAll(
                        table,
                        provenance,
                        Ui.row(value, pick),
                        Ui.row(Ui.button("Add a row", model::addRow, "small"), row, whole));
        Ui.follow(model.state(), this::show);
        Ui.follow(model.selected(), spot -> {
            Stream.of(value, pick, row, whole).forEach(control -> control.setDisable(spot.isEmpty()));
            select();
        });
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
                        .filter(column -> ALWAYS.contains(column)
                                || rows.stream()
                                        .anyMatch(row -> !row.cell(column).blank()))
                        .map(column -> column(state, column))
                        .toList());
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
                            table.scrollTo(Math.max(0, spot.row() - 3));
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

    private TableColumn<Integer, String> column(PreviewViewModel.State state, Column input) {
        int count = state.assessment().device().rows().size();
        TableColumn<Integer, String> column =
                Ui.column(input.title(), row -> row < count ? text(state, row, input) : "");
        int longest = IntStream.range(0, Math.min(200, count))
                .map(row -> text(state, row, input).length())
                .max()
                .orElse(0);
        column.setPrefWidth(
                Math.min(200, 20 + 8 * Math.max(longest, input.title().length())));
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
