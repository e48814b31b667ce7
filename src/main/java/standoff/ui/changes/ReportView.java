package standoff.ui.changes;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import standoff.changes.ChangeReport;
import standoff.changes.TextTable;
import standoff.ui.controls.FormKeys;
import standoff.ui.controls.Ui;

/** A comparison or a revision: its sentences, and a tab for each of its tables. */
final class ReportView extends VBox {
    private final Label headline = Ui.paragraph("", "heading");
    private final Label remarks = Ui.paragraph("", "muted");
    private final TabPane tabs = Ui.growing(new TabPane());

    ReportView() {
        getStyleClass().add("change-report");
        headline.setId("change-headline");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        FormKeys.turnPages(tabs);
        getChildren().addAll(headline, remarks, tabs);
    }

    void focusTables() {
        tabs.requestFocus();
    }

    void show(ChangeReport report) {
        headline.setText(report.headline());
        remarks.setText(String.join(" ", report.remarks()));
        Ui.show(remarks, !report.remarks().isEmpty());
        int selected = Math.max(0, tabs.getSelectionModel().getSelectedIndex());
        tabs.getTabs()
                .setAll(report.tables().stream()
                        .map(table -> new Tab(table.title(), table(table)))
                        .toList());
        tabs.getSelectionModel().select(Math.min(selected, tabs.getTabs().size() - 1));
        tabs.setVisible(!report.tables().isEmpty());
    }

    private static TableView<List<String>> table(TextTable text) {
        TableView<List<String>> table = Ui.styled(new TableView<>(FXCollections.observableList(text.rows())), "dense");
        table.setAccessibleText(text.title());
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        for (String title : text.titles()) {
            int index = table.getColumns().size();
            TableColumn<List<String>, String> column = Ui.column(title, row -> row.get(index));
            int longest = text.rows().stream()
                    .limit(200)
                    .flatMap(row -> row.get(index).lines())
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            column.setPrefWidth(30
                    + 8
                            * Math.min(
                                    50,
                                    Math.max(
                                            longest,
                                            title.lines()
                                                    .mapToInt(String::length)
                                                    .max()
                                                    .orElse(0))));
            column.setCellFactory(WrappingCell::new);
            table.getColumns().add(index < text.wordColumns() ? column : Ui.styled(column, "numbers"));
        }
        return table;
    }

    /** No name is cut short. */
    private static final class WrappingCell extends TableCell<List<String>, String> {
        private static final double PADDING = 18;
        private final Text text = new Text();

        WrappingCell(TableColumn<List<String>, String> column) {
            text.wrappingWidthProperty().bind(column.widthProperty().subtract(PADDING));
            text.fillProperty().bind(textFillProperty());
            text.textAlignmentProperty().bind(textAlignmentProperty());
            setGraphic(text);
        }

        @Override
        protected void updateItem(@Nullable String item, boolean empty) {
            super.updateItem(item, empty);
            text.setText(empty ? "" : item);
            setAccessibleText(text.getText());
        }
    }
}
