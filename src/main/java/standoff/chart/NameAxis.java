package standoff.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;

/** An axis of names, from the top down. Each is given in the longest of its forms that there is room for. */
final class NameAxis extends SymbolAxis {
    private static final double MOST_OF_WIDTH = 0.42;
    private static final double GAP = 6;

    private final List<List<String>> forms;
    private final Palette palette;
    private List<Pen.Fitted> shown = List.of();

    NameAxis(List<List<String>> forms, Palette palette) {
        super(null, forms.stream().map(each -> each.get(0)).toArray(String[]::new));
        this.forms = forms;
        this.palette = palette;
        setGridBandsVisible(false);
        setInverted(true);
        setTickLabelsVisible(false);
    }

    @Override
    public AxisSpace reserveSpace(
            Graphics2D graphics, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
        Pen pen = new Pen(graphics, palette);
        double room = MOST_OF_WIDTH * area.getWidth();
        shown = forms.stream()
                .map(each -> pen.fitted(
                        pen.firstNarrowerThan(room, each.toArray(String[]::new)).orElse(each.get(each.size() - 1)),
                        room))
                .toList();
        AxisSpace taken = super.reserveSpace(graphics, plot, area, edge, space);
        taken.add(shown.stream().mapToDouble(Pen.Fitted::width).max().orElse(0) + GAP, edge);
        return taken;
    }

    /** The names are written with a pen, which sets any script rightly. One that would run into the last is left out. */
    @Override
    public AxisState draw(
            Graphics2D graphics,
            double cursor,
            Rectangle2D plotArea,
            Rectangle2D dataArea,
            RectangleEdge edge,
            PlotRenderingInfo info) {
        double last = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < shown.size(); i++) {
            Pen.Fitted name = shown.get(i);
            double y = valueToJava2D(i, dataArea, edge);
            if (y - last >= palette.font().getSize2D()) {
                new Pen(graphics, name.pen().palette())
                        .text(name.text(), cursor - GAP - name.width(), y, (Color) getTickLabelPaint());
                last = y;
            }
        }
        return super.draw(graphics, cursor, plotArea, dataArea, edge, info);
    }
}
