package standoff.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import org.jfree.fx.FXGraphics2D;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.chart.Chart;
import standoff.chart.ChartInput;
import standoff.chart.ChartKind;
import standoff.chart.Palette;
import standoff.project.Device;

/** Draws the chart, at most once a frame however many changes there were. */
final class ChartSurface extends Region {
    /** AWT's fonts and JFreeChart take a while to load, so that is done beside the window's start and not in it. */
    private static final CompletableFuture<?> LIBRARIES = CompletableFuture.runAsync(
            () -> ChartKind.DENSITY
                    .of(new ChartInput(Assessment.of(Device.EMPTY), null, List.of(), Palette.light(), null))
                    .image(200, 200, 1),
            ChartSurface::inBackground);

    private final Supplier<Chart> source;
    private final Canvas canvas = new Canvas();
    private double sharpness = 1;
    private @Nullable Chart chart;
    private boolean stale = true;

    ChartSurface(Supplier<Chart> source) {
        this.source = source;
        getStyleClass().add("chart-canvas");
        getChildren().add(canvas);
        canvas.setManaged(false);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);

        var unused = LIBRARIES.whenComplete((done, failure) -> Platform.runLater(this::invalidate));
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "standoff-chart-libraries");
        thread.setDaemon(true);
        thread.start();
    }

    void invalidate() {
        stale = true;
        requestLayout();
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
        if ((!stale && !resized) || !LIBRARIES.isDone() || getWidth() < 50 || getHeight() < 50) {
            return;
        }
        stale = false;
        canvas.setWidth(getWidth() * sharpness);
        canvas.setHeight(getHeight() * sharpness);
        Chart drawn = source.get();
        var context = canvas.getGraphicsContext2D();
        context.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        context.save();
        FXGraphics2D graphics = new FXGraphics2D(context);
        graphics.scale(sharpness, sharpness);
        drawn.draw(graphics, getWidth(), getHeight());
        context.restore();
        chart = drawn;
        setAccessibleText("Chart. " + String.join(". ", drawn.labels()));
    }
}
