package standoff.reading;

import java.util.List;
import java.util.stream.Stream;
import standoff.project.Column;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.columns.Table;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Section;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;

/** An exhibit or a workbook that Standoff wrote. Its table of inputs is the device, and its own text states nothing more. */
final class OwnExport {
    private OwnExport() {}

    static boolean is(Facts facts) {
        return facts.labelled("calculated with")
                        .filter(passage -> passage.text().startsWith("Standoff"))
                        .isPresent()
                && facts.listings().stream().anyMatch(OwnExport::holdsInputs);
    }

    static boolean holdsInputs(Listing listing) {
        return listing.has(Meaning.RADIO)
                && listing.has(Meaning.FREQUENCY)
                && plainPowers(listing.headers()).findAny().isPresent();
    }

    private static Stream<Column> plainPowers(List<Header> headers) {
        return Stream.of(Column.POWER, Column.MEASURED)
                .filter(column -> headers.stream()
                        .anyMatch(header -> Texts.label(header.text()).equals(column.header())));
    }

    static boolean authored(Section section) {
        return section.outwards().stream()
                .anyMatch(
                        around -> around.title()
                                .matches(
                                        "[\\d.\\s]*(?:Notes|Description|Separation in use|Antennas|Signatures|Findings|Requirements|Method|Charts?|Scenarios compared|Revision history|Device and report|As exported|Statement for the manual|Déclaration pour le manuel)"));
    }

    /** Its other powers are results. */
    static Choices choices(Table table, Choices given) {
        Choices choices = given;
        for (Column column : plainPowers(table.headers()).toList()) {
            choices = choices.withColumn(column.header(), new ColumnUse(Meaning.valueOf(column.name()), ""));
        }
        return choices;
    }

    /** Of the figures outside its tables, only the conditions count. The rest are workings and the author's own words. */
    static Facts trimmed(Facts facts) {
        List<Figure> conditions = facts.figures().stream()
                .filter(fact -> fact.kind() == Meaning.DISTANCE
                        && fact.standing() != Figure.Standing.BORROWED
                        && label(facts, fact.place()).matches("Separation|Distance \\(cm\\)"))
                .toList();
        // A workbook's live cell wins over what it was exported with.
        boolean live = conditions.stream().anyMatch(fact -> fact.label().words().equals("distance"));
        return new Facts(
                facts.document(),
                facts.listings(),
                conditions.stream()
                        .filter(fact -> !live || !fact.label().words().equals("separation"))
                        .toList(),
                facts.passages().stream()
                        .filter(passage -> passage.label().equals(label(facts, passage.place())))
                        .toList(),
                List.of(),
                true);
    }

    /** The first cell of the line, if the place is in a later one. */
    private static String label(Facts facts, Place place) {
        Line line = facts.document().line(place);
        int first = line.filled().get(0);
        return place.column() > first ? Texts.label(line.cell(first)) : "";
    }
}
