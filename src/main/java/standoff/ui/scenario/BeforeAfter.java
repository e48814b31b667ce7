package standoff.ui.scenario;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import standoff.assessment.Headline;
import standoff.changes.Comparison;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** The baseline's verdict beside one scenario's, each with its cause. */
final class BeforeAfter extends HBox {
    private final Side before = new Side();
    private final Side after = new Side();

    BeforeAfter() {
        getStyleClass().add("before-after");
        getChildren().addAll(before, Ui.rigid(Ui.label("→", "arrow")), after);
    }

    void show(Comparison comparison, int scenario) {
        before.show("Before", comparison, 0);
        after.show("After", comparison, scenario);
    }

    private static final class Side extends VBox {
        private final Label name = Ui.label("", "muted");
        private final Label verdict = Ui.label("", "headline-verdict");
        private final Label sentence = Ui.paragraph("");

        Side() {
            getStyleClass().add("outcome");
            getChildren().addAll(name, verdict, sentence);
            Ui.growing(this).setPrefWidth(1);
        }

        void show(String when, Comparison comparison, int index) {
            Headline headline = comparison.outcomes().get(index).headline();
            name.setText(when + ": " + Texts.shortened(comparison.names().get(index), 48));
            verdict.setText(
                    headline.verdict().symbol() + " " + headline.verdict().word());
            Ui.mark(verdict, headline.verdict());
            Ui.flag(verdict, "over-cap", headline.overCap());
            sentence.setText(headline.sentence());
        }
    }
}
