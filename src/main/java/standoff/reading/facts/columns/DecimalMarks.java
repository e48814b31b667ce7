package standoff.reading.facts.columns;

import java.util.List;
import java.util.Optional;
import standoff.reading.choices.Question;
import standoff.reading.document.Document;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Listing;
import standoff.reading.facts.TablePurpose;
import standoff.units.DecimalMark;
import standoff.units.Figures;
import standoff.vocabulary.Numerals;

/** Works out which decimal mark a document uses. */
public final class DecimalMarks {
    private DecimalMarks() {}

    /** From the band tables and the stated figures; failing that, from every table. */
    public static DecimalMark of(Facts facts, List<Listing> bands) {
        Numerals numerals = new Numerals();
        facts.figures().forEach(figure -> numerals.see(figure.value().replaceFirst(" ?[^\\d ]*/.*", "")));
        bands.forEach(listing -> see(listing, numerals));
        if (numerals.mark() == DecimalMark.UNKNOWN) {
            facts.listings().stream()
                    .filter(listing -> !bands.contains(listing) && listing.purpose() != TablePurpose.UNKNOWN)
                    .forEach(listing -> see(listing, numerals));
        }
        if (numerals.mark() == DecimalMark.UNKNOWN
                && !facts.figures().isEmpty()
                && facts.figures().stream()
                        .noneMatch(figure -> figure.value().matches(".*(?<!\\d)[1-9]\\d{0,2}[.,]\\d{3}(?!\\d).*"))) {
            // Prose is often a template's, and the tables the lab's own.
            Numerals own = new Numerals();
            bands.forEach(listing -> see(listing, own));
            return own.mark();
        }
        return numerals.mark();
    }

    private static void see(Listing listing, Numerals numerals) {
        for (int column : listing.columns(header -> header.kind().numeric())) {
            listing.cells(column).forEach(numerals::see);
        }
    }

    /** About the first number in these columns that reads either way, if the others do not settle it. */
    public static Optional<Question> question(
            Document document, Table table, List<Entry> entries, List<Integer> columns) {
        Numerals numerals = new Numerals();
        entries.forEach(entry -> columns.forEach(column -> numerals.see(table.cell(entry, column))));
        String number = numerals.ambiguous();
        return entries.stream()
                .filter(entry -> !number.isEmpty())
                .flatMap(entry -> columns.stream()
                        .filter(column -> table.cell(entry, column).contains(number))
                        .map(column -> "Row " + (entry.position() + 1) + " (line "
                                + document.line(table.place(entry, column)).number() + "), " + table.name(column)
                                + ": "))
                .findFirst()
                .map(place -> question(place, number));
    }

    private static Question question(String place, String number) {
        String whole = number.replaceAll("\\D", "");
        String decimal = Figures.plain(Double.parseDouble(number.replace(',', '.')));
        boolean comma = number.contains(",");
        return new Question(
                place + number + " is ambiguous: it could be " + whole + " or " + decimal
                        + ". Which decimal mark does the table use?",
                List.of(
                        Question.Option.decimal("A point (" + (comma ? whole : decimal) + ")", DecimalMark.POINT),
                        Question.Option.decimal("A comma (" + (comma ? decimal : whole) + ")", DecimalMark.COMMA)),
                true);
    }
}
