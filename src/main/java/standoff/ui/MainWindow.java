package standoff.ui;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Lever;
import standoff.ui.bands.BandsView;
import standoff.ui.charts.ChartView;
import standoff.ui.conditions.ConditionsView;
import standoff.ui.conditions.ConditionsViewModel;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;
import standoff.ui.document.DocumentViewModel;
import standoff.ui.scenario.ScenarioView;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;
import standoff.ui.verdict.VerdictView;
import standoff.ui.whatif.LeverSlider;

/** Lays the features out in one window. */
public final class MainWindow {
    private static final double WHOLE_TOOLBAR = 1250;

    private final Stage stage;
    private final Features features;
    private final BandsView bands;
    private final Placement placement;

    private final Panes panes;
    private final BorderPane editor = new BorderPane();
    private final StackPane root = new StackPane(editor);
    private boolean finished;

    public MainWindow(Stage stage, Settings settings, Dialogs dialogs) {
        this.stage = stage;
        this.features = new Features(stage, settings, dialogs);

        this.bands = new BandsView(features.table, features.commands);
        this.panes = new Panes(bands);
        VerdictView verdicts = new VerdictView(features.verdicts, features::confirm);
        verdicts.offerEntry(due -> {
            panes.reveal(bands);
            bands.focusTable();
            features.table.enterResults(due);
        });
        VBox centre = Ui.styled(new VBox(verdicts, panes.body), "centre");
        centre.setMinSize(0, 0);
        editor.setCenter(centre);

        Theme.fitPopups(root);
        editor.setTop(Ui.styled(new Region(), "top-to-come"));
        editor.setBottom(Ui.styled(new Region(), "bottom-to-come"));
        placement = new Placement(stage, settings, panes);
        Scene scene = placement.scene(root);
        Ui.follow(Placement.narrow(scene), narrow -> Ui.flag(centre, "narrow", narrow));
        Ui.acceptFiles(root, files -> {
            stage.toFront();
            features.open(files);
        });
        stage.setScene(scene);

        stage.titleProperty().bind(features.document.title());
        stage.setOnCloseRequest(event -> {
            if (features.document.mayDrop()) {
                placement.remember();
            } else {
                event.consume();
            }
        });
        features.workspace.loads().addListener((property, was, now) -> bands.focusTable());
        // A key or a click that comes at once must find its menu item, and the cell editor.
        scene.addEventFilter(KeyEvent.ANY, event -> finish());
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> finish());
        scene.addPostLayoutPulseListener(() -> {
            if (!finished) {
                Platform.runLater(this::finishOnceDrawn);
            }
        });
    }

    /** A snapshot waits its turn behind the frame being drawn, so what is queued after it cannot hold that frame up. */
    private void finishOnceDrawn() {
        new Rectangle(1, 1).snapshot(null, null);
        Platform.runLater(this::finish);
    }

    /** The table and the cards make the first frame, and the rest of the window follows in the second. */
    private void finish() {
        if (finished) {
            return;
        }
        finished = true;
        Menus menus = new Menus(stage, features, panes, bands);
        bands.finish(menus.tableMenu());
        ChartView chart = new ChartView(features.chart, features.distanceDrag(features.sliders), features::saveChart);
        SideTabs tabs = new SideTabs(features, () -> {
            panes.reveal(bands);
            bands.focusTable();
        });
        StackPane side = Ui.styled(new StackPane(tabs), "side");
        side.getChildren().add(panes.button(side, "tabs"));
        bands.addTool(panes.button(bands, "table"));
        chart.addTool(panes.button(chart, "chart"));
        Presentation presentation = new Presentation(stage, features, root, editor, bands::focusTable);
        HBox toolbar = toolbar(presentation);
        toolbar.setMinWidth(0);
        panes.addLower(chart, side);
        root.getChildren().add(new MessageBar(features.workspace));
        editor.setTop(new VBox(menus.bar(chart, tabs, presentation::toggle), toolbar));
        editor.setBottom(new StatusLine(features));
        Stream.of(32, 128)
                .forEach(size -> stage.getIcons()
                        .add(new Image(requireNonNull(MainWindow.class.getResource("standoff-" + size + ".png"))
                                .toExternalForm())));
        new WindowKeys(features, List.of(bands, tabs, toolbar, chart)).addTo(stage.getScene());
        placement.placeDividers();
        // Skins are made with the styles, and the menu bar's is what installs the shortcuts.
        editor.getTop().applyCss();
    }

    private HBox toolbar(Presentation presentation) {
        Workspace workspace = features.workspace;
        ScenarioView scenario = new ScenarioView(features.scenarios, workspace);
        // A long name gives way, so that the last button stays in the window.
        scenario.setMinWidth(84);
        Node caption = Ui.caption("Scenario", scenario);
        Node antennas = Ui.button("Antennas…", features::compareAntennas);
        Node present = Ui.button("Present", presentation::toggle);

        Ui.follow(
                stage.getScene().widthProperty().map(width -> width.doubleValue() < WHOLE_TOOLBAR),
                narrow -> Stream.of(caption, antennas, present).forEach(spare -> Ui.show(spare, !narrow)));
        return Ui.styled(
                Ui.row(
                        caption,
                        scenario,
                        new ConditionsView(
                                new ConditionsViewModel(workspace),
                                workspace,
                                new LeverSlider(features.sliders, workspace, Lever.DISTANCE)),
                        Ui.spacer(),
                        antennas,
                        present,
                        Ui.button("Export exhibit", () -> features.editDetails(stage), "accent")),
                "toolbar");
    }

    /** Stores the window's size and dividers if they have changed, so that a crash does not lose them. */
    void rememberPlacement() {
        if (finished && stage.isShowing() && !stage.isIconified()) {
            placement.remember();
        }
    }

    public Workspace workspace() {
        return features.workspace;
    }

    public DocumentViewModel document() {
        return features.document;
    }

    /** Shows the window on this file; without one, on the last project or an example. */
    public void show(@Nullable Path file) {
        features.document.start(file);
        placement.show();
        bands.focusTable();
    }
}
