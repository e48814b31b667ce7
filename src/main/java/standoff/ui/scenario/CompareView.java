package standoff.ui.scenario;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import standoff.assessment.Summary;
import standoff.changes.Comparison;
import standoff.ui.controls.FittingLabel;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** A line for each scenario: what differs in it, and its margin under each rule set as a bar. */
public final class CompareView extends VBox {
    private static final double ROOMY_WIDTH = 740;

    private final CompareViewModel model;
    private final HBox names = Ui.styled(new HBox(), "compare-bars", "compare-names");
    private final VBox lines = Ui.styled(new VBox(), "compare");
    private final BeforeAfter beforeAfter = new BeforeAfter();
    private final HBox invitation;

    public CompareView(CompareViewModel model, Runnable newScenario) {
        this.model = model;
        getStyleClass().addAll("tab-page", "compare-page");
        invitation = Ui.row(
                Ui.growing(
                        Ui.paragraph(
                                "There is nothing to compare yet. Make a scenario, and change a power, an antenna or the distance in it.")),
                Ui.button("New scenario…", newScenario, "small"));
        VBox.setVgrow(invitation, Priority.NEVER);
        getChildren().addAll(Ui.reading(new VBox(beforeAfter, names, lines, Ui.styled(invitation, "invitation"))));
        setMinSize(0, 0);
        lines.disableProperty().bind(model.stale());
        Ui.follow(model.comparison(), comparison -> show());
        widthProperty().map(width -> width.doubleValue() >= ROOMY_WIDTH).addListener((property, was, now) -> show());
    }

    public void refresh() {
        model.refresh();
        IntStream.range(0, lines.getChildren().size())
                .forEach(i -> Ui.flag(lines.getChildren().get(i), "shown", model.isShown(i)));
        showBeforeAndAfter();
    }

    /** Of the scenario shown, and under the baseline of the newest. */
    private void showBeforeAndAfter() {
        Comparison comparison = model.comparison().get();
        int count = comparison.names().size();
        Ui.show(beforeAfter, count > 1 && getWidth() >= ROOMY_WIDTH);
        if (beforeAfter.isVisible()) {
            beforeAfter.show(
                    comparison,
                    IntStream.range(1, count).filter(model::isShown).findFirst().orElse(count - 1));
        }
    }

    private void show() {
        Comparison comparison = model.comparison().get();
        boolean roomy = getWidth() >= ROOMY_WIDTH;
        Ui.flag(this, "roomy", roomy);
        showBeforeAndAfter();
        Ui.show(invitation, comparison.names().size() == 1);
        List<Summary> first = comparison.outcomes().stream()
                .findFirst()
                .map(Comparison.Outcome::summaries)
                .orElse(List.of());
        Ui.fill(
                names,
                first,
                FittingLabel.class,
                () -> new FittingLabel("muted"),
                (label, summary) -> label.setTexts(summary.ruleSet().name() + (roomy ? ": margin" : "")));
        Ui.fill(
                lines,
                IntStream.range(0, comparison.outcomes().size()).boxed().toList(),
                Line.class,
                Line::new,
                (line, index) -> line.show(comparison, index, roomy));
    }

    private final class Line extends VBox {
        private final Label name = Ui.rigid(Ui.label("", "strong"));
        private final FittingLabel differences = new FittingLabel("difference");
        private final HBox bars = Ui.styled(new HBox(), "compare-bars");

        Line() {
            getStyleClass().add("compare-line");
            getChildren().addAll(Ui.row(name, differences), bars);
        }

        void show(Comparison comparison, int index, boolean roomy) {
            Comparison.Outcome outcome = comparison.outcomes().get(index);
            name.setText(Texts.shortened(comparison.names().get(index), 28));
            differences.setTexts(
                    String.join("; ", comparison.differences().get(index)),
                    outcome.gist(),
                    Texts.count(comparison.differences().get(index).size(), "difference"));
            Ui.fill(
                    bars,
                    outcome.summaries(),
                    MarginBar.class,
                    MarginBar::new,
                    (bar, summary) -> bar.show(summary, model.span(), roomy));
            Ui.flag(this, "shown", model.isShown(index));
            setOnMouseClicked(event -> model.show(index));
        }
    }
}
