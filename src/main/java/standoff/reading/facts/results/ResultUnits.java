package standoff.reading.facts.results;

import java.util.Map;
import java.util.Set;
import standoff.units.Decibels;
import standoff.units.Figures;
import standoff.units.Gain;

/** The units of printed results, against mW, W/m², V/m, cm and plain factors. */
public final class ResultUnits {
    /** The unit of a margin given as the limit over the density. */
    public static final String TIMES = "times";

    public static final String FACTOR = "factor";

    /** The impedance of free space. */
    public static final double OHMS = 377;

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

    public static double of(String unit) {
        return IN_BASE_UNIT.getOrDefault(unit, 1.0);
    }

    public static double toBase(double value, String unit) {
        return (unit.startsWith("dB") ? Decibels.toFactor(value) : value) * of(unit);
    }

    public static double fromBase(double value, String unit) {
        return unit.startsWith("dB") ? Decibels.ofFactor(value / of(unit)) : value / of(unit);
    }

    /** A figure for a message. */
    public static String text(double value, String unit) {
        return Figures.significant(value, 4)
                + (Set.of(FACTOR, TIMES, "numeric", "").contains(unit) ? "" : " " + unit);
    }
}
