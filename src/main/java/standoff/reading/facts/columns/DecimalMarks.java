package standoff.reading.facts.columns;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.those;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import standoff.reading.choices.Question;
import standoff.reading.choices.Question.Option;
import standoff.reading.document.Document;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Figure;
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
        List<String> stated = facts.figures().stream().map(Figure::value).toList();
        DecimalMark mark = shownBy(stated, bands);
        if (mark == DecimalMark.UNKNOWN) {
            mark = shownBy(
                    stated, concat(bands, those(facts.listings(), each -> each.purpose() != TablePurpose.UNKNOWN)));
        }
        // Prose is often a template's, and the tables the lab's own.
        boolean tablesAlone = mark == DecimalMark.UNKNOWN
                && !stated.isEmpty()
                && stated.stream().noneMatch(value -> value.matches(".*(?<!\\d)[1-9]\\d{0,2}[.,]\\d{3}(?!\\d).*"));
        return tablesAlone ? shownBy(List.of(), bands) : mark;
    }

    private static DecimalMark shownBy(List<String> stated, List<Listing> listings) {
        Numerals numerals = new Numerals();
        stated.forEach(value -> numerals.see(value.replaceFirst(" ?[^\\d ]*/.*", "")));
        for (Listing listing : new LinkedHashSet<>(listings)) {
            listing.columns(header -> header.kind().numeric())
                    .forEach(column -> listing.cells(column).forEach(numerals::see));
        }
        return numerals.mark();
    }

    /** About the first number in these rows that reads either way, if the others do not settle it. */
    public static Optional<Question> question(Document document, Table table, List<Entry> entries) {
        List<ReadColumn> columns = table.where(column -> column.meaning().numeric());
        Numerals numerals = new Numerals();
        entries.forEach(entry -> columns.forEach(column -> numerals.see(column.cell(entry))));
        String number = numerals.ambiguous();
        Function<Entry, Stream<String>> places =
                entry -> those(columns, column -> column.cell(entry).contains(number)).stream()
                        .map(column -> entry.describe(document.line(column.place(entry))) + ", " + column + ": ");
        return number.isEmpty()
                ? Optional.empty()
                : entries.stream().flatMap(places).findFirst().map(place -> question(place, number));
    }

    private static Question question(String place, String number) {
        String whole = number.replaceAll("\\D", "");
        String decimal = Figures.plain(Double.parseDouble(number.replace(',', '.')));
        boolean comma = number.contains(",");
        Option point = Option.decimal("A point (" + (comma ? whole : decimal) + ")", DecimalMark.POINT);
        Option other = Option.decimal("A comma (" + (comma ? decimal : whole) + ")", DecimalMark.COMMA);
        String text = place + number + " is ambiguous: it could be " + whole + " or " + decimal;
        return new Question(text + ". Which decimal mark does the table use?", List.of(point, other), true);
    }
}
