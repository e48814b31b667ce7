package standoff.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.BiFunction;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.Plot;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Summary;
import standoff.assessment.Zone;

/** A chart ready to draw. Once it is drawn, it can say what lies under a point. */
public final class Chart {
    private final JFreeChart chart;
    private final Plotted plot;
    private final BiFunction<Double, Double, List<String>> reader;
    private final double markerCm;

    /**
     * Wraps a finished plot.
     *
     * @param reader the values at a point of the plot, as lines of text
     * @param markerCm the distance that can be dragged, or NaN
     */
    <P extends Plot & Plotted> Chart(P plot, BiFunction<Double, Double, List<String>> reader, double markerCm) {
        this.plot = plot;
        this.reader = reader;
        this.markerCm = markerCm;
        this.chart = new JFreeChart(null, plot.palette().font(), plot, false);
        chart.setBackgroundPaint(plot.palette().background());
    }

    /** The zone. {@code held} keeps its scale during a drag, and is otherwise null. */
    public static Chart of(Zone zone, Palette palette, @Nullable Viewport held) {
        return new Chart(
                new ZonePlot(zone, palette, held), (x, y) -> List.of(), zone.movable() ? zone.personCm() : Double.NaN);
    }

    /** Empty axes with a sentence on them. */
    static Chart saying(String message, Palette palette) {
        return saying(message, palette, List.of());
    }

    /** The same, with the verdicts that are not a pass. */
    static Chart saying(String message, Palette palette, List<Summary> summaries) {
        MarkedPlot plot = new MarkedPlot(palette, new NumberAxis(), new NumberAxis(), new Viewport(0, 1, 0, 1));
        plot.getDomainAxis().setVisible(false);
        plot.getRangeAxis().setVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.marks().notice(message, palette.muted());
        if (!summaries.isEmpty()) {
            ChartKind.addVerdicts(plot, summaries);
        }
        return new Chart(plot, (x, y) -> List.of(), Double.NaN);
    }

    /** Whether it is a picture, which needs more height than a curve. */
    public boolean isScene() {
        return plot instanceof ZonePlot;
    }

    public void draw(Graphics2D graphics, double width, double height) {
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    }

    /** For a canvas that has its own background, with {@code scale} pixels to a point. */
    public JFreeChart enlarged(double scale) {
        chart.setBackgroundPaint(null);
        return new JFreeChart(null, plot.palette().font(), chart.getPlot(), false) {
            @Override
            public void draw(Graphics2D graphics, Rectangle2D area, Point2D anchor, ChartRenderingInfo info) {
                // ChartCanvas 2.0 restores its context after a drawing, while its FXGraphics2D skips what it believes
                // is set already.
                graphics.setFont(plot.palette().font().deriveFont(1f));
                graphics.setPaint(Color.MAGENTA);
                graphics.setStroke(new BasicStroke(0.1f));
                graphics.scale(scale, scale);
                chart.draw(graphics, new Rectangle2D.Double(0, 0, area.getWidth() / scale, area.getHeight() / scale));
                graphics.scale(1 / scale, 1 / scale);
            }
        };
    }

    /** Drawn at this size in points, with {@code scale} pixels to a point. */
    public BufferedImage image(int width, int height, double scale) {
        BufferedImage image = new BufferedImage(
                (int) Math.round(width * scale), (int) Math.round(height * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.scale(scale, scale);
        draw(graphics, width, height);
        graphics.dispose();
        return image;
    }

    /** The area inside the axes, in the coordinates that it was drawn in. */
    public Rectangle2D area() {
        return plot.area();
    }

    public Viewport viewport() {
        return plot.viewport();
    }

    /** The viewport that this part of the drawing shows. */
    public Viewport viewportOf(double left, double right, double top, double bottom) {
        boolean rows = plot.inRows();
        return new Viewport(
                plot.valueX(left),
                plot.valueX(right),
                rows ? viewport().bottom() : plot.valueY(bottom),
                rows ? viewport().top() : plot.valueY(top));
    }

    public double valueAt(double x) {
        return plot.valueX(x);
    }

    /** Where the evaluated distance is drawn, or NaN if this chart has none. */
    public double markerX() {
        return plot.pixelX(markerCm);
    }

    /** How far to the right of that a drag can take hold. */
    public double handleWidth() {
        return plot.handleWidth();
    }

    /** The values under a point of the drawing. */
    public List<String> readOff(double x, double y) {
        return reader.apply(plot.valueX(x), plot.valueY(y));
    }

    /** Every label on the chart, for those who cannot see it. */
    public List<String> labels() {
        return plot.labels();
    }
}
