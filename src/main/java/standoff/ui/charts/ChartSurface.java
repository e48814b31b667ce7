package standoff.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import javafx.scene.text.FontSmoothingType;
import org.jfree.chart.fx.ChartCanvas;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.chart.Chart;
import standoff.chart.ChartInput;
import standoff.chart.ChartKind;
import standoff.chart.Palette;
import standoff.project.Device;

/** Hands JFreeChart's canvas a new chart, at most once a frame however many changes there were. */
final class ChartSurface extends Region {

    /** AWT's fonts and JFreeChart take a while to load, so that is done beside the window's start and not in it. */
    private static final CompletableFuture<?> LIBRARIES = CompletableFuture.runAsync(
            () -> ChartKind.DENSITY
                    .of(new ChartInput(Assessment.of(Device.EMPTY), null, List.of(), Palette.light(), null))
                    .image(200, 200, 1),
            ChartSurface::inBackground);

    private final Supplier<Chart> source;
    private final ChartCanvas canvas = new ChartCanvas(null);
    private double sharpness = 1;
    private @Nullable Chart chart;
    private boolean stale = true;

    ChartSurface(Supplier<Chart> source) {
        this.source = source;
        getStyleClass().add("chart-canvas");
        getChildren().add(canvas);
        canvas.setManaged(false);
        // Its own zooming would be lost with each new chart, so the pane around it takes the mouse.
        canvas.setMouseTransparent(true);
        canvas.getGraphicsContext2D().setFontSmoothingType(FontSmoothingType.GRAY);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        var unused = LIBRARIES.whenComplete((done, failure) -> Platform.runLater(this::invalidate));
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "standoff-chart-libraries");
        thread.setDaemon(true);
        thread.start();
    }

    /** The chart is drawn while JavaFX waits for the frame's turn, or else in that frame's layout. */
    void invalidate() {
        if (!stale && getScene() != null) {
            Platform.runLater(this::layoutChildren);
        }
        stale = true;
        setNeedsLayout(true);
    }

    Optional<Chart> chart() {
        return Optional.ofNullable(chart);
    }

    /** Draws at this many pixels to a point, for a view that is enlarged as a whole. */
    void sharpen(double factor) {
        sharpness = factor;
        canvas.getTransforms().setAll(new javafx.scene.transform.Scale(1 / factor, 1 / factor));
        invalidate();
    }

    @Override
    protected void layoutChildren() {
        boolean resized = canvas.getWidth() != getWidth() * sharpness || canvas.getHeight() != getHeight() * sharpness;
        if ((stale || resized) && LIBRARIES.isDone() && getWidth() >= 50 && getHeight() >= 50) {
            stale = false;
            if (resized) {
                canvas.setChart(null);
                canvas.setWidth(getWidth() * sharpness);
                canvas.setHeight(getHeight() * sharpness);
            }
            chart = source.get();
            canvas.setChart(chart.enlarged(sharpness));
            setAccessibleText("Chart. " + String.join(". ", chart.labels()));
        }
    }
}
