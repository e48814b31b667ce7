package standoff.chart;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The ranges of a chart's two axes. */
public record Viewport(double left, double right, double bottom, double top) {
    /** From left to right of a logarithmic axis, evenly. */
    DoubleStream steps(int count) {
        return IntStream.rangeClosed(0, count).mapToDouble(i -> left * Math.pow(right / left, (double) i / count));
    }
}
