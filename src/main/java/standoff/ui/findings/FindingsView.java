package standoff.ui.findings;

import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Finding;
import standoff.ui.controls.Ui;

/** The findings as a list. A click or Enter goes to the cell. */
public final class FindingsView extends VBox {
    public FindingsView(FindingsViewModel model, Runnable focusTable) {
        getStyleClass().addAll("tab-page", "findings");
        ListView<Finding> list = Ui.growing(new ListView<>(model.findings()));
        list.setId("findings");
        list.setAccessibleText("Findings");
        list.setPlaceholder(Ui.label("Nothing that a reviewer would query.", "muted"));
        Consumer<@Nullable Finding> go = finding -> {
            if (finding != null && model.goTo(finding)) {
                focusTable.run();
            }
        };
        list.setCellFactory(owner -> {
            Label code = Ui.label("", "clause");
            Label message = Ui.paragraph("");
            Label answer = Ui.paragraph("", "strong");
            ListCell<Finding> cell = Ui.cell(new VBox(code, message, answer), (box, finding) -> {
                code.setText((finding.row() < 0 ? "" : "Row " + (finding.row() + 1) + " · ") + finding.title());
                message.setText(finding.message());
                answer.setText(model.answerTo(finding));
                Ui.show(answer, !answer.getText().isEmpty());
            });
            cell.setOnMouseClicked(event -> go.accept(cell.getItem()));
            return cell;
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                go.accept(list.getSelectionModel().getSelectedItem());
            }
        });
        Button dismiss = Ui.button(
                "Dismiss this note",
                () -> model.dismiss(list.getSelectionModel().getSelectedItem()),
                "small");
        Button answer =
                Ui.button("Answer…", () -> model.answer(list.getSelectionModel().getSelectedItem()), "small");
        Button remove = Ui.button(
                "Remove the answer",
                () -> model.setAnswer(list.getSelectionModel().getSelectedItem(), ""),
                "small");
        HBox buttons = Ui.row(answer, remove, dismiss);
        Runnable offer = () -> {
            Finding finding = list.getSelectionModel().getSelectedItem();
            Ui.show(buttons, finding != null);
            Ui.show(answer, model.canAnswer());
            Ui.show(
                    remove,
                    finding != null
                            && model.canAnswer()
                            && !model.answerTo(finding).isEmpty());
            Ui.show(dismiss, finding != null && model.canDismiss(finding));
        };
        Ui.follow(list.getSelectionModel().selectedItemProperty(), finding -> offer.run());
        model.findings().addListener((InvalidationListener) findings -> offer.run());
        getChildren().addAll(list, buttons);
    }
}
