package standoff.ui.together;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import standoff.rules.RuleSet;
import standoff.ui.controls.FittingLabel;
import standoff.ui.controls.Segments;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** The page of a radio's pairs: what is shown, what is assumed or wrong, and the matrix. */
final class PairsView extends VBox {
    private static final int MOST_RADIOS = 40;
    private static final String WORST = "Worst rule set";

    private final PairsViewModel model;
    private final Runnable changed;
    private final TickGrid grid;
    private final MenuButton radio;
    private final MenuButton ruleSet;
    private final Segments<PairsViewModel.Part> parts;
    private final FittingLabel summary = new FittingLabel("strong");
    private final FittingLabel problem = new FittingLabel("error-text");
    private final HBox assumed;
    private final HBox problems;

    PairsView(PairsViewModel model, Runnable changed) {
        this.model = model;
        this.changed = changed;
        grid = Ui.growing(new TickGrid(model, 64, changed));
        grid.setId("pair-grid");
        radio = Ui.styled(
                Ui.menu(
                        "pair-radio",
                        () -> model.radios().stream()
                                .limit(MOST_RADIOS)
                                .map(each -> Ui.item(each.name(), then(() -> model.choose(each))))
                                .toList()),
                "small");
        ruleSet = Ui.styled(
                Ui.menu(
                        "pair-rules",
                        () -> Stream.concat(
                                        Stream.of(Ui.item(WORST, then(() -> model.chooseRuleSet("")))),
                                        model.ruleSets().stream()
                                                .map(each -> Ui.item(
                                                        each.name(), then(() -> model.chooseRuleSet(each.id())))))
                                .toList()),
                "small");
        parts = new Segments<>(List.of(PairsViewModel.Part.values()), part -> part.title, part -> {
            model.choose(part);
            changed.run();
        });
        assumed = Ui.styled(
                Ui.row(
                        Ui.growing(
                                Ui.label(
                                        "Assumed: any LTE band pairs with any NR band, until you paste the datasheet's list or say otherwise.")),
                        Ui.button("None do", then(model::declareNone), "small"),
                        Ui.button("They all do", then(model::confirmAssumed), "small")),
                "pair-note");
        problems = Ui.styled(
                Ui.row(problem, Ui.button(PairsViewModel.LEAVE_OUT, then(model::leaveOutProblems), "small")),
                "pair-note");
        setSpacing(4);
        getChildren()
                .addAll(
                        Ui.row(
                                radio,
                                parts,
                                ruleSet,
                                summary,
                                Ui.button("Paste list", then(model::paste), "small"),
                                Ui.button("Untick all", then(model::clear), "small")),
                        assumed,
                        problems,
                        grid);
    }

    void paste() {
        then(model::paste).run();
    }

    private Runnable then(Runnable action) {
        return () -> {
            action.run();
            changed.run();
            grid.requestFocus();
        };
    }

    TickGrid grid() {
        return grid;
    }

    void refresh() {
        radio.setText(Texts.shortened(model.radio().name(), 20));
        ruleSet.setText("% of limit: " + model.ruleSet().map(RuleSet::name).orElse(WORST));
        parts.offer(model.parts());
        parts.select(model.part());
        Ui.show(parts, model.parts().size() > 1);
        String state = model.state(model.radio());
        summary.setTexts(model.worst().isEmpty() ? state : model.worst() + " · " + state, model.worst());
        Ui.show(assumed, model.assumed(model.radio()));
        List<String> wrong = model.problems();
        Ui.show(problems, !wrong.isEmpty());
        problem.setTexts("Cannot be used: " + String.join("; ", wrong));
        grid.refresh();
    }
}
