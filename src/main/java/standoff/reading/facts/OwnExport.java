package standoff.reading.facts;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.stream.Stream;
import standoff.files.ExhibitTables;
import standoff.project.Column;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;

/** An exhibit or a workbook that Standoff wrote. Its table of inputs is the device, and its own text states nothing more. */
public final class OwnExport {
    private static final String REMARKS = "Notes|Description|Separation in use|Antennas";

    private static final String OF_THE_PAST = ExhibitTables.CHANGES + " .*|Revision history";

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

    /** Whether a section holds its author's words, or figures that are not the device's results. */
    public static boolean authored(Section section) {
        return under(
                section,
                REMARKS + "|" + OF_THE_PAST
                        + "|Photographs|What limits the duty|Signatures|Findings|Requirements|Method|Charts?|Scenarios compared|Device and report|As exported|Statement for the manual|Déclaration pour le manuel");
    }

    /** Whether a section's title is a combination's, whose words are the user's and name no rule set. */
    public static boolean namesACombination(Section section) {
        return section.title().matches("(?s)[\\d.\\s]*C\\d+(?::| \\().*|.*, with no other radio");
    }

    private static boolean under(Section section, String titles) {
        return section.outwards().stream().anyMatch(around -> around.title().matches("[\\d.\\s]*(?:" + titles + ")"));
    }

    /** Its other powers are results. */
    public static Choices choices(Listing table, Choices given) {
        Choices choices = given;
        for (Column column : plainPowers(table.headers()).toList()) {
            choices = choices.withColumn(column.header(), new ColumnUse(Meaning.valueOf(column.name()), ""));
        }
        return choices;
    }

    /** Of the figures outside its tables, only the conditions count. The rest are workings and the author's own words. */
    static Facts trimmed(Facts facts) {
        List<Figure> conditions = Stream.concat(facts.figures().stream(), facts.mentions().stream())
                .filter(fact -> fact.kind() == Meaning.DISTANCE
                        && fact.standing() != Figure.Standing.BORROWED
                        && !under(fact.section(), OF_THE_PAST)
                        && label(facts, fact.place()).matches("Separation|Distance \\(cm\\)"))
                .sorted(comparing(Figure::place, Place.IN_ORDER))
                .toList();
        // A workbook's live cell wins over what it was exported with.
        boolean live = conditions.stream().anyMatch(fact -> fact.label().words().equals("distance"));
        return new Facts(
                facts.document(),
                facts.listings().stream().filter(OwnExport::holdsInputs).toList(),
                conditions.stream()
                        .filter(fact -> !live || !fact.label().words().equals("separation"))
                        .toList(),
                List.of(),
                facts.passages().stream()
                        .filter(passage -> !under(passage.section(), OF_THE_PAST))
                        .filter(passage -> passage.label().equals(label(facts, passage.place())))
                        .toList(),
                facts.sentences().stream()
                        .filter(sentence -> under(sentence.section(), REMARKS))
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
