package standoff.ui.charts;

import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import standoff.chart.Chart;
import standoff.ui.controls.Drag;
import standoff.ui.controls.Ui;

/** The chart with what follows the mouse: the read-off, the distance marker's drag, and zooming. */
public final class ChartPane extends StackPane {
    private static final double GRIP = 7;
    private static final double PILL = 40;
    private static final double WHEEL_STEP = 0.8;

    private final ChartViewModel model;
    private final ChartSurface canvas;
    private final Drag distance;
    private final ReadOff readOff;
    private final Region zoomBox = Ui.styled(new Region(), "zoom-box");
    private @Nullable Point2D zoomFrom;

    /** How far from the marker the person was taken hold of. */
    private double heldAt;

    /** Dragging the marker gives {@code distance} values in cm. */
    public ChartPane(ChartViewModel model, Drag distance) {
        this.model = model;
        this.distance = distance;
        this.canvas = new ChartSurface(model::chart);
        setId("chart");
        setMinSize(0, 0);
        getChildren().addAll(canvas, zoomBox);
        readOff = new ReadOff(this);
        zoomBox.setManaged(false);
        zoomBox.setMouseTransparent(true);
        zoomBox.setVisible(false);
        setOnMouseMoved(event -> withChart(chart -> hover(chart, event)));
        setOnMouseExited(event -> readOff.hide());
        setOnMousePressed(event -> withChart(chart -> press(chart, event)));
        setOnMouseDragged(event -> withChart(chart -> drag(chart, event)));
        setOnMouseReleased(event -> withChart(this::release));
        setOnScroll(event -> {
            if (event.getDeltaY() != 0) {
                zoomAbout(event.getX(), event.getY(), event.getDeltaY() > 0 ? WHEEL_STEP : 1 / WHEEL_STEP);
            }
        });
        model.onChange(readOff::hide);
        model.onChange(canvas::invalidate);
    }

    /** Where the distance marker is, or NaN. */
    public double markerX() {
        return canvas.chart().map(Chart::markerX).orElse(Double.NaN);
    }

    /** Zooms in or out about the middle. */
    public void zoom(boolean in) {
        withChart(chart ->
                zoomAbout(chart.area().getCenterX(), chart.area().getCenterY(), in ? WHEEL_STEP : 1 / WHEEL_STEP));
    }

    private void withChart(Consumer<Chart> action) {
        canvas.chart().ifPresent(action);
    }

    /** Keeps the chart sharp in a view that is enlarged by this factor. */
    public void sharpen(double factor) {
        canvas.sharpen(factor);
    }

    private boolean onMarker(Chart chart, MouseEvent event) {
        double y = event.getY();
        double beside = event.getX() - chart.markerX();
        return y < chart.area().getMinY()
                ? Math.abs(beside) < PILL
                : y < chart.area().getMaxY() && beside > -GRIP && beside < GRIP + chart.handleWidth();
    }

    private void hover(Chart chart, MouseEvent event) {
        setCursor(onMarker(chart, event) ? Cursor.H_RESIZE : null);
        readOff.show(chart, event.getX(), event.getY());
    }

    private void press(Chart chart, MouseEvent event) {
        if (!event.isPrimaryButtonDown()) {
            return;
        }
        if (event.getClickCount() == 2) {
            model.resetZoom();
        } else if (onMarker(chart, event)) {
            heldAt = chart.isScene() ? event.getX() - chart.markerX() : 0;
            distance.begin();
        } else if (!chart.isScene()) {
            zoomFrom = new Point2D(event.getX(), event.getY());
        }
    }

    private void drag(Chart chart, MouseEvent event) {
        readOff.hide();
        if (distance.active()) {
            distance.to(chart.valueAt(
                    Math.max(chart.area().getMinX(), Math.min(chart.area().getMaxX(), event.getX() - heldAt))));
        } else if (zoomFrom != null) {
            double x = Math.max(0, Math.min(getWidth(), event.getX()));
            double y = Math.max(0, Math.min(getHeight(), event.getY()));
            zoomBox.resizeRelocate(
                    Math.min(x, zoomFrom.getX()),
                    Math.min(y, zoomFrom.getY()),
                    Math.abs(x - zoomFrom.getX()),
                    Math.abs(y - zoomFrom.getY()));
            zoomBox.setVisible(true);
        }
    }

    private void release(Chart chart) {
        distance.end();
        Bounds box = zoomBox.getBoundsInParent();
        if (zoomBox.isVisible() && box.getWidth() > 12 && box.getHeight() > 12) {
            model.zoomTo(chart.viewportOf(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()));
        }
        zoomBox.setVisible(false);
        zoomFrom = null;
    }

    private void zoomAbout(double paneX, double paneY, double factor) {
        withChart(chart -> {
            Rectangle2D area = chart.area();
            DoubleBinaryOperator towards = (centre, edge) -> centre + (edge - centre) * factor;
            model.zoomTo(chart.viewportOf(
                    towards.applyAsDouble(paneX, area.getMinX()),
                    towards.applyAsDouble(paneX, area.getMaxX()),
                    towards.applyAsDouble(paneY, area.getMinY()),
                    towards.applyAsDouble(paneY, area.getMaxY())));
        });
    }
}
