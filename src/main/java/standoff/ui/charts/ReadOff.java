package standoff.ui.charts;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import standoff.chart.Chart;
import standoff.ui.controls.Ui;

/** The values under the mouse, as nodes over a chart. */
final class ReadOff {
    private final Pane pane;
    private final Label text = Ui.label("", "read-off");
    private final Region hairline = Ui.styled(new Region(), "hairline");

    ReadOff(Pane pane) {
        this.pane = pane;
        for (Node overlay : List.of(hairline, text)) {
            overlay.setManaged(false);
            overlay.setMouseTransparent(true);
            pane.getChildren().add(overlay);
        }
        hide();
    }

    void show(Chart chart, double x, double y) {
        java.awt.geom.Rectangle2D area = chart.area();
        List<String> lines = area.contains(x, y) ? chart.readOff(x, y) : List.of();
        text.setVisible(!lines.isEmpty());
        hairline.setVisible(!lines.isEmpty());
        text.setText(String.join("\n", lines));
        text.autosize();
        text.relocate(
                x + 14 + text.getWidth() < pane.getWidth() ? x + 14 : Math.max(0, x - 14 - text.getWidth()),
                Math.max(0, Math.min(y + 10, pane.getHeight() - text.getHeight())));
        hairline.resizeRelocate(Math.floor(x), area.getMinY(), 1, area.getHeight());
    }

    void hide() {
        text.setVisible(false);
        hairline.setVisible(false);
    }
}
