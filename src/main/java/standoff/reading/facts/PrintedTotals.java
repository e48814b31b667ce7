package standoff.reading.facts;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import standoff.vocabulary.Numerals;

/** The results that a document's tables add up. Each shows that some of the rows transmit at once. */
final class PrintedTotals {
    private static final int MOST = 5;

    private PrintedTotals() {}

    static List<Sentence> in(Facts facts) {
        return facts.listings().stream()
                .flatMap(listing -> Stream.concat(inLines(listing), inColumns(listing)))
                .limit(MOST)
                .toList();
    }

    /** A line that adds up inputs as well is a spreadsheet's AutoSum. */
    private static Stream<Sentence> inLines(Listing listing) {
        List<Integer> inputs = listing.columns(header -> header.kind().input());
        return listing.sums().stream()
                .filter(sum ->
                        !sum.looks().hidden() && inputs.stream().map(sum::cell).noneMatch(Numerals::isValue))
                .map(sum -> new Sentence(text(sum), sum.place(), listing.section(), false));
    }

    private static String text(Entry line) {
        return line.cells().stream().filter(cell -> !cell.isEmpty()).distinct().collect(joining(" · "));
    }

    /** The highest figure of each column of totals, in a table that gives no rows. */
    private static Stream<Sentence> inColumns(Listing listing) {
        if (listing.purpose() == TablePurpose.BANDS || listing.purpose() == TablePurpose.LIMITS) {
            return Stream.empty();
        }
        return listing.columns(header -> header.says("[σ∑]*|sum|total") && !header.inDecibels()).stream()
                .flatMap(column -> listing.entries().stream()
                        .filter(entry -> !entry.looks().hidden() && Numerals.isValue(entry.cell(column)))
                        .max(comparingDouble(entry -> Numerals.roughly(entry.cell(column))))
                        .map(entry -> new Sentence(
                                listing.header(column).text() + ": " + entry.cell(column),
                                entry.place(column),
                                listing.section(),
                                false))
                        .stream());
    }
}
