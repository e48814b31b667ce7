package standoff.ui;

import java.util.HashMap;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import standoff.ui.controls.Theme;
import standoff.ui.session.Settings;
import standoff.units.Figures;

/** The window's size and dividers, which are remembered between starts. */
final class Placement {
    private static final double LEAST_WIDTH = 1100;
    private static final double LEAST_HEIGHT = 600;

    private static final double EIGHT_ROWS = 274;
    private static final double BARS_AND_CARDS = 179;
    private static final double FRAME = Theme.TITLE_BAR;

    private final Stage stage;
    private final Settings settings;
    private final Panes panes;
    private Map<String, String> remembered = Map.of();

    Placement(Stage stage, Settings settings, Panes panes) {
        this.stage = stage;
        this.settings = settings;
        this.panes = panes;
    }

    /** Whether a small screen, or a large scale, leaves the window less than the width that it is drawn for. */
    static ObservableValue<Boolean> narrow(Scene scene) {
        return scene.widthProperty().map(width -> width.doubleValue() < LEAST_WIDTH - FRAME);
    }

    void placeDividers() {
        panes.setDividers(
                settings.number(
                        "table-height",
                        0.1,
                        0.9,
                        Math.min(
                                0.56,
                                Math.max(0.505, EIGHT_ROWS / (stage.getScene().getHeight() - BARS_AND_CARDS)))),
                settings.number("chart-divider", 0.1, 0.9, 0.635));
    }

    /** With its style sheet before its content, so that styles are worked out once. */
    Scene scene(Parent root) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                new Group(),
                Math.min(screen.getWidth(), settings.number("width", LEAST_WIDTH - FRAME, 20_000, 1440)),
                Math.min(screen.getHeight() - FRAME, settings.number("height", LEAST_HEIGHT - 2 * FRAME, 20_000, 900)));
        scene.getStylesheets().add(Theme.stylesheet());
        scene.setRoot(root);
        stage.setX(screen.getMinX() + (screen.getWidth() - scene.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - scene.getHeight() - FRAME) / 3);
        return scene;
    }

    void show() {
        // Some window managers show a new window at 200 × 200, so until it has settled its size is its least size too.
        double width = stage.getScene().getWidth();
        double height = stage.getScene().getHeight();
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        placeDividers();
        stage.show();
        Platform.runLater(() -> {
            if (stage.getScene().getWidth() != width || stage.getScene().getHeight() != height) {
                stage.sizeToScene();
            }
            stage.setMaximized(settings.text("maximised").equals("true"));
            placeDividers();
        });
        PauseTransition settled = new PauseTransition(Duration.seconds(2));
        settled.setOnFinished(event -> {
            // A small screen has made it smaller still.
            stage.setMinWidth(Math.min(LEAST_WIDTH, stage.getWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, stage.getHeight()));
        });
        settled.play();
    }

    void remember() {
        Map<String, String> values = new HashMap<>(Map.of(
                "maximised", Boolean.toString(stage.isMaximized()),
                "table-height", Figures.fixed(panes.dividers()[0], 3),
                "chart-divider", Figures.fixed(panes.dividers()[1], 3)));
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            values.put("width", Figures.fixed(stage.getScene().getWidth(), 0));
            values.put("height", Figures.fixed(stage.getScene().getHeight(), 0));
        }
        // Or two windows would take turns at it.
        if (!values.equals(remembered)) {
            remembered = values;
            settings.put(values);
        }
    }
}
