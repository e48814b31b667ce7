package standoff.ui.export;

import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import standoff.project.Details;
import standoff.ui.controls.Ui;

/** The export dialog's typed lines of the exhibit's revision history. */
final class HistoryView extends VBox {

    private final DetailsViewModel model;
    private final VBox lines = Ui.styled(new VBox(), "form");

    HistoryView(DetailsViewModel model) {
        this.model = model;
        getStyleClass().add("tab-page");
        model.details().get().history().forEach(this::addLine);
        Runnable addBlank = () -> addLine(new Details.HistoryLine("", "", ""));
        addBlank.run();
        getChildren()
                .addAll(
                        Ui.paragraph(
                                "The history lists the frozen revisions, and these lines. A line with a revision's label gives its reason.",
                                "muted"),
                        Ui.scrolling(lines),
                        Ui.row(
                                Ui.button("Add a line", addBlank, "small"),
                                Ui.label("A line left blank is dropped.", "muted")));
    }

    private void addLine(Details.HistoryLine line) {
        TextField reason = Ui.growing(field("Reason", line.reason(), 20));
        lines.getChildren().add(Ui.row(field("Revision", line.revision(), 6), field("Date", line.date(), 9), reason));
    }

    private TextField field(String name, String text, int columns) {
        TextField field = new TextField(text);
        field.setPromptText(name);
        field.setAccessibleText(name);
        field.setPrefColumnCount(columns);
        field.textProperty()
                .addListener((property, was, now) -> model.setHistory(lines.getChildren().stream()
                        .map(line -> ((HBox) line)
                                .getChildren().stream()
                                        .map(each -> ((TextField) each).getText())
                                        .toList())
                        .map(texts -> new Details.HistoryLine(texts.get(0), texts.get(1), texts.get(2)))
                        .toList()));
        return field;
    }
}
