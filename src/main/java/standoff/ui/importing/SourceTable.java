package standoff.ui.importing;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import standoff.reading.choices.ColumnUse;
import standoff.reading.facts.columns.ReadColumn;
import standoff.reading.resolve.ReadRow;
import standoff.ui.controls.Ui;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;

/** The selected row's table as it was written, with each column's meaning and unit open to change. */
final class SourceTable extends TableView<Integer> {
    private static final double COLUMN_WIDTH = 132;
    private static final double CHARACTER_WIDTH = 8.5;

    private final PreviewViewModel model;

    SourceTable(PreviewViewModel model) {
        this.model = model;
        getStyleClass().addAll("dense", "source-table");
        setAccessibleText("The table as written");
        setFixedCellSize(26);
        Ui.follow(model.state(), state -> show());
        model.selected().addListener((property, was, now) -> {
            if (now.isPresent() && !getItems().contains(now.get().row())) {
                show();
            }
        });
    }

    private void show() {
        List<ReadRow> rows = model.reading().rows();
        getColumns().clear();
        if (rows.isEmpty()) {
            return;
        }
        ReadRow first = rows.get(
                Math.min(model.selected().get().map(PreviewViewModel.Spot::row).orElse(0), rows.size() - 1));
        getItems()
                .setAll(IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i).table().equals(first.table()))
                        .boxed()
                        .toList());
        getColumns()
                .setAll(first.table().columns.stream()
                        .filter(read -> !read.header.text().isEmpty() || read.filled())
                        .map(read -> column(rows, read))
                        .toList());
    }

    private TableColumn<Integer, String> column(List<ReadRow> rows, ReadColumn read) {
        TableColumn<Integer, String> column =
                Ui.column("", row -> Texts.label(read.cell(rows.get(row).entry())));
        ColumnUse use = read.use();
        String key = read.key();
        Label title = Ui.label(Texts.label(read.header.text()), "source-title");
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
        int longest = read.values().limit(200).mapToInt(String::length).max().orElse(0);
        column.setPrefWidth(Math.min(2 * COLUMN_WIDTH, Math.max(COLUMN_WIDTH, CHARACTER_WIDTH * longest)));

        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String text, boolean empty) {
                super.updateItem(text, empty);
                setText(empty ? null : text);
                Ui.flag(this, "faint", use.meaning() == Meaning.IGNORE);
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
