package standoff.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import standoff.units.Figures;
import standoff.units.Sizes;

/** A logarithmic axis whose labels are plain numbers. */
final class PlainLogAxis extends LogAxis {
    private static final int MOST_TICKS = 9;
    private static final double LABEL_WIDTH = 48;

    private final DoubleFunction<String> text;

    PlainLogAxis(String label) {
        this(label, value -> Figures.brief(value, 2));
    }

    /** For values in cm, each labelled in the unit that suits it. */
    static PlainLogAxis ofDistance() {
        return new PlainLogAxis("Distance", Sizes::distance);
    }

    PlainLogAxis(String label, DoubleFunction<String> text) {
        super(label);
        this.text = text;
        setSmallestValue(Double.MIN_NORMAL);
    }

    @Override
    public List<Tick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean horizontal = RectangleEdge.isTopOrBottom(edge);
        double low = Math.log10(getLowerBound());
        double high = Math.log10(getUpperBound());
        double room = Math.max(2, Math.min(MOST_TICKS, horizontal ? area.getWidth() / 66 : area.getHeight() / 28));
        double decades = high - low;
        double step = decades < 0.1 ? 0.1 : decades < 0.35 ? 0.5 : 1;
        double[] multiples = decades < 0.8
                ? DoubleStream.iterate(1, m -> m < 9.99, m -> m + step).toArray()
                : decades * 6 <= room
                        ? new double[] {1, 1.5, 2, 3, 5, 7}
                        : decades * 3 <= room ? new double[] {1, 2, 5} : new double[] {1};
        int every = (int) Math.max(1, Math.ceil(decades / room));
        List<Tick> ticks = new ArrayList<>();
        double free = Double.NEGATIVE_INFINITY;
        for (int decade = (int) Math.floor(low); decade <= high + 1e-9; decade++) {
            for (double multiple : multiples) {
                double value = multiple * Math.pow(10, decade);
                double at = area.getWidth() * Math.log10(value) / decades;
                if (decade % every == 0
                        && (!horizontal || at >= free)
                        && value >= getLowerBound() * 0.99999
                        && value <= getUpperBound() * 1.00001) {
                    free = at + LABEL_WIDTH;
                    ticks.add(new NumberTick(
                            TickType.MAJOR,
                            value,
                            text.apply(value),
                            horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT,
                            TextAnchor.CENTER,
                            0));
                }
            }
        }
        return ticks;
    }

    /** The greatest of 1, 2 or 5 times a power of ten that is not above the value. */
    static double roundDown(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value * 1.000001)));
        double multiple = value * 1.000001 / decade;
        return decade * (multiple >= 5 ? 5 : multiple >= 2 ? 2 : 1);
    }

    /** The least of 1, 2 or 5 times a power of ten that is not below the value. */
    static double roundUp(double value) {
        return 1 / roundDown(1 / value);
    }

    /** Whole decades around the values, at most {@code most} of them, counted down from the largest. */
    static Viewport fit(double left, double right, DoubleStream values, int most) {
        DoubleSummaryStatistics range =
                values.filter(value -> value > 0 && Double.isFinite(value)).summaryStatistics();
        double top = range.getCount() == 0 ? 1 : Math.ceil(Math.log10(range.getMax() * 1.2));
        double bottom = range.getCount() == 0 ? -1 : Math.floor(Math.log10(range.getMin() / 1.2));
        return new Viewport(
                left, right, Math.pow(10, Math.max(top - most, Math.min(top - 2, bottom))), Math.pow(10, top));
    }
}
