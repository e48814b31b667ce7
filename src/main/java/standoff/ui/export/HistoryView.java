package standoff.ui.export;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import standoff.changes.Revisions;
import standoff.project.Details;
import standoff.project.Revision;
import standoff.ui.controls.Ui;

/** The export dialog's revisions: which one the exhibit gives the changes since, and the typed lines of its history. */
final class HistoryView extends VBox {
    private static final String NONE = "No revision";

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
                        since(),
                        Ui.paragraph(
                                "The history lists the frozen revisions, and these lines. A line with a revision's label gives its reason.",
                                "muted"),
                        Ui.scrolling(lines),
                        Ui.row(
                                Ui.button("Add a line", addBlank, "small"),
                                Ui.label("A line left blank is dropped.", "muted")));
    }

    private Node since() {
        List<Revision> revisions = model.workspace().project().revisions();
        if (revisions.isEmpty()) {
            return Ui.paragraph(
                    "Once an exhibit is frozen as a revision, a later one can give the changes since.", "muted");
        }
        MenuButton since = Ui.menu(
                "since",
                () -> Stream.concat(
                                Stream.of(Ui.item(NONE, () -> model.since(""))),
                                revisions.stream()
                                        .map(each -> Ui.item(Revisions.title(each), () -> model.since(each.label()))))
                        .toList());
        Ui.follow(
                model.details(),
                details -> since.setText(
                        details.contents().since().isEmpty()
                                ? NONE
                                : details.contents().since()));
        return Ui.row(Ui.caption("Give the changes since", since), since);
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
