package standoff.reading.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.files.ResultsCsv;
import standoff.reading.document.Line;
import standoff.units.Decibels;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** Tells what a line that is called a total is. Its figures decide, and where they do not, the user does. */
final class TotalLines {
    /** What a line under a header is. */
    enum Role {
        ROW,
        /** Each of its figures is the sum of its column, as a spreadsheet's AutoSum gives. */
        COLUMN_SUMS,
        /** It adds up the results of several radios. */
        SUM_OF_RESULTS,
        /** One transmission from all the antennas above it: a row of their radio, at their frequency. */
        ALL_CHAINS,
        /** It has a power that the rows above do not explain. */
        UNEXPLAINED
    }

    private static final Pattern CALLED = Pattern.compile(
            "(?is)(?:\\S+ ){0,3}(?:sum|total|totals|subtotal|summation|simultaneous|combined|mimo|[Σ∑]|max(?:imum)?|worst.case)(?![a-z]).*");
    private static final Pattern ALONE = Pattern.compile("(?i)(?:sum|(?:sub|grand )?totals?):*");
    private static final int MOST_CHAINS = 8;

    private final Listing listing;
    private final int radio;
    private final int frequency;
    private final int power;

    TotalLines(Listing listing) {
        this.listing = listing;
        this.radio = listing.first(Meaning.RADIO);
        this.frequency = listing.first(Meaning.FREQUENCY);
        this.power = listing.first(Meaning.POWER);
    }

    private static boolean holdsValue(Line line, int column) {
        return column >= 0 && Numerals.isValue(line.cell(column));
    }

    private static boolean alone(String cell) {
        return ALONE.matcher(cell).matches();
    }

    Role of(Line line) {
        if (holdsValue(line, frequency)) {
            boolean inRadio =
                    radio >= 0 && alone(line.cell(radio)) && !listing.has(header -> ResultsCsv.isResult(header.text()));
            return (inRadio || (radio != 0 && alone(line.cell(0)))) && sumsItsColumns(line)
                    ? Role.COLUMN_SUMS
                    : !inRadio ? Role.ROW : addsChains(line) ? Role.ALL_CHAINS : Role.UNEXPLAINED;
        }
        List<String> filled = line.texts();
        String names = filled.get(0);
        boolean several =
                names.contains("+") && Subject.of(names).technologies().size() > 1;
        if (several && listing.entries().size() > 1) {
            return Role.SUM_OF_RESULTS;
        }
        boolean numbered = Numerals.isPlain(names) && power < 0;
        if (filled.size() < 2 || numbered || filled.stream().limit(2).noneMatch(CALLED.asMatchPredicate())) {
            return Role.ROW;
        }
        if (!holdsValue(line, power)) {
            String at = frequency < 0 ? "" : line.cell(frequency);
            boolean none =
                    Texts.meansEmpty(at) || alone(at) || line.looks().spanned().contains(frequency);
            boolean sum = power < 0 || (frequency < 0 ? Term.SUM.in(Texts.folded(line.text())) : none);
            return !sum ? Role.ROW : sumsItsColumns(line) ? Role.COLUMN_SUMS : Role.SUM_OF_RESULTS;
        }
        if (filled.stream().limit(2).noneMatch(TotalLines::alone)) {
            return Term.TOTAL.in(Texts.folded(line.text())) && ofTheRadioAbove(line) ? Role.ALL_CHAINS : Role.ROW;
        }
        Role otherwise = addsPowers(line, listing.entries().size()) ? Role.SUM_OF_RESULTS : Role.UNEXPLAINED;
        return sumsItsColumns(line) ? Role.COLUMN_SUMS : addsChains(line) ? Role.ALL_CHAINS : otherwise;
    }

    /** The line's cells as a row, with the frequency above if it has none. All the chains are a mode of their radio. */
    List<String> asRow(Line line, Role role) {
        List<String> cells = new ArrayList<>(line.cells());
        boolean lacks = frequency >= 0
                && frequency < cells.size()
                && (cells.get(frequency).isEmpty() || alone(cells.get(frequency)));
        if (lacks && !listing.entries().isEmpty()) {
            cells.set(frequency, last().cell(frequency));
        }
        if (role == Role.ALL_CHAINS && radio >= 0 && alone(line.cell(radio))) {
            int mode = listing.first(Meaning.MODE);
            cells.set(radio, "");
            if (mode >= 0 && mode < cells.size()) {
                cells.set(mode, (line.cell(radio) + " " + line.cell(mode)).strip());
            }
        }
        return cells;
    }

    private Entry last() {
        return listing.entries().get(listing.entries().size() - 1);
    }

    private boolean ofTheRadioAbove(Line line) {
        Set<Technology> named = Subject.of(line.text()).technologies();
        return !listing.entries().isEmpty()
                && sameRadio(line::cell, last())
                && listing.name(last()).subject().technologies().containsAll(named);
    }

    private boolean sameRadio(IntFunction<String> cells, Entry above) {
        return radio < 0 || cells.apply(radio).isEmpty() || cells.apply(radio).equals(above.cell(radio));
    }

    private boolean sumsItsColumns(Line line) {
        Predicate<Integer> sums = i -> !holdsValue(line, i)
                || (i < listing.width() && Math.abs(Numerals.roughly(line.cell(i)) - sum(i)) < 0.006);
        // In watts the sum of a column is also the power of all its antennas.
        boolean watts = power >= 0 && listing.header(power).inWatts() && frequency >= 0;
        return listing.entries().size() > 1
                && line.filled().stream().allMatch(sums)
                && !(watts && !sumsFrequencies(line) && addsChains(line));
    }

    private double sum(int column) {
        Stream<String> values = listing.cells(column).filter(Numerals::isValue);
        return values.mapToDouble(Numerals::roughly).sum();
    }

    private boolean sumsFrequencies(Line line) {
        return holdsValue(line, frequency) && !line.cell(frequency).equals(last().cell(frequency));
    }

    /** Whether the last few rows are one transmission from several antennas, and this line has their power. */
    private boolean addsChains(Line line) {
        List<Entry> entries = listing.entries();
        if (entries.size() < 2 || !holdsValue(line, power)) {
            return false;
        }
        Entry other = entries.get(entries.size() - 2);

        boolean antennas =
                !listing.name(last()).subject().marks(Subject.Aspect.ANTENNA).isEmpty();
        return sameRadio(last()::cell, other)
                && (antennas || (frequency >= 0 && last().cell(frequency).equals(other.cell(frequency))))
                && IntStream.rangeClosed(2, Math.min(MOST_CHAINS, entries.size()))
                        .anyMatch(count -> addsPowers(line, count));
    }

    private boolean addsPowers(Line line, int count) {
        boolean watts = listing.header(power).inWatts();
        ToDoubleFunction<String> linear =
                cell -> watts ? Numerals.roughly(cell) : Decibels.toFactor(Numerals.roughly(cell));
        long others = listing.entries().size() - (long) count;
        double sum = listing.cells(power).skip(others).mapToDouble(linear).sum();
        return count > 1
                && Math.abs(Decibels.ofFactor(linear.applyAsDouble(line.cell(power)) / sum))
                        < 2 * Decibels.PRINTED_STEP;
    }
}
