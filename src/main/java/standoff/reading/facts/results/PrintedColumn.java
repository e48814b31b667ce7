package standoff.reading.facts.results;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Listing;
import standoff.reading.facts.columns.ReadColumn;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;

/** A column as the results that it may print, whether or not its table also holds the inputs. */
public record PrintedColumn(ReadColumn read, ResultLabel label) {
    private static final Set<Meaning> OF_TOTALS =
            Set.of(Meaning.IGNORE, Meaning.PRINTED_RATIO, Meaning.PRINTED_DENSITY, Meaning.PRINTED_VERDICT);

    public static PrintedColumn of(ReadColumn read) {
        String unit = read.meaning().numeric() ? read.use().unit() : read.header.unit();
        return new PrintedColumn(read, ResultLabel.of(read.header, unit));
    }

    /** Whether a table that gives no rows prints results of those that others give. */
    public static boolean anyIn(Listing listing) {
        return switch (listing.purpose()) {
            case RESULTS -> true;
            case LIMITS, BANDS -> false;
            case INPUTS, UNKNOWN -> listing.section().sums() || listing.has(PrintedColumn::totals);
        };
    }

    public int index() {
        return read.index;
    }

    /** A cell that holds one number of its own, and no arithmetic. */
    public Optional<PrintedNumber> plainNumber(Entry entry) {
        String text = entry.cell(read.index);
        boolean plain = !entry.looks().spanned().contains(read.index) && !text.contains("=") && Cells.isFigure(text);
        return Optional.ofNullable(plain ? read.number(entry) : null);
    }

    public @Nullable PrintedVerdict verdict(Entry entry) {
        return PrintedVerdict.of(read.cell(entry), read.place(entry), label);
    }

    public boolean holdsTotals() {
        return totals(read.header);
    }

    private static boolean totals(Header header) {
        return Cue.SUM.in(header.words()) && !header.inDecibels() && OF_TOTALS.contains(header.kind());
    }

    /** Whether it is not read, and may hold results. */
    public boolean unexplained() {
        boolean result = read.kind() == Meaning.POWER || (read.kind().column() == null && !label.is(Cue.NO_RESULT));
        return result && read.meaning() == Meaning.IGNORE && !read.explained() && !read.hidden;
    }
}
