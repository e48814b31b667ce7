package standoff.reading.facts;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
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
        return listing.sums().stream()
                .filter(sum -> !sum.looks().hidden())
                .filter(sum -> IntStream.range(0, listing.headers().size())
                        .noneMatch(column ->
                                listing.headers().get(column).kind().input() && Numerals.isValue(sum.cell(column))))
                .map(sum -> new Sentence(
                        sum.cells().stream()
                                .filter(cell -> !cell.isEmpty())
                                .distinct()
                                .collect(joining(" · ")),
                        sum.place(),
                        listing.section(),
                        false));
    }

    /** The highest figure of each column of totals, in a table that gives no rows. */
    private static Stream<Sentence> inColumns(Listing listing) {
        return IntStream.range(
                        0,
                        listing.purpose() == TablePurpose.BANDS || listing.purpose() == TablePurpose.LIMITS
                                ? 0
                                : listing.headers().size())
                .filter(column -> listing.headers().get(column).says("[σ∑]*|sum|total")
                        && !listing.headers().get(column).inDecibels())
                .boxed()
                .flatMap(column -> listing.entries().stream()
                        .filter(entry -> !entry.looks().hidden() && Numerals.isValue(entry.cell(column)))
                        .max(comparingDouble(entry -> Numerals.roughly(entry.cell(column))))
                        .map(entry -> new Sentence(
                                listing.headers().get(column).text() + ": " + entry.cell(column),
                                entry.place(column),
                                listing.section(),
                                false))
                        .stream());
    }
}
