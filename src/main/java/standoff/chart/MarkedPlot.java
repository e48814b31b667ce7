package standoff.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.LineUtils;
import org.jfree.data.xy.DefaultXYDataset;

/** A plot in Standoff's style, with a gutter on its right for the legend and the labels of its lines. */
final class MarkedPlot extends XYPlot implements Plotted {
    private static final double TOP = 24;

    private final Palette palette;
    private final Viewport viewport;
    private final DefaultXYDataset curves = new DefaultXYDataset();
    private final XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
    private final Marks marks;
    private Rectangle2D area = new Rectangle2D.Double(0, 0, 1, 1);

    MarkedPlot(Palette palette, ValueAxis x, ValueAxis y, Viewport viewport) {
        super(null, x, y, null);
        this.palette = palette;
        this.viewport = viewport;
        this.marks = new Marks(this);
        x.setRange(viewport.left(), viewport.right());
        y.setRange(viewport.bottom(), viewport.top());
        for (ValueAxis axis : List.of(x, y)) {
            axis.setLabelFont(palette.font());
            axis.setTickLabelFont(palette.font());
            axis.setLabelPaint(palette.muted());
            axis.setTickLabelPaint(palette.muted());
            axis.setAxisLineVisible(false);
            axis.setTickMarksVisible(false);
        }
        x.setTickLabelInsets(new RectangleInsets(5, 2, 0, 2));
        lines.setDrawSeriesLineAsPath(true);
        setRenderer(lines);
        setDataset(curves);
        setSeriesRenderingOrder(SeriesRenderingOrder.REVERSE);
        setBackgroundPaint(null);
        setOutlinePaint(palette.grid());
        setDomainGridlinePaint(palette.grid());
        setRangeGridlinePaint(palette.grid());
        setDomainGridlineStroke(Palette.stroke(1, 0));
        setRangeGridlineStroke(Palette.stroke(1, 0));
        setAxisOffset(RectangleInsets.ZERO_INSETS);
    }

    /** Adds a line through the points, with a gap at any NaN. Earlier curves lie on top of later ones. */
    void curve(String label, Color colour, Stroke stroke, double[] xs, double[] ys) {
        int series = curves.getSeriesCount();
        curves.addSeries(series, new double[][] {xs, ys});
        lines.setSeriesPaint(series, colour, false);
        lines.setSeriesStroke(series, stroke, false);
        marks.legend(label, colour, stroke);
    }

    /** The straight pieces of every curve that lie on the plot, as it was last drawn. */
    List<Line2D> segments() {
        List<Line2D> segments = new ArrayList<>();
        for (int series = 0; series < curves.getSeriesCount(); series++) {
            for (int i = 1; i < curves.getItemCount(series); i++) {
                Line2D line = new Line2D.Double(
                        pixelX(curves.getXValue(series, i - 1)),
                        pixelY(curves.getYValue(series, i - 1)),
                        pixelX(curves.getXValue(series, i)),
                        pixelY(curves.getYValue(series, i)));
                if (Double.isFinite(line.getX1() + line.getY1() + line.getX2() + line.getY2())
                        && LineUtils.clipLine(line, area)) {
                    segments.add(line);
                }
            }
        }
        return segments;
    }

    /** Tints the plot between two values of x, under everything else. */
    void shade(double from, double to, Color colour) {
        addDomainMarker(new IntervalMarker(from, to, colour, Palette.stroke(0, 0), null, null, 1f), Layer.BACKGROUND);
    }

    /** Tints a box, under the curves. */
    void shade(double left, double right, double bottom, double top, Color colour) {
        lines.addAnnotation(
                new XYBoxAnnotation(left, bottom, right, top, Palette.stroke(1, 0), colour, colour), Layer.BACKGROUND);
    }

    @Override
    public void draw(
            Graphics2D graphics, Rectangle2D whole, Point2D anchor, PlotState parent, PlotRenderingInfo ignored) {
        double gutter = marks.gutterWidth(graphics, whole.getWidth());
        setNotify(false);
        setInsets(new RectangleInsets(TOP, 2, 2, gutter), false);
        PlotRenderingInfo info = new PlotRenderingInfo(new ChartRenderingInfo(null));
        super.draw(graphics, whole, anchor, parent, info);
        area = info.getDataArea();
        if (area.getWidth() > 40 && area.getHeight() > 20) {
            marks.draw(graphics, gutter);
        }
    }

    /** Shading lies under the grid, which JFreeChart would draw first. */
    @Override
    @SuppressWarnings({"rawtypes", "unchecked"}) // JFreeChart's signature
    protected void drawDomainGridlines(Graphics2D graphics, Rectangle2D dataArea, List ticks) {
        super.drawDomainMarkers(graphics, dataArea, 0, Layer.BACKGROUND);
        super.drawDomainGridlines(graphics, dataArea, ticks);
    }

    @Override
    protected void drawDomainMarkers(Graphics2D graphics, Rectangle2D dataArea, int index, Layer layer) {}

    @Override
    public Palette palette() {
        return palette;
    }

    @Override
    public Viewport viewport() {
        return viewport;
    }

    @Override
    public boolean inRows() {
        return getRangeAxis() instanceof NameAxis;
    }

    @Override
    public double handleWidth() {
        return 0;
    }

    @Override
    public List<String> labels() {
        return marks.labels();
    }

    Marks marks() {
        return marks;
    }

    @Override
    public Rectangle2D area() {
        return area;
    }

    @Override
    public double pixelX(double value) {
        return getDomainAxis().valueToJava2D(value, area, RectangleEdge.BOTTOM);
    }

    double pixelY(double value) {
        return getRangeAxis().valueToJava2D(value, area, RectangleEdge.LEFT);
    }

    @Override
    public double valueX(double pixel) {
        return getDomainAxis().java2DToValue(pixel, area, RectangleEdge.BOTTOM);
    }

    @Override
    public double valueY(double pixel) {
        return getRangeAxis().java2DToValue(pixel, area, RectangleEdge.LEFT);
    }
}
