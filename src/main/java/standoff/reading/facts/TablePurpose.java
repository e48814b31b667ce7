package standoff.reading.facts;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** What a table is for. */
public enum TablePurpose {
    /** Rows with a power each. */
    BANDS,
    /** Gains, distances or frequencies of rows that stand elsewhere. */
    INPUTS,
    /** Results of rows that stand elsewhere. */
    RESULTS,
    /** A regulator's limits or thresholds. */
    LIMITS,
    UNKNOWN;

    /** The rows of the threshold grids of KDB 447498 and RSS-102, in MHz. */
    private static final Set<Double> GRID_MHZ = Set.of(
            100.0, 150.0, 300.0, 450.0, 835.0, 900.0, 1500.0, 1900.0, 2450.0, 3500.0, 3600.0, 5200.0, 5400.0, 5800.0);

    private static final Pattern FORMULA =
            Pattern.compile("(?i).*(?:\\d ?[/*·×x]? ?[√(]?f(?![a-z])|(?<![a-z])f ?/ ?\\d).*");
    private static final int SAMPLE = 40;

    static TablePurpose of(Listing listing) {
        List<Entry> sample =
                listing.entries().subList(0, Math.min(SAMPLE, listing.entries().size()));
        boolean power = listing.has(Meaning.POWER)
                || (listing.has(Meaning.FREQUENCY)
                        && listing.has(header -> header.kind().measurement()))
                || holdsTargets(listing, sample);
        boolean printed =
                listing.has(header -> header.kind().printed() && header.kind().numeric());
        boolean named = listing.has(Meaning.RADIO) || listing.has(Meaning.MODE) || listing.has(Meaning.GAIN);
        boolean exclusionLevels = !listing.has(Meaning.GAIN)
                && !listing.has(Meaning.FREQUENCY)
                && listing.has(header -> header.says("sar limit|sar ?max"))
                && listing.has(header -> header.says("p ?max"));
        if (listing.has(header -> header.says(Term.UNCERTAINTY))
                && !listing.has(Meaning.GAIN)
                && !printed
                && !listing.has(header -> header.inUnitOf(Meaning.POWER))) {
            return UNKNOWN;
        }
        if (holdsRangesOfLimits(listing, sample) && !(power && listing.has(Meaning.GAIN))) {
            return LIMITS;
        }
        if ((!named || exclusionLevels) && (isGrid(sample) || quotesLimits(listing, sample, power))) {
            return LIMITS;
        }
        if (power) {
            return BANDS;
        }
        if (printed) {
            return RESULTS;
        }
        return listing.has(header -> header.kind().numeric()) ? INPUTS : UNKNOWN;
    }

    private static boolean holdsRangesOfLimits(Listing listing, List<Entry> sample) {
        int column = Math.max(0, listing.first(Meaning.FREQUENCY));

        return sample.stream()
                                .map(entry -> entry.cell(column))
                                .filter(cell -> cell.matches("(?s).*\\d ?(?:[kMG]Hz)? ?(?:[-–—~]+|to) ?\\d.*"))
                                .filter(cell -> Frequencies.ofLimits(Frequencies.range(cell, listing.header(column))))
                                .count()
                        * 2
                >= sample.size();
    }

    /** Whether it has what looks like a frequency or a radio's name, and a column of figures that nothing explains. */
    public static boolean mayHoldPowers(Listing listing) {
        List<Entry> sample =
                listing.entries().subList(0, Math.min(SAMPLE, listing.entries().size()));
        long unexplained = listing.columns(TablePurpose::explainsNothing).stream()
                .filter(column -> 2
                                * listing.cells(column)
                                        .limit(SAMPLE)
                                        .filter(Numerals::isBare)
                                        .count()
                        > sample.size())
                .count();
        boolean named = sample.stream()
                .anyMatch(entry ->
                        !listing.name(entry).ownSubject().technologies().isEmpty());
        return listing.purpose() == UNKNOWN
                ? unexplained > (named ? 0 : 1)
                        && (named
                                || sample.stream()
                                        .flatMap(entry -> entry.cells().stream())
                                        .anyMatch(cell -> Numerals.roughly(cell) >= 100))
                : unexplained > 0 && (listing.has(Meaning.FREQUENCY) || listing.has(Meaning.GAIN));
    }

    private static boolean explainsNothing(Header header) {
        return !header.recognised()
                && !header.understood()
                && !header.foreign()
                && !header.says(Term.WEAK_LABEL)
                && !header.says(Term.NOT_READ);
    }

    /** A "tolerance" whose cells read 8±1 holds the power as well. */
    private static boolean holdsTargets(Listing listing, List<Entry> sample) {
        int column = listing.first(Meaning.TOLERANCE);
        return column >= 0
                && (listing.header(column).unit().equals("dBm")
                        || sample.stream().anyMatch(entry -> Cells.holdsPlusMinus(entry.cell(column))));
    }

    static boolean isGrid(List<Entry> sample) {
        List<Double> firsts = sample.stream()
                .map(entry -> Numerals.roughly(entry.cell(0).replaceFirst("^[≤<=\\s]+", "")))
                .filter(GRID_MHZ::contains)
                .distinct()
                .toList();
        return firsts.size() >= 5
                && firsts.contains(835.0)
                && 2 * firsts.size() > Math.min(sample.size(), 14)
                && sample.get(sample.size() - 1).cells().size() > 4;
    }

    private static boolean quotesLimits(Listing listing, List<Entry> sample, boolean power) {
        List<String> cells = sample.stream()
                .flatMap(entry -> entry.cells().stream())
                .map(Texts::folded)
                .toList();
        if (!listing.has(Meaning.FREQUENCY)) {
            return cells.stream().filter(Term.BODY_PART::in).count() > 1
                    || (!power
                            && cells.stream()
                                    .anyMatch(cell -> FORMULA.matcher(cell).matches()));
        }
        boolean averaging = listing.has(header -> header.says(Term.LIMITS_TABLE));
        boolean thresholds = listing.has(Meaning.PRINTED_THRESHOLD);
        return cells.stream().anyMatch(cell -> FORMULA.matcher(cell).matches())
                || (!power && (averaging || thresholds));
    }
}
