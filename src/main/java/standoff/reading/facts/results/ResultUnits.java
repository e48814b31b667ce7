package standoff.reading.facts.results;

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

    private ResultUnits() {}

    public static double of(String unit) {
        return switch (unit) {
            case "W", "dBW" -> 1e3;
            case "µW", "mW/m²" -> 1e-3;
            case "kW" -> 1e6;
            case "dBd" -> Decibels.toFactor(Gain.DIPOLE_DBI);
            case "%", "µW/cm²" -> 0.01;
            case "mW/cm²" -> 10;
            case "W/cm²" -> 1e4;
            case "mm" -> 0.1;
            case "m" -> 100;
            case "in" -> 2.54;
            case "ft" -> 30.48;
            default -> 1;
        };
    }

    public static double toBase(double value, String unit) {
        return (unit.startsWith("dB") ? Decibels.toFactor(value) : value) * of(unit);
    }

    public static double fromBase(double value, String unit) {
        return unit.startsWith("dB") ? Decibels.ofFactor(value / of(unit)) : value / of(unit);
    }

    public static double convert(double value, String from, String to) {
        return from.equals(to) ? value : fromBase(toBase(value, from), to);
    }

    /** A figure for a message. */
    public static String text(double value, String unit) {
        return Figures.significant(value, 4)
                + (Set.of(FACTOR, TIMES, "numeric", "").contains(unit) ? "" : " " + unit);
    }
}
