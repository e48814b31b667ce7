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
import org.jfree.chart.axis.SymbolAxis;
import standoff.assessment.Summary;

/** A chart ready to draw. Once it is drawn, it can say what lies under a point. */
public final class Chart {
    private final JFreeChart chart;
    private final MarkedPlot plot;
    private final BiFunction<Double, Double, List<String>> reader;
    private final double markerCm;

    /**
     * Wraps a finished plot.
     *
     * @param reader the values at a point of the plot, as lines of text
     * @param markerCm the distance that can be dragged, or NaN
     */
    Chart(MarkedPlot plot, BiFunction<Double, Double, List<String>> reader, double markerCm) {
        this.plot = plot;
        this.reader = reader;
        this.markerCm = markerCm;
        this.chart = new JFreeChart(null, plot.palette().font(), plot, false);
        chart.setBackgroundPaint(plot.palette().background());
    }

    /** Empty axes with a sentence on them. */
    static Chart saying(String message, Palette palette) {
        MarkedPlot plot = new MarkedPlot(palette, new NumberAxis(), new NumberAxis(), new Viewport(0, 1, 0, 1));
        plot.getDomainAxis().setVisible(false);
        plot.getRangeAxis().setVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.marks().notice(message, palette.muted());
        return new Chart(plot, (x, y) -> List.of(), Double.NaN);
    }

    void addVerdicts(List<Summary> summaries) {
        ChartKind.addVerdicts(plot, summaries);
    }

    public void draw(Graphics2D graphics, double width, double height) {
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    }

    /** For a canvas that has its own background, with {@code scale} pixels to a point. */
    public JFreeChart enlarged(double scale) {
        chart.setBackgroundPaint(null);
        return new JFreeChart(null, plot.palette().font(), plot, false) {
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
        boolean rows = plot.getRangeAxis() instanceof SymbolAxis;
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

    /** The values under a point of the drawing. */
    public List<String> readOff(double x, double y) {
        return reader.apply(plot.valueX(x), plot.valueY(y));
    }

    /** Every label on the chart, for those who cannot see it. */
    public List<String> labels() {
        return plot.marks().labels();
    }
}
