package standoff.ui.charts;

import java.util.function.Supplier;
import javafx.scene.layout.StackPane;
import standoff.chart.Chart;

/** A chart that cannot be zoomed or dragged, for a dialog. The values under the mouse are in a tooltip. */
public final class ChartPicture extends StackPane {
    private final ChartSurface surface;

    public ChartPicture(Supplier<Chart> source) {
        surface = new ChartSurface(source);
        getChildren().add(surface);
        setMinSize(0, 0);
        ReadOff readOff = new ReadOff(this);
        setOnMouseMoved(event -> surface.chart().ifPresent(chart -> readOff.show(chart, event.getX(), event.getY())));
        setOnMouseExited(event -> readOff.hide());
    }

    public void invalidate() {
        surface.invalidate();
    }
}
