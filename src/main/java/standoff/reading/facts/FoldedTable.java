package standoff.reading.facts;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.indices;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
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
                List<List<Integer>> sets = new ArrayList<>();
                for (int from = start; from < named.size(); from += width) {
                    sets.add(named.subList(from, from + width));
                }
                return unfolded(listing, sets, document);
            }
        }
        return listing;
    }

    private static boolean makeARow(Listing listing, List<Integer> columns) {
        List<Meaning> kinds =
                columns.stream().map(listing::header).map(Header::kind).toList();
        return kinds.contains(Meaning.POWER)
                && Stream.of(Meaning.FREQUENCY, Meaning.MODE, Meaning.RADIO).anyMatch(kinds::contains);
    }

    /** Whether it has no line of sums, and no text under a blank header from this column on. */
    private static boolean losesNothing(Listing listing, int first) {
        IntPredicate unnamed = i ->
                i >= first && (i >= listing.width() || listing.header(i).text().isEmpty());
        Stream<String> cells = listing.entries().stream()
                .flatMap(
                        entry -> indices(entry.cells().size(), unnamed).stream().map(entry::cell));
        return listing.sums().isEmpty() && cells.allMatch(Texts::meansEmpty);
    }

    private static Listing unfolded(Listing folded, List<List<Integer>> sets, Document document) {
        List<Integer> left = indices(sets.get(0).get(0), any -> true);
        // The line above the header may give each set a name of its own.
        Place above = Place.ofLine(folded.place().part(), folded.place().line() - 1);
        Stream<String> titles = sets.stream()
                .map(set -> above.line() < 0 ? "" : document.line(above).cell(set.get(0)));
        Stream<String> names = titles.filter(text -> !text.isEmpty() && !Numerals.isValue(text));
        boolean titled = names.distinct().count() == sets.size();
        List<Header> headers =
                concat(left, sets.get(0)).stream().map(folded::header).toList();
        Listing listing = new Listing(
                titled ? concat(headers, List.of(Header.of("Mode"))) : headers, folded.place(), folded.section());
        for (List<Integer> own : sets) {
            List<Integer> columns = concat(left, own);
            Place title = above.inColumn(own.get(0));
            for (Entry entry : those(
                    folded.entries(), each -> !own.stream().map(each::cell).allMatch(Texts::meansEmpty))) {
                List<PlacedCell> cells = new ArrayList<>();
                columns.forEach(column -> cells.add(new PlacedCell(entry.cell(column), entry.place(column))));
                cells.addAll(titled ? List.of(new PlacedCell(document.text(title), title)) : List.of());
                listing.add(cells, entry.place(own.get(0)), entry.looks().of(columns), entry.section());
            }
        }
        return listing;
    }
}
