package standoff.audit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import standoff.rules.Exemption;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.units.FrequencyRange;

/** The figures of an exemption that a lab may rightly print. The first is the rule's own; it is NaN if none applies. */
final class Exemptions {
    /** The rows of the threshold grids of KDB 447498 and RSS-102, in MHz. */
    private static final NavigableSet<Double> GRID_MHZ = new TreeSet<>(
            List.of(150.0, 300.0, 450.0, 835.0, 900.0, 1500.0, 1900.0, 2450.0, 3500.0, 3600.0, 5200.0, 5400.0, 5800.0));

    private static final double GRID_STEP_CM = 0.5;

    private Exemptions() {}

    /** A lab may take a higher power than the rule asks for, or the conducted one where it knows no other. */
    static DoubleStream compared(PrintedColumn column, Exposure exposure) {
        ExemptionResult result = column.exempt(exposure);
        if (result == null) {
            return DoubleStream.of(Double.NaN);
        }
        double own = Double.isNaN(result.powerMw()) ? exposure.eirpMw() : result.powerMw();
        return DoubleStream.concat(
                DoubleStream.of(own),
                DoubleStream.of(exposure.erpMw(), exposure.eirpMw(), exposure.powerMw())
                        .filter(mw -> mw > own));
    }

    /** Raw or rounded, unless the verdict differs. */
    static DoubleStream exclusions(PrintedColumn column, Exposure exposure) {
        ExemptionResult result = column.exempt(exposure);
        if (result == null || result.rounded() == null) {
            return DoubleStream.of(Double.NaN);
        }
        return compared(column, exposure).flatMap(mw -> {
            ExemptionResult.Rounded rounded = requireNonNull(
                    result.exemption().check(exposure.withPowers(mw, mw)).rounded());
            double ofWholeMw = Math.floor(mw + 0.5) / rounded.distanceMm() * Math.sqrt(rounded.frequencyGhz());
            boolean differs = (rounded.rawValue() <= rounded.limit()) != (rounded.value() <= rounded.limit());
            return differs && !column.header().says("unrounded|raw")
                    ? DoubleStream.of(rounded.value(), ofWholeMw)
                    : DoubleStream.of(rounded.rawValue(), rounded.value(), ofWholeMw);
        });
    }

    /** From a grid, a lab may read the next row that is no higher, or go between two columns. */
    static DoubleStream thresholds(PrintedColumn column, String unit, Exposure exposure) {
        ExemptionResult result = column.exempt(exposure);
        if (result == null) {
            return DoubleStream.of(Double.NaN);
        }
        Exemption exemption = result.exemption();
        if (unit.equals(Scale.FACTOR)) {
            ExemptionResult.Rounded rounded = exemption.outOfScope(exposure.at(0.5)) == null
                    ? exemption.check(exposure.at(0.5)).rounded()
                    : null;
            return DoubleStream.of(rounded == null ? Double.NaN : rounded.limit());
        }
        double own = result.threshold().milliwatts();
        if (!exemption.tabulated()) {
            return DoubleStream.of(own);
        }
        DoubleStream rows = Stream.of(
                        GRID_MHZ.floor(exposure.frequency().lowMhz()),
                        GRID_MHZ.ceiling(exposure.frequency().highMhz()))
                .filter(Objects::nonNull)
                .mapToDouble(mhz -> at(exemption, exposure, FrequencyRange.ofMhz(mhz, mhz), exposure.distanceCm()))
                .filter(mw -> mw <= own * 1.02);
        double below = Math.floor(exposure.distanceCm() / GRID_STEP_CM) * GRID_STEP_CM;
        double near = at(exemption, exposure, exposure.frequency(), below);
        double far = at(exemption, exposure, exposure.frequency(), below + GRID_STEP_CM);
        return DoubleStream.concat(
                DoubleStream.of(own, near + (far - near) * (exposure.distanceCm() - below) / GRID_STEP_CM), rows);
    }

    static double at(Exemption exemption, Exposure exposure, FrequencyRange frequency, double cm) {
        Exposure moved = new Exposure(frequency, cm, 1, 1, exposure.tier(), exposure.extremity());
        return exemption.outOfScope(moved) == null ? exemption.threshold(moved).milliwatts() : Double.NaN;
    }
}
