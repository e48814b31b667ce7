package standoff.reading.facts;

import static java.util.Comparator.comparing;
import static standoff.units.Lists.those;

import java.util.List;
import standoff.files.ExhibitTables;
import standoff.project.Column;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;

/** An exhibit or a workbook that Standoff wrote. Its table of inputs is the device, and its own text states nothing more. */
public final class OwnExport {
    private static final String REMARKS = "Notes|Description|Separation in use|Antennas";

    private static final String OF_THE_PAST = ExhibitTables.CHANGES + " .*|Revision history";

    private OwnExport() {}

    static boolean is(Facts facts) {
        String program = facts.labelled("calculated with").map(Passage::text).orElse("");
        return program.startsWith("Standoff") && facts.listings().stream().anyMatch(OwnExport::holdsInputs);
    }

    private static boolean holdsInputs(Listing listing) {
        return listing.has(Meaning.RADIO)
                && listing.has(Meaning.FREQUENCY)
                && !plainPowers(listing).isEmpty();
    }

    private static List<Column> plainPowers(Listing listing) {
        return those(
                List.of(Column.POWER, Column.MEASURED),
                power -> listing.has(header -> Texts.label(header.text()).equals(power.header())));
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
        return section.titles().anyMatch(title -> title.matches("[\\d.\\s]*(?:" + titles + ")"));
    }

    /** Its other powers are results. */
    public static Choices choices(Listing table, Choices given) {
        Choices choices = given;
        for (Column column : plainPowers(table)) {
            choices = choices.withColumn(column.header(), ColumnUse.of(Meaning.of(column)));
        }
        return choices;
    }

    /** Of the figures outside its tables, only the conditions count. The rest are workings and the author's own words. */
    static Facts trimmed(Facts facts) {
        List<Figure> conditions = facts.allFigures().stream()
                .filter(each -> each.kind() == Meaning.DISTANCE && each.standing() != Figure.Standing.BORROWED)
                .filter(each -> !under(each.section(), OF_THE_PAST))
                .filter(each -> label(facts, each.place()).matches("Separation|Distance \\(cm\\)"))
                .sorted(comparing(Figure::place, Place.IN_ORDER))
                .toList();
        // A workbook's live cell wins over what it was exported with.
        boolean live = conditions.stream().anyMatch(each -> each.label().words().equals("distance"));
        List<Figure> figures =
                those(conditions, each -> !live || !each.label().words().equals("separation"));
        List<Passage> passages = those(facts.passages(), each -> each.label().equals(label(facts, each.place())));
        passages.removeIf(each -> under(each.section(), OF_THE_PAST));
        List<Sentence> remarks = those(facts.sentences(), sentence -> under(sentence.section(), REMARKS));
        List<Listing> inputs = those(facts.listings(), OwnExport::holdsInputs);
        return new Facts(facts.document(), inputs, figures, List.of(), passages, remarks, List.of(), true);
    }

    /** The first cell of the line, if the place is in a later one. */
    private static String label(Facts facts, Place place) {
        Line line = facts.document().line(place);
        int first = line.filled().get(0);
        return place.column() > first ? Texts.label(line.cell(first)) : "";
    }
}
