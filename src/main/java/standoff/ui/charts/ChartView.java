package standoff.ui.charts;

import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import standoff.chart.ChartKind;
import standoff.ui.controls.Drag;
import standoff.ui.controls.Segments;
import standoff.ui.controls.Ui;

/** The chart panel: the choice of chart, the chart, and what can be done with it. */
public final class ChartView extends VBox {
    private static final int COPY_WIDTH = 900;
    private static final int COPY_HEIGHT = 480;

    private final ChartViewModel model;
    private final ChartPane pane;
    private final HBox bar;

    public ChartView(ChartViewModel model, Drag distance, Runnable save) {
        this.model = model;
        this.pane = Ui.growing(new ChartPane(model, distance));
        getStyleClass().addAll("panel", "chart-panel");
        Button reset = Ui.button("Reset zoom", model::resetZoom, "small", "flat");
        Ui.follow(model.zoomed(), zoomed -> Ui.show(reset, zoomed));

        bar = Ui.row(
                kinds(model),
                Ui.spacer(),
                reset,
                Ui.button("Copy", this::copy, "small", "flat"),
                Ui.button("Save…", save, "small", "flat"));
        getChildren().addAll(bar, pane);
    }

    /** Puts a control at the end of the bar above the chart. */
    public void addTool(Node tool) {
        bar.getChildren().add(tool);
    }

    /** The buttons that choose the chart. */
    public static Node kinds(ChartViewModel model) {
        Segments<ChartKind> kinds = new Segments<>(ChartViewModel.ORDER, ChartKind::shortTitle, model.kind()::set);
        Ui.follow(model.kinds(), offered -> {
            kinds.offer(offered);
            kinds.select(model.kind().get());
        });
        Ui.follow(model.kind(), kinds::select);
        MenuButton ruleSet = Ui.menu(
                "chart-rule-set",
                () -> model.exemptionRuleSets().stream()
                        .map(rules -> Ui.item(rules.name(), () -> model.showRuleSet(rules)))
                        .toList());
        HBox choices = Ui.row(kinds, Ui.styled(ruleSet, "small"));
        Ui.oncePerFrame(choices, model::onChange, () -> {
            Ui.show(ruleSet, model.exemptionRuleSets().size() > 1);
            ruleSet.setText(ruleSet.isVisible() ? model.shownRuleSet().name() : "");
        });
        return choices;
    }

    public ChartPane pane() {
        return pane;
    }

    public void copy() {
        Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.IMAGE, Ui.image(model.forPaper().image(COPY_WIDTH, COPY_HEIGHT, 2))));
    }
}
