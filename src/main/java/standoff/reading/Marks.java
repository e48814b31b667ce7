package standoff.reading;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import standoff.reading.choices.ColumnUse;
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
final class Marks {
    private Marks() {}

    /** From the band tables and the stated figures; failing that, from every table. */
    static DecimalMark of(Facts facts, List<Listing> bands) {
        Numerals numerals = new Numerals();
        facts.figures().forEach(fact -> numerals.see(fact.value().replaceFirst(" ?[^\\d ]*/.*", "")));
        bands.forEach(listing -> see(listing, numerals));
        if (numerals.mark() == DecimalMark.UNKNOWN) {
            facts.listings().stream()
                    .filter(listing -> !bands.contains(listing) && TablePurpose.of(listing) != TablePurpose.UNKNOWN)
                    .forEach(listing -> see(listing, numerals));
        }
        if (numerals.mark() == DecimalMark.UNKNOWN
                && facts.figures().stream()
                        .noneMatch(fact -> fact.value().matches(".*(?<!\\d)[1-9]\\d{0,2}[.,]\\d{3}(?!\\d).*"))) {
            // Prose is often a template's, and the tables the lab's own. A number with the other mark still reads as it
            // must.
            Numerals own = new Numerals();
            bands.forEach(listing -> see(listing, own));
            return own.mark();
        }
        return numerals.mark();
    }

    private static void see(Listing listing, Numerals numerals) {
        for (int column = 0; column < listing.headers().size(); column++) {
            if (listing.headers().get(column).kind().numeric()) {
                for (Entry entry : listing.entries()) {
                    numerals.see(entry.cell(column));
                }
            }
        }
    }

    /** Asks about the first number of these rows that reads either way, if the others do not settle it. */
    static void ask(Document document, List<ReadRow> rows, Ledger ledger) {
        Numerals numerals = new Numerals();
        rows.forEach(row -> numeric(row).forEach(column -> numerals.see(row.text(column))));
        String number = numerals.ambiguous();
        for (int i = 0; i < rows.size() && !number.isEmpty(); i++) {
            ReadRow row = rows.get(i);
            OptionalInt column =
                    numeric(row).filter(each -> row.text(each).contains(number)).findFirst();
            if (column.isPresent()) {
                ledger.ask(question(
                        "Row " + (i + 1) + " (line "
                                + document.line(row.table().place(row.entry(), column.getAsInt()))
                                        .number() + "), " + row.table().name(column.getAsInt()) + ": ",
                        number));
                return;
            }
        }
    }

    private static IntStream numeric(ReadRow row) {
        List<ColumnUse> uses = row.settled().uses();
        return IntStream.range(0, uses.size())
                .filter(column -> uses.get(column).meaning().numeric());
    }

    private static Question question(String place, String number) {
        String whole = number.replaceAll("\\D", "");
        String decimal = Figures.plain(Double.parseDouble(number.replace(',', '.')));
        boolean comma = number.contains(",");
        return new Question(
                place + number + " is ambiguous: it could be " + whole + " or " + decimal
                        + ". Which decimal mark does the table use?",
                List.of(
                        new Question.Option(
                                "A point (" + (comma ? whole : decimal) + ")",
                                "--decimal point",
                                c -> c.withMark(DecimalMark.POINT)),
                        new Question.Option(
                                "A comma (" + (comma ? decimal : whole) + ")",
                                "--decimal comma",
                                c -> c.withMark(DecimalMark.COMMA))),
                true);
    }
}
