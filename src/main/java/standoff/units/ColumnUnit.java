package standoff.units;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * The unit that suits the size of a column's figures.
 *
 * @param size one of it, in milliwatts or centimetres
 */
public record ColumnUnit(String symbol, double size) {
    public static final ColumnUnit METRES = new ColumnUnit("m", 100);

    /** Milliwatts, unless there is a power of 100 W or more. */
    public static ColumnUnit ofPowers(DoubleStream milliwatts) {
        DoubleSummaryStatistics all = milliwatts.filter(Double::isFinite).summaryStatistics();
        return all.getMax() < 1e5
                ? new ColumnUnit("mW", 1)
                : all.getMin() < 1e6 ? new ColumnUnit("W", 1e3) : new ColumnUnit("kW", 1e6);
    }

    /** The regulator's own, unless all are a metre or more, or one is ten. */
    public static ColumnUnit ofDistances(DoubleStream centimetres, ReportUnits usual) {
        DoubleSummaryStatistics all = centimetres.filter(cm -> cm > 0).summaryStatistics();
        return all.getMax() >= 1000 || (all.getCount() > 0 && all.getMin() >= 100)
                ? METRES
                : new ColumnUnit(usual.distanceUnit(), 1 / usual.distance(1));
    }

    public double of(double value) {
        return value / size;
    }
}
