package standoff.ui.verdict;

import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import standoff.assessment.DueResult;
import standoff.assessment.Summary;
import standoff.ui.controls.FittingLabel;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** The cards, side by side, at a height that never changes. More than two share one line of text under them. */
public final class VerdictView extends HBox {
    /** More cards than this have one line of figures each. */
    private static final int MOST_WITH_THREE_FIGURES = 5;

    private final VerdictViewModel model;
    private final HBox cards = Ui.growing(Ui.styled(new HBox(), "cards"));
    private final FittingLabel shared = new FittingLabel("shared-cause");
    private final Button sharedOffer = offerButton();
    private final HBox under = Ui.row(shared);
    private final Button confirmButton;
    private final VBox waiting;
    private @Nullable Consumer<List<DueResult>> enter;

    public VerdictView(VerdictViewModel model, Runnable confirm) {
        this.model = model;
        getStyleClass().add("verdicts");
        confirmButton = Ui.button("Confirm…", confirm, "accent");
        confirmButton.setId("confirm");
        waiting = Ui.rigid(Ui.styled(new VBox(Ui.label("Unconfirmed", "muted")), "waiting"));
        getChildren().addAll(Ui.growing(new VBox(cards, under)), waiting);
        model.follow(this::refresh);
    }

    /** Where there is a table to type into, a card that needs evaluation gets a button that hands over what is due. */
    public void offerEntry(Consumer<List<DueResult>> action) {
        enter = action;
        refresh();
    }

    private void refresh() {
        List<Summary> summaries = model.summaries();
        boolean compact = summaries.size() > 2;
        Summary focused = model.focused();
        Ui.fill(
                cards,
                summaries,
                Card.class,
                Card::new,
                (card, summary) -> card.show(summary, summaries.size(), summary.equals(focused)));
        Ui.show(under, compact);
        shared.setTexts(model.sharedLines(focused).toArray(String[]::new));
        offer(under, sharedOffer, focused);
        // More than two cards need the whole width.
        offerConfirming(compact ? under : waiting);
    }

    private void offerConfirming(Pane home) {
        List<String> names = model.unconfirmed();
        show(home, confirmButton, !names.isEmpty());
        Ui.show(waiting, !names.isEmpty() && home.equals(waiting));
        String purpose = "Confirm what was read from " + Texts.list(names);
        if (!names.isEmpty() && !purpose.equals(confirmButton.getAccessibleText())) {
            confirmButton.setAccessibleText(purpose);
            confirmButton.setTooltip(Ui.tip(purpose + ". Until then nothing is a Pass, and an exhibit is a draft."));
        }
    }

    /** A button joins the scene only when it is first needed, since styling a hidden one holds up the first frame. */
    private static void show(Pane home, Button button, boolean shown) {
        if (shown && !home.equals(button.getParent())) {
            home.getChildren().add(button);
        }
        Ui.show(button, shown);
    }

    private static Button offerButton() {
        return Ui.rigid(Ui.styled(new Button(), "accent", "offer"));
    }

    private void offer(Pane home, Button button, Summary summary) {
        Consumer<List<DueResult>> action = enter;
        String text = model.offer(summary);
        show(home, button, action != null && !text.isEmpty());
        if (action != null && !text.isEmpty()) {
            button.setText(text);
            button.setAccessibleText(text + ". " + model.cause(summary));
            button.setOnAction(event -> action.accept(model.due(summary)));
        }
    }

    @Override
    public @Nullable Orientation getContentBias() {
        return null;
    }

    private final class Card extends VBox {
        private final FittingLabel title = new FittingLabel("muted", "title");
        private final Label verdict = Ui.rigid(Ui.label("", "verdict"));
        private final HBox figures = Ui.growing(Ui.styled(new HBox(), "figures"));
        private final FittingLabel cause = new FittingLabel("muted");
        private final FittingLabel remark = new FittingLabel("remark");
        private final FittingLabel figureLine = new FittingLabel("figure-line");
        private final Button offer = offerButton();
        private final HBox lines = Ui.row(Ui.growing(new VBox(cause, remark)));
        private String ruleSet = "";
        private int laidOutFor;

        Card() {
            getStyleClass().add("verdict-card");

            Ui.growing(this).setPrefWidth(1);
            setMinWidth(0);
            setAccessibleRole(AccessibleRole.TEXT);
            setOnMouseClicked(event -> model.focus().set(ruleSet));
        }

        void show(Summary summary, int count, boolean focused) {
            ruleSet = summary.ruleSet().id();
            boolean compact = count > 2;
            boolean slim = count > MOST_WITH_THREE_FIGURES;
            if (laidOutFor != count) {
                laidOutFor = count;
                Ui.flag(this, "compact", compact);
                Ui.flag(this, "slim", slim);
                getChildren()
                        .setAll(
                                slim
                                        ? List.of(title, verdict, figureLine)
                                        : compact
                                                ? List.of(new HBox(title, verdict), figures)
                                                : List.of(
                                                        new HBox(Ui.styled(new VBox(title, verdict), "head"), figures),
                                                        lines));
            }
            Ui.flag(this, "over-cap", !model.overCap(summary).isEmpty());
            Ui.flag(this, "preview", model.previewing());
            Ui.flag(this, "chosen", compact && focused);
            Ui.mark(this, summary.verdict());
            Ui.flag(this, "as-read", summary.verdict().asRead());
            String name = summary.ruleSet().name();
            title.setTexts(slim ? name : name + " · " + summary.ruleSet().citation(), name);
            verdict.setText(model.verdict(summary));
            if (slim) {
                figureLine.setTexts(model.figureLines(summary).toArray(String[]::new));
            }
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
            offer(lines, offer, summary);
            List<String> overCap = model.overCap(summary);
            setAccessibleText((model.previewing() ? "Preview. " : "")
                    + summary
                    + (overCap.isEmpty() ? "" : " Over the service cap: " + Texts.list(overCap) + "."));
        }
    }
}
