package standoff.ui;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import standoff.assessment.Lever;
import standoff.ui.charts.ChartPane;
import standoff.ui.charts.ChartView;
import standoff.ui.controls.Magnified;
import standoff.ui.controls.Ui;
import standoff.ui.remedies.RemediesView;
import standoff.ui.scenario.CompareView;
import standoff.ui.scenario.CompareViewModel;
import standoff.ui.scenario.ScenarioView;
import standoff.ui.scenario.ScenarioViewModel;
import standoff.ui.scenario.Tryout;
import standoff.ui.session.Selection;
import standoff.ui.session.Workspace;
import standoff.ui.verdict.VerdictView;
import standoff.ui.whatif.SlidersView;
import standoff.ui.whatif.SlidersViewModel;

/** The full-screen view for a projector: the verdict in a sentence, the cards, one chart, the remedies and the sliders. */
final class PresentView extends VBox {
    private static final int MOST_ROWS_LISTED = 200;

    /** Everything is laid out for a screen of this size, and enlarged to fill the real one. */
    private static final double WIDTH = 1180;

    private static final double HEIGHT = 620;

    /** The window's other shortcuts would edit a table that nobody can see. */
    private static final Set<KeyCode> SHORTCUTS =
            EnumSet.of(KeyCode.S, KeyCode.T, KeyCode.L, KeyCode.EQUALS, KeyCode.MINUS, KeyCode.DIGIT0, KeyCode.Q);

    /** The chart's type is made for a desk. */
    private static final double CHART_ENLARGED = 1.25;

    private static final String HELP =
            "Drag the person, or move a slider: that tries things out, and changes nothing for good. Point at a remedy to see what it does, and click it to make it a scenario. The arrow keys step through the scenarios. Tab reaches a slider, and + and − move it. Escape returns.";

    private final ToggleButton help = Ui.rigid(Ui.styled(new ToggleButton("Help"), "flat"));
    private final Pane frame = new Pane(this);

    PresentView(Features features, Tryout tryout, Runnable leave) {
        SlidersViewModel sliders = new SlidersViewModel(features.workspace, tryout::begin);
        Workspace workspace = features.workspace;
        getStyleClass().add("present");
        frame.getStyleClass().add("present-frame");
        Label name = Ui.growing(Ui.label("", "device-name"));
        MenuButton row = new MenuButton();
        row.setMnemonicParsing(false);
        row.setMaxWidth(Double.MAX_VALUE);
        row.getItems().add(new MenuItem());
        row.setOnShowing(event -> row.getItems()
                .setAll(IntStream.range(
                                0,
                                Math.min(
                                        MOST_ROWS_LISTED,
                                        workspace.device().rows().size()))
                        .mapToObj(i -> Ui.item(
                                workspace.device().rows().get(i).name(),
                                () -> workspace.selection().set(Selection.of(i))))
                        .toList()));
        Label ownDistance = Ui.paragraph("");
        workspace.followWithSelection(() -> {
            ownDistance.setText(sliders.ownDistance());
            Ui.show(ownDistance, !sliders.ownDistance().isEmpty());
            String product = workspace.project().details().deviceName();
            name.setText(product.isEmpty() ? features.document.baseName() : product);
            row.setText(sliders.title());
        });
        Label helpText = Ui.paragraph(HELP, "present-help");
        Ui.follow(help.selectedProperty(), on -> Ui.show(helpText, on));
        VBox controls = Ui.styled(
                new VBox(
                        Ui.growing(Ui.scrolling(new VBox(helpText, new RemediesView(features.remedies).withoutHelp()))),
                        row,
                        new SlidersView(
                                sliders, workspace, List.of(Lever.POWER, Lever.GAIN, Lever.DUTY, Lever.DISTANCE)),
                        ownDistance),
                "panel",
                "present-controls");
        ChartPane pane = new ChartPane(features.chart, features.distanceDrag(sliders));
        Magnified chart = Ui.growing(new Magnified(pane, CHART_ENLARGED));
        CompareView comparison = Ui.growing(
                new CompareView(new CompareViewModel(workspace, Platform::runLater), features.scenarios::create));
        ToggleButton compare = Ui.rigid(new ToggleButton("Compare scenarios"));
        Node kinds = ChartView.kinds(features.chart);
        VBox chartPanel =
                Ui.growing(Ui.styled(new VBox(Ui.row(kinds, Ui.spacer(), compare), chart), "panel", "chart-panel"));
        chartPanel.setPrefWidth(0);
        Ui.oncePerFrame(comparison, workspace::follow, comparison::refresh);
        compare.selectedProperty().addListener((property, was, on) -> {
            chartPanel.getChildren().set(1, on ? comparison : chart);
            kinds.setVisible(!on);
        });
        getChildren()
                .addAll(
                        Ui.row(
                                name,
                                Ui.button("‹", () -> features.scenarios.step(-1)),
                                new ScenarioView(features.scenarios, workspace),
                                Ui.button("›", () -> features.scenarios.step(1)),
                                help,
                                Ui.button("Leave", leave, "flat")),
                        new HeadlineView(workspace),
                        new VerdictView(features.verdicts, features::confirm),
                        Ui.growing(Ui.styled(new HBox(chartPanel, controls), "cards")));
        setFocusTraversable(true);
        setManaged(false);
        frame.layoutBoundsProperty().addListener((property, was, bounds) -> {
            double scale = Math.max(0.5, Math.min(bounds.getWidth() / WIDTH, bounds.getHeight() / HEIGHT));
            getTransforms().setAll(new javafx.scene.transform.Scale(scale, scale));
            resize(bounds.getWidth() / scale, bounds.getHeight() / scale);
            pane.sharpen(scale * CHART_ENLARGED);
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> key(event, features.scenarios, leave));
    }

    /** The node that fills the screen with this view. */
    Pane frame() {
        return frame;
    }

    private void key(KeyEvent event, ScenarioViewModel scenarios, Runnable leave) {
        if ((event.isShortcutDown() || event.isAltDown())
                && !SHORTCUTS.contains(event.getCode())
                && event.getCode() != KeyCode.F4) {
            event.consume();
            return;
        }
        Slider slider = event.getTarget() instanceof Slider focused ? focused : null;
        switch (event.getCode()) {
            case ESCAPE -> leave.run();
            case F1 -> help.fire();
            case LEFT, UP, PAGE_UP -> scenarios.step(-1);
            case RIGHT, DOWN, PAGE_DOWN -> scenarios.step(1);
            // The arrows are taken, so a slider moves with plus and minus.
            case PLUS, ADD, EQUALS -> Optional.ofNullable(slider).ifPresent(Slider::increment);
            case MINUS, SUBTRACT -> Optional.ofNullable(slider).ifPresent(Slider::decrement);
            default -> {
                return;
            }
        }
        event.consume();
    }
}
