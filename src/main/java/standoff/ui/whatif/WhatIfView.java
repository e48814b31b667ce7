package standoff.ui.whatif;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import standoff.assessment.Answer;
import standoff.assessment.Lever;
import standoff.project.Keys;
import standoff.ui.controls.FittingLabel;
import standoff.ui.controls.Ui;
import standoff.ui.session.Workspace;
import standoff.units.Figures;

/** Sliders for the selected rows, and how far each value can go. */
public final class WhatIfView extends VBox {
    private static final Map<Lever, String> PROMPTS = Map.of(
            Lever.GAIN,
            "Gain at most",
            Lever.POWER,
            "or power at most",
            Lever.DUTY,
            "or duty at most",
            Lever.DISTANCE,
            "or distance at least");

    private final SlidersViewModel sliders;
    private final AnswersViewModel model;
    private final Workspace workspace;
    private final Label title = Ui.growing(Ui.label("", "heading"));
    private final FittingLabel question = new FittingLabel("strong");
    private final Label reasons = Ui.paragraph("", "muted", "reasons");
    private final TextField margin = Ui.rigid(Ui.styled(new TextField(), "number-field", "small"));
    private final Button newScenario;

    public WhatIfView(
            SlidersViewModel sliders,
            AnswersViewModel model,
            Workspace workspace,
            Runnable createScenario,
            Runnable showGains) {
        this.sliders = sliders;
        this.model = model;
        this.workspace = workspace;
        this.newScenario = Ui.button("Try in a scenario…", createScenario, "small", "flat", "accent");

        newScenario.setTooltip(
                Ui.tip("The baseline is shown, so the sliders change it. A scenario leaves it as it is."));
        margin.setId("margin");
        margin.textProperty().bindBidirectional(model.margin());
        margin.textProperty().addListener((property, was, now) -> refresh());
        question.setLabelFor(margin);
        VBox answers = Ui.styled(new VBox(), "answers");
        for (Lever lever : Lever.values()) {
            answers.getChildren().add(answer(lever));
        }
        answers.disableProperty().bind(model.stale());
        model.stale().addListener((property, was, now) -> explain());
        VBox page = Ui.styled(
                new VBox(
                        Ui.styled(Ui.row(title, newScenario), "what-if-title"),
                        new SlidersView(sliders, workspace, List.of(Lever.POWER, Lever.GAIN, Lever.DUTY)),
                        Ui.styled(
                                Ui.row(question, margin, Ui.button("All bands…", showGains, "small", "flat", "accent")),
                                "question"),
                        answers,
                        reasons),
                "tab-page",
                "what-if");
        ScrollPane scroll = Ui.scrolling(page);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        getChildren().add(scroll);
    }

    private Node answer(Lever lever) {
        Label value = Ui.label("", "strong");
        Button apply = Ui.button("Apply", () -> model.apply(lever), "small");
        Tooltip reason = Ui.tip("");
        apply.setId("apply-" + Keys.of(lever));
        value.setTooltip(reason);
        Ui.follow(model.answers(), answers -> {
            Optional<Answer> answer =
                    answers.stream().filter(each -> each.lever() == lever).findFirst();
            value.setText(answer.map(Answer::text).orElse(Figures.NONE));
            reason.setText(answer.map(Answer::reason).orElse("No answer"));
            apply.setDisable(!answer.map(Answer::applicable).orElse(false));
            apply.setAccessibleText("Apply: " + PROMPTS.get(lever) + " " + value.getText() + ". " + reason.getText());
        });
        return Ui.row(Ui.rigid(Ui.label(requireNonNull(PROMPTS.get(lever)), "muted")), Ui.spacer(), value, apply);
    }

    public void refresh() {
        title.setText(sliders.title());

        Ui.show(newScenario, !workspace.inScenario());
        Ui.flag(margin, "bad", Double.isNaN(model.marginDb()));
        model.refresh();
        explain();
    }

    private void explain() {
        question.setTexts(model.question(), model.shortQuestion());
        reasons.setText(model.reasons());
        Ui.flag(reasons, "others-fail", model.othersFail().get());
    }
}
