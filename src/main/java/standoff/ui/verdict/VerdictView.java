package standoff.ui.verdict;

import java.util.List;
import java.util.Objects;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Summary;
import standoff.ui.controls.FittingLabel;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** The cards, side by side, at a height that never changes. More than two share one line of text under them. */
public final class VerdictView extends HBox {
    public VerdictView(VerdictViewModel model, Runnable confirm) {
        getStyleClass().add("verdicts");
        HBox cards = Ui.growing(Ui.styled(new HBox(), "cards"));
        FittingLabel shared = new FittingLabel("shared-cause");
        HBox under = Ui.row(shared);
        Button button = Ui.button("Confirm…", confirm, "accent");
        button.setId("confirm");
        VBox waiting = Ui.rigid(Ui.styled(new VBox(Ui.label("Unconfirmed", "muted"), button), "waiting"));
        getChildren().addAll(Ui.growing(new VBox(cards, under)), waiting);
        model.follow(() -> {
            List<String> names = model.unconfirmed();
            // More than two cards need the whole width.
            Pane home = model.summaries().get().size() > 2 ? under : waiting;
            if (!home.equals(button.getParent())) {
                home.getChildren().add(button);
            }
            Ui.show(button, !names.isEmpty());
            Ui.show(waiting, !names.isEmpty() && home.equals(waiting));
            String purpose = "Confirm what was read from " + Texts.list(names);
            if (!names.isEmpty() && !purpose.equals(button.getAccessibleText())) {
                button.setAccessibleText(purpose);
                button.setTooltip(Ui.tip(purpose + ". Until then nothing is a Pass, and an exhibit is a draft."));
            }
        });
        Runnable refresh = () -> {
            List<Summary> summaries = model.summaries().get();
            boolean compact = summaries.size() > 2;
            Summary focused = model.focused();
            Ui.fill(
                    cards,
                    summaries,
                    Card.class,
                    () -> new Card(model),
                    (card, summary) -> card.show(summary, compact, summary.equals(focused)));
            Ui.show(under, compact);
            shared.setTexts(model.sharedLines(focused).toArray(String[]::new));
        };
        Ui.follow(model.summaries(), summaries -> refresh.run());
        model.focus().addListener((property, was, now) -> refresh.run());
    }

    @Override
    public @Nullable Orientation getContentBias() {
        return null;
    }

    private static final class Card extends VBox {
        private final VerdictViewModel model;
        private final FittingLabel title = new FittingLabel("muted", "title");
        private final Label verdict = Ui.rigid(Ui.label("", "verdict"));
        private final HBox figures = Ui.growing(Ui.styled(new HBox(), "figures"));
        private final FittingLabel cause = new FittingLabel("muted");
        private final FittingLabel remark = new FittingLabel("remark");
        private String ruleSet = "";
        private @Nullable Boolean wasCompact;

        Card(VerdictViewModel model) {
            this.model = model;
            getStyleClass().add("verdict-card");

            Ui.growing(this).setPrefWidth(1);
            setMinWidth(0);
            setAccessibleRole(AccessibleRole.TEXT);
            setOnMouseClicked(event -> model.focus().set(ruleSet));
        }

        void show(Summary summary, boolean compact, boolean focused) {
            ruleSet = summary.ruleSet().id();
            if (!Objects.equals(wasCompact, compact)) {
                wasCompact = compact;
                Ui.flag(this, "compact", compact);
                getChildren()
                        .setAll(
                                compact
                                        ? List.of(new HBox(title, verdict), figures)
                                        : List.of(
                                                new HBox(Ui.styled(new VBox(title, verdict), "head"), figures),
                                                cause,
                                                remark));
            }
            Ui.flag(this, "chosen", compact && focused);
            Ui.mark(this, summary.verdict());
            Ui.flag(this, "as-read", summary.verdict().asRead());
            title.setTexts(
                    summary.ruleSet().name() + " · " + summary.ruleSet().citation(),
                    summary.ruleSet().name());
            verdict.setText(summary.verdict().symbol() + " " + summary.verdict().word());
            Ui.fill(
                    figures,
                    summary.figures(),
                    VBox.class,
                    () -> Ui.growing(new VBox(Ui.rigid(Ui.label("", "muted")), Ui.rigid(Ui.label("", "figure")))),
                    (box, figure) -> {
                        ((Label) box.getChildren().get(0)).setText(compact ? model.shortLabel(figure) : figure.label());
                        ((Label) box.getChildren().get(1)).setText(figure.text());
                    });
            cause.setTexts(model.cause(summary), model.shortCause(summary));
            remark.setTexts(model.remarks(summary).toArray(String[]::new));
            setAccessibleText(summary.toString());
        }
    }
}
