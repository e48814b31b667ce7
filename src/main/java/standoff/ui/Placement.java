package standoff.ui;

import java.util.HashMap;
import java.util.Map;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import standoff.ui.session.Settings;
import standoff.units.Figures;

/** The window's size and dividers, which are remembered between starts. */
final class Placement {
    private static final double LEAST_WIDTH = 1000;
    private static final double LEAST_HEIGHT = 600;
    private static final double TITLE_BAR = 30;

    private final Stage stage;
    private final Settings settings;
    private final SplitPane body;
    private final SplitPane lower;

    Placement(Stage stage, Settings settings, SplitPane body, SplitPane lower) {
        this.stage = stage;
        this.settings = settings;
        this.body = body;
        this.lower = lower;
    }

    Scene scene(Parent root) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        return new Scene(
                root,
                Math.min(screen.getWidth(), settings.number("width", LEAST_WIDTH, 20_000, 1440)),
                Math.min(
                        screen.getHeight() - TITLE_BAR,
                        settings.number("height", LEAST_HEIGHT - TITLE_BAR, 20_000, 900)));
    }

    void show() {

        Runnable dividers = () -> {
            body.setDividerPositions(settings.number("table-divider", 0.1, 0.9, 0.405));
            lower.setDividerPositions(settings.number("chart-divider", 0.1, 0.9, 0.635));
        };
        double width = stage.getScene().getWidth();
        double height = stage.getScene().getHeight();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - height - TITLE_BAR) / 3);
        dividers.run();
        stage.show();
        Platform.runLater(() -> {
            // Some window managers show a new window at a default size until it is sized again.
            if (stage.getScene().getWidth() < width - 1) {
                stage.setWidth(width);
                stage.setHeight(height + TITLE_BAR);
            }
            stage.setMaximized(settings.text("maximised").equals("true"));
            dividers.run();
        });
    }

    void remember() {
        Map<String, String> values = new HashMap<>(Map.of(
                "maximised", Boolean.toString(stage.isMaximized()),
                "table-divider", Figures.fixed(body.getDividerPositions()[0], 3),
                "chart-divider", Figures.fixed(lower.getDividerPositions()[0], 3)));
        if (!stage.isMaximized()) {
            values.put("width", Figures.fixed(stage.getScene().getWidth(), 0));
            values.put("height", Figures.fixed(stage.getScene().getHeight(), 0));
        }
        settings.put(values);
    }
}
