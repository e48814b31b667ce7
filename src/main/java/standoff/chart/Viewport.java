package standoff.chart;

/** The ranges of a chart's two axes. */
public record Viewport(double left, double right, double bottom, double top) {}
