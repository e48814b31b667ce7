package standoff.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleEdge;

/** An axis of names, from the top down. Each is given in the longest of its forms that there is room for. */
final class NameAxis extends SymbolAxis {
    private static final double MOST_OF_WIDTH = 0.42;

    private final List<List<String>> forms;
    private final Palette palette;
    private List<String> shown = List.of();

    NameAxis(List<List<String>> forms, Palette palette) {
        super(null, forms.stream().map(each -> each.get(0)).toArray(String[]::new));
        this.forms = forms;
        this.palette = palette;
        setGridBandsVisible(false);
        setInverted(true);
    }

    @Override
    public AxisSpace reserveSpace(
            Graphics2D graphics, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
        Pen pen = new Pen(graphics, palette);
        double room = MOST_OF_WIDTH * area.getWidth();
        shown = forms.stream()
                .map(each -> pen.firstNarrowerThan(room, each.toArray(String[]::new))
                        .orElseGet(() -> pen.fitted(each.get(each.size() - 1), room)))
                .toList();
        return super.reserveSpace(graphics, plot, area, edge, space);
    }

    @Override
    public String valueToString(double value) {
        return value >= 0 && value < shown.size() ? shown.get((int) value) : "";
    }
}
