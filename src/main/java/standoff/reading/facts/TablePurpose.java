package standoff.reading.facts;

import static java.util.stream.Collectors.toSet;
import static standoff.units.Lists.those;

import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import standoff.units.DecimalMark;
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
    public static final NavigableSet<Double> GRID_MHZ = Collections.unmodifiableNavigableSet(new TreeSet<>(List.of(
            100.0, 150.0, 300.0, 450.0, 835.0, 900.0, 1500.0, 1900.0, 2450.0, 3500.0, 3600.0, 5200.0, 5400.0, 5800.0)));

    private static final Pattern FORMULA =
            Pattern.compile("(?i).*(?:\\d ?[/*·×x]? ?[√(]?f(?![a-z])|(?<![a-z])f ?/ ?\\d).*");
    private static final int SAMPLE = 40;

    static TablePurpose of(Listing listing) {
        boolean gain = listing.has(Meaning.GAIN);
        boolean measured = listing.has(Meaning.FREQUENCY)
                && listing.has(header -> header.kind().measurement());
        boolean power = listing.has(Meaning.POWER) || measured || holdsTargets(listing);
        boolean printed = listing.has(header -> header.kind().printedFigure());
        boolean named = listing.has(Meaning.RADIO) || listing.has(Meaning.MODE) || gain;
        boolean bare = !gain && !listing.has(Meaning.FREQUENCY);
        boolean levels = bare && listing.says("sar limit|sar ?max") && listing.says("p ?max");
        boolean telling = gain || printed || listing.has(each -> each.inUnitOf(Meaning.POWER));
        if (!telling && listing.says(Term.UNCERTAINTY.alternatives())) {
            return UNKNOWN;
        }
        if ((holdsRangesOfLimits(listing) && !(power && gain))
                || ((!named || levels) && (isGrid(listing.sample(SAMPLE)) || quotesLimits(listing, power)))) {
            return LIMITS;
        }
        return power
                ? BANDS
                : printed ? RESULTS : listing.has(header -> header.kind().numeric()) ? INPUTS : UNKNOWN;
    }

    /** What share of a column's first cells pass a test. */
    private static double share(Listing listing, int column, Predicate<String> test) {
        List<Entry> sample = listing.sample(SAMPLE);
        return (double) those(sample, entry -> test.test(entry.cell(column))).size() / sample.size();
    }

    private static boolean holdsRangesOfLimits(Listing listing) {
        int column = Math.max(0, listing.first(Meaning.FREQUENCY));
        Predicate<String> range = cell -> cell.matches("(?s).*\\d ?(?:[kMG]Hz)? ?(?:[-–—~]+|to) ?\\d.*");
        Predicate<String> ofLimits =
                cell -> Frequencies.ofLimits(Cells.frequency(cell, listing.header(column), DecimalMark.POINT));
        return share(listing, column, range.and(ofLimits)) >= 0.5;
    }

    /** Whether it has what looks like a frequency or a radio's name, and a column of figures that nothing explains. */
    public static boolean mayHoldPowers(Listing listing) {
        List<Integer> unknown = listing.columns(TablePurpose::explainsNothing);
        int unexplained = those(unknown, column -> share(listing, column, Numerals::isBare) > 0.5)
                .size();
        boolean named = listing.sample(SAMPLE).stream()
                .anyMatch(entry -> listing.name(entry).ownSubject().hasTechnology());
        boolean megahertz = listing.firstCells(SAMPLE).anyMatch(cell -> Numerals.roughly(cell) >= 100);
        return listing.purpose() == UNKNOWN
                ? unexplained > (named ? 0 : 1) && (named || megahertz)
                : unexplained > 0 && (listing.has(Meaning.FREQUENCY) || listing.has(Meaning.GAIN));
    }

    private static boolean explainsNothing(Header header) {
        boolean known = header.recognised() || header.understood() || header.foreign();
        return !known && !header.says(Term.WEAK_LABEL) && !header.says(Term.NOT_READ);
    }

    /** A "tolerance" whose cells read 8±1 holds the power as well. */
    private static boolean holdsTargets(Listing listing) {
        int column = listing.first(Meaning.TOLERANCE);
        return column >= 0
                && (listing.header(column).unit().equals("dBm") || share(listing, column, Cells::holdsPlusMinus) > 0);
    }

    static boolean isGrid(List<Entry> sample) {
        Set<Double> firsts = sample.stream()
                .map(entry -> Numerals.roughly(entry.cell(0).replaceFirst("^[≤<=\\s]+", "")))
                .filter(GRID_MHZ::contains)
                .collect(toSet());
        boolean wide = sample.get(sample.size() - 1).cells().size() > 4;
        return wide && firsts.size() >= 5 && firsts.contains(835.0) && 2 * firsts.size() > Math.min(sample.size(), 14);
    }

    private static boolean quotesLimits(Listing listing, boolean power) {
        List<String> cells = listing.firstCells(SAMPLE).map(Texts::folded).toList();
        boolean formula = cells.stream().anyMatch(FORMULA.asMatchPredicate());
        boolean rule = listing.has(header -> header.says(Term.LIMITS_TABLE)) || listing.has(Meaning.PRINTED_THRESHOLD);
        return listing.has(Meaning.FREQUENCY)
                ? formula || (!power && rule)
                : those(cells, Term.BODY_PART::in).size() > 1 || (!power && formula);
    }
}
