package standoff.audit;

import java.util.Map;
import java.util.Set;
import standoff.units.Decibels;
import standoff.units.Figures;
import standoff.units.Gain;

/** The units of printed results, against mW, W/m², V/m, cm and plain factors. */
final class ResultUnits {
    /** The unit of a margin given as the limit over the density. */
    static final String TIMES = "times";

    static final String FACTOR = "factor";

    private static final Map<String, Double> IN_BASE_UNIT = Map.ofEntries(
            Map.entry("W", 1e3),
            Map.entry("µW", 1e-3),
            Map.entry("kW", 1e6),
            Map.entry("dBW", 1e3),
            Map.entry("dBd", Decibels.toFactor(Gain.DIPOLE_DBI)),
            Map.entry("%", 0.01),
            Map.entry("mW/cm²", 10.0),
            Map.entry("µW/cm²", 0.01),
            Map.entry("mW/m²", 1e-3),
            Map.entry("W/cm²", 1e4),
            Map.entry("mm", 0.1),
            Map.entry("m", 100.0),
            Map.entry("in", 2.54),
            Map.entry("ft", 30.48));

    private ResultUnits() {}

    static double of(String unit) {
        return IN_BASE_UNIT.getOrDefault(unit, 1.0);
    }

    static double toBase(double value, String unit) {
        return (unit.startsWith("dB") ? Decibels.toFactor(value) : value) * of(unit);
    }

    static double fromBase(double value, String unit) {
        return unit.startsWith("dB") ? Decibels.ofFactor(value / of(unit)) : value / of(unit);
    }

    /** A figure for a message. */
    static String text(double value, String unit) {
        return Figures.significant(value, 4)
                + (Set.of(FACTOR, TIMES, "numeric", "").contains(unit) ? "" : " " + unit);
    }
}
