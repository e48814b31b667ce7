package standoff.ui.working;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import standoff.assessment.Working;
import standoff.rules.Step;
import standoff.ui.controls.Ui;
import standoff.ui.session.Dialogs;

/** Each step as its title and clause, over its formula, numbers and result. */
public final class WorkingView extends VBox {
    private final WorkingViewModel model;
    private final ComboBox<String> subject = Ui.growing(Ui.styled(new ComboBox<>(), "small"));
    private final VBox steps = Ui.styled(new VBox(), "steps");
    private boolean refreshing;

    public WorkingView(WorkingViewModel model, Dialogs dialogs) {
        this.model = model;
        getStyleClass().add("tab-page");
        subject.setAccessibleText("Working of");
        subject.setMinWidth(0);
        subject.setOnAction(event -> {
            if (!refreshing && subject.getSelectionModel().getSelectedIndex() >= 0) {
                int chosen = subject.getSelectionModel().getSelectedIndex();
                Platform.runLater(() -> model.show(chosen));
            }
        });
        ScrollPane scroll = Ui.reading(steps);
        getChildren().addAll(Ui.row(subject, Ui.button("Copy", () -> dialogs.copy(model.asText()), "small")), scroll);
    }

    public void refresh() {
        refreshing = true;
        if (!model.subjects().equals(subject.getItems())) {
            subject.getItems().setAll(model.subjects());
        }
        subject.getSelectionModel().select(model.subject());
        refreshing = false;
        List<Step> lines = new ArrayList<>();
        for (Working part : model.working()) {
            lines.add(new Step(part.title(), "", "", "", ""));
            lines.addAll(part.steps());
        }
        Ui.fill(
                steps,
                lines.isEmpty()
                        ? List.of(new Step(
                                "There is no working yet",
                                "",
                                "",
                                "Select a complete row of a radio that is switched on.",
                                ""))
                        : lines,
                StepBox.class,
                StepBox::new,
                StepBox::show);
    }

    private static final class StepBox extends VBox {
        private final Label title = Ui.growing(Ui.paragraph("", "step-title"));
        private final Label clause = Ui.rigid(Ui.label("", "clause"));
        private final Label equation = Ui.paragraph("");

        StepBox() {
            getStyleClass().add("step");
            getChildren().addAll(Ui.row(title, clause), equation);
        }

        void show(Step step) {
            title.setText(step.title());
            clause.setText(step.clause());
            equation.setText(step.equation());
            Ui.show(equation, !step.equation().isEmpty());
            Ui.flag(this, "section", step.equation().isEmpty());
        }
    }
}
