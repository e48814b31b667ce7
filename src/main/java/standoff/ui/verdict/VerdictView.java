package standoff.ui.verdict;

import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.ui.controls.Ui;

/** The cards, side by side. More than two are laid out more tightly. */
public final class VerdictView extends HBox {
    public VerdictView(VerdictViewModel model) {
        getStyleClass().add("cards");
        setMinHeight(USE_PREF_SIZE);
        Ui.follow(
                model.summaries(),
                summaries -> Ui.fill(
                        this,
                        summaries,
                        Card.class,
                        Card::new,
                        (card, summary) -> card.show(summary, model.nextStep(), summaries.size() > 2)));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    private static final class Card extends VBox {
        private final Label title = Ui.label("", "muted");
        private final Label verdict = Ui.rigid(Ui.label("", "verdict"));
        private final HBox figures = Ui.growing(Ui.styled(new HBox(), "figures"));
        private final Label cause = Ui.label("", "muted");
        private final Label remark = Ui.paragraph("", "remark");
        private final BorderPane top = new BorderPane(figures);
        private final VBox head = Ui.styled(new VBox(title, verdict), "head");

        Card() {
            getStyleClass().add("verdict-card");
            getChildren().addAll(top, cause, remark);
            Ui.growing(this).setPrefWidth(1);
            setMinWidth(0);
            setAccessibleRole(AccessibleRole.TEXT);
            setOnMouseEntered(event -> cause.setTooltip(Ui.tip(getAccessibleText())));
        }

        void show(Summary summary, String nextStep, boolean compact) {
            Ui.flag(this, "compact", compact);
            if ((compact ? top.getTop() : top.getLeft()) == null) {
                top.getChildren().remove(head);
                (compact ? top.topProperty() : top.leftProperty()).set(head);
            }
            Ui.mark(this, summary.verdict());
            title.setText(summary.ruleSet().name() + " · " + summary.ruleSet().citation());
            verdict.setText(summary.verdict().symbol() + " " + summary.verdict().word());
            Ui.fill(
                    figures,
                    summary.figures(),
                    VBox.class,
                    () -> Ui.growing(new VBox(Ui.label("", "muted"), Ui.rigid(Ui.label("", "figure")))),
                    (box, figure) -> {
                        ((Label) box.getChildren().get(0)).setText(figure.label());
                        ((Label) box.getChildren().get(1)).setText(figure.text());
                    });
            boolean incomplete = summary.verdict() == Verdict.INCOMPLETE;
            cause.setText(incomplete ? nextStep : summary.cause());
            remark.setText(incomplete ? summary.cause() : summary.remark());

            setAccessibleText(summary.toString());
        }
    }
}
