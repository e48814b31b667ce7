package standoff.rules;

import standoff.units.Figures;
import standoff.units.FrequencyRange;

/** The frequencies of one table row. Both edges belong to it unless the regulation says "above" or "under". */
public record Span(double lowMhz, double highMhz, boolean holdsLow, boolean holdsHigh) {
    static Span from(double lowMhz, double highMhz) {
        return new Span(lowMhz, highMhz, true, true);
    }

    static Span toUnder(double lowMhz, double highMhz) {
        return new Span(lowMhz, highMhz, true, false);
    }

    static Span above(double lowMhz, double highMhz) {
        return new Span(lowMhz, highMhz, false, true);
    }

    /** Whether any of the range lies in it. */
    public boolean touches(FrequencyRange range) {
        return reachesDownTo(range.highMhz()) && reachesUpTo(range.lowMhz());
    }

    boolean reachesDownTo(double mhz) {
        return holdsLow ? mhz >= lowMhz : mhz > lowMhz;
    }

    boolean reachesUpTo(double mhz) {
        return holdsHigh ? mhz <= highMhz : mhz < highMhz;
    }

    @Override
    public String toString() {
        return (holdsLow ? "" : ">") + Figures.plain(lowMhz) + "–" + (holdsHigh ? "" : "<") + Figures.plain(highMhz);
    }
}
