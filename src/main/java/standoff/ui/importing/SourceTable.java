package standoff.ui.importing;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import standoff.audit.Discrepancy;
import standoff.files.table.ColumnUse;
import standoff.files.table.Meaning;
import standoff.files.table.ReadRow;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** The table as it was written, with each column's meaning and unit open to change, and the audit's cells marked. */
final class SourceTable extends TableView<Integer> {
    private static final double COLUMN_WIDTH = 132;

    private final PreviewViewModel model;
    private Map<List<Integer>, Discrepancy> marks = Map.of();

    SourceTable(PreviewViewModel model) {
        this.model = model;
        getStyleClass().addAll("dense", "source-table");
        setAccessibleText("The table as written");
        setFixedCellSize(26);
        getSelectionModel().setCellSelectionEnabled(true);
    }

    /** Shows the block that this row is in. */
    void show(int row) {
        PreviewViewModel.State state = model.state().get();
        List<ReadRow> rows = state.reading().rows();
        ReadRow first = rows.get(Math.min(row, rows.size() - 1));
        marks = state.audit().discrepancies().stream()
                .collect(Collectors.toMap(each -> List.of(each.row(), each.column()), each -> each));
        getItems()
                .setAll(IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i).block().equals(first.block()))
                        .boxed()
                        .toList());
        getColumns()
                .setAll(IntStream.range(0, first.uses().size())
                        .filter(index ->
                                !first.block().headers().get(index).text().isEmpty()
                                        || getItems().stream()
                                                .anyMatch(i ->
                                                        !rows.get(i).text(index).isEmpty()))
                        .mapToObj(index -> column(rows, first, index))
                        .toList());
    }

    void point(Discrepancy discrepancy) {
        if (!getItems().contains(discrepancy.row())) {
            show(discrepancy.row());
        }
        int line = getItems().indexOf(discrepancy.row());
        getColumns().stream()
                .filter(column -> column.getUserData().equals(discrepancy.column()))
                .findFirst()
                .ifPresent(column -> {
                    getSelectionModel().clearAndSelect(line, column);
                    scrollTo(Math.max(0, line - 2));
                    scrollToColumn(column);
                });
    }

    private TableColumn<Integer, String> column(List<ReadRow> rows, ReadRow first, int index) {
        TableColumn<Integer, String> column =
                Ui.column("", row -> Texts.label(rows.get(row).text(index)));
        ColumnUse use = first.uses().get(index);
        String key = first.block().key(index);
        Label title = Ui.label(Texts.label(first.block().headers().get(index).text()), "source-title");
        title.setWrapText(true);
        title.setTooltip(Ui.tip(title.getText()));
        MenuButton meaning = chooser(
                use.meaning().toString(),
                "Meaning of " + key,
                List.of(Meaning.values()),
                chosen -> use(key, new ColumnUse(chosen, "")));
        MenuButton unit = chooser(
                use.unit().isBlank() ? "No unit" : use.unit().strip(),
                "Unit of " + key,
                use.meaning().units(),
                chosen -> use(key, new ColumnUse(use.meaning(), chosen)));
        unit.setVisible(!use.meaning().units().isEmpty());
        column.setGraphic(Ui.styled(new VBox(title, meaning, unit), "source-heading"));
        column.setPrefWidth(COLUMN_WIDTH);
        column.setUserData(index);
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String text, boolean empty) {
                super.updateItem(text, empty);
                Discrepancy wrong =
                        empty || getIndex() < 0 || getIndex() >= getItems().size()
                                ? null
                                : marks.get(List.of(getItems().get(getIndex()), index));
                setText(empty ? null : (wrong == null ? "" : "✗ ") + text);
                setTooltip(wrong == null ? null : Ui.tip(wrong.message()));
                Ui.flag(this, "bad", wrong != null);
                Ui.flag(this, "faint", use.meaning() == Meaning.IGNORE);
            }

            @Override
            protected boolean isItemChanged(@Nullable String was, @Nullable String now) {
                return true;
            }
        });
        return column;
    }

    private void use(String key, ColumnUse use) {
        model.choose(choices -> choices.withColumn(key, use));
    }

    private static <T> MenuButton chooser(String text, String name, List<T> values, Consumer<T> choose) {
        MenuButton button = Ui.styled(new MenuButton(text), "small");
        button.setAccessibleText(name + ": " + text);
        button.setMaxWidth(Double.MAX_VALUE);
        values.forEach(value -> button.getItems().add(Ui.item(value.toString(), () -> choose.accept(value))));
        return button;
    }
}
