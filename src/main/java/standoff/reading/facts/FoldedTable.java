package standoff.reading.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.facts.Listing.PlacedCell;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** A table that is folded to save room: the same columns stand two or more times side by side. */
final class FoldedTable {
    private FoldedTable() {}

    /** With each set of columns under the one before, if it is such a table. Columns to their left hold for them all. */
    static Listing unfolded(Listing listing, Document document) {
        List<Integer> named = listing.columns(header -> !header.text().isEmpty());
        List<String> texts = named.stream()
                .map(column -> Texts.folded(listing.header(column).text()))
                .toList();
        for (int start = 0; start < texts.size(); start++) {
            List<String> rest = texts.subList(start, texts.size());
            int width = rest.subList(1, rest.size()).indexOf(rest.get(0)) + 1;
            if (width > 1
                    && rest.size() % width == 0
                    && rest.subList(0, rest.size() - width).equals(rest.subList(width, rest.size()))
                    && makeARow(listing, named.subList(start, start + width))
                    && losesNothing(listing, named.get(start))) {
                return unfolded(listing, named, start, width, document);
            }
        }
        return listing;
    }

    private static boolean makeARow(Listing listing, List<Integer> columns) {
        List<Meaning> kinds =
                columns.stream().map(listing.headers()::get).map(Header::kind).toList();
        return kinds.contains(Meaning.POWER)
                && Stream.of(Meaning.FREQUENCY, Meaning.MODE, Meaning.RADIO).anyMatch(kinds::contains);
    }

    /** Whether it has no line of sums, and no text under a blank header from this column on. */
    private static boolean losesNothing(Listing listing, int first) {
        IntPredicate unnamed = column ->
                column >= listing.width() || listing.header(column).text().isEmpty();
        return listing.sums().isEmpty()
                && listing.entries().stream()
                        .allMatch(entry -> IntStream.range(first, entry.cells().size())
                                .filter(unnamed)
                                .allMatch(column -> Texts.meansEmpty(entry.cell(column))));
    }

    /** The line above the header, if it gives each set a name of its own. */
    private static Optional<Place> titles(Listing folded, List<Integer> firsts, Document document) {
        return Optional.of(folded.place())
                .filter(header -> header.line() > 0)
                .map(header -> Place.ofLine(header.part(), header.line() - 1))
                .filter(above -> firsts.stream()
                                .map(document.line(above)::cell)
                                .filter(text -> !text.isEmpty() && !Numerals.isValue(text))
                                .distinct()
                                .count()
                        == firsts.size());
    }

    private static Listing unfolded(Listing folded, List<Integer> named, int start, int width, Document document) {
        List<Integer> left = IntStream.range(0, named.get(start)).boxed().toList();
        List<Integer> starts = IntStream.iterate(start, from -> from < named.size(), from -> from + width)
                .boxed()
                .toList();
        Optional<Place> titles = titles(folded, starts.stream().map(named::get).toList(), document);
        List<Header> headers = new ArrayList<>(folded.headers().subList(0, left.size()));
        named.subList(start, start + width).forEach(column -> headers.add(folded.header(column)));
        titles.ifPresent(line -> headers.add(Header.of("Mode")));
        Listing listing = new Listing(headers, folded.place(), folded.section());
        for (int from : starts) {
            List<Integer> own = named.subList(from, from + width);
            List<Integer> columns = new ArrayList<>(left);
            columns.addAll(own);
            Optional<Place> title = titles.map(line -> line.inColumn(own.get(0)));
            for (Entry entry : folded.entries()) {
                if (!own.stream().map(entry::cell).allMatch(Texts::meansEmpty)) {
                    List<PlacedCell> cells = new ArrayList<>();
                    columns.forEach(column -> cells.add(new PlacedCell(entry.cell(column), entry.place(column))));
                    title.ifPresent(place -> cells.add(new PlacedCell(document.text(place), place)));
                    listing.add(cells, entry.place(own.get(0)), entry.looks().of(columns), entry.section());
                }
            }
        }
        return listing;
    }
}
