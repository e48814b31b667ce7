package standoff.reading.facts;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.units.FrequencyRange;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** Makes figures of a table's gains, distances and frequencies, for rows that stand elsewhere. */
final class TableFigures {
    /** A longer table is a list of rows, and lends nothing: a row that lacks an input is then asked about. */
    private static final int MOST_ROWS = 2_000;

    private static final Set<Meaning> OF_BANDS = EnumSet.of(Meaning.FREQUENCY, Meaning.GAIN, Meaning.DISTANCE);

    private TableFigures() {}

    static void gather(Listing listing, FactCollector gathered) {
        TablePurpose purpose = listing.purpose();
        boolean channels = listing.headers().stream()
                        .filter(header -> header.kind() == Meaning.FREQUENCY)
                        .count()
                > 2;
        boolean alone = purpose == TablePurpose.BANDS
                && gathered.listings.size() == 1
                && gathered.figures.stream().noneMatch(figure -> figure.kind() == Meaning.POWER);
        if (purpose == TablePurpose.LIMITS
                || purpose == TablePurpose.UNKNOWN
                || channels
                || alone
                || listing.entries().size() > MOST_ROWS) {
            return;
        }
        for (Entry entry : listing.entries()) {
            Subject names = Subject.of(listing.labels(entry));
            for (Figure figure :
                    entry.looks().hidden() ? List.<Figure>of() : figures(listing, entry, gathered.source)) {
                gathered.add(new Figure(
                        figure.label(),
                        figure.value(),
                        figure.place(),
                        figure.section(),
                        figure.subject().under(names),
                        figure.at(),
                        purpose == TablePurpose.INPUTS
                                ? figure.standing()
                                : Collections.min(List.of(figure.standing(), Figure.Standing.BORROWED)),
                        figure.rule()));
            }
        }
    }

    private static List<Figure> figures(Listing listing, Entry entry, String source) {
        FactCollector found = new FactCollector(source);
        int frequency = listing.first(Meaning.FREQUENCY);
        String mhz = frequency < 0 ? "" : entry.cell(frequency);
        FrequencyRange at = mhz.isEmpty()
                ? null
                : Frequencies.range(
                        Numerals.isBare(mhz)
                                ? mhz + " " + listing.headers().get(frequency).unit()
                                : mhz);
        for (int column = 0; column < listing.headers().size(); column++) {
            Header header = listing.headers().get(column);
            String cell = entry.cell(column);
            boolean wanted =
                    listing.purpose() == TablePurpose.INPUTS ? header.kind().input() : OF_BANDS.contains(header.kind());
            boolean twin = header.unit().equals("numeric") && listing.first(Meaning.GAIN) != column;
            if (!wanted || twin || Texts.meansEmpty(cell)) {
                continue;
            }
            if (Numerals.isValue(Cells.bare(cell))) {
                new Labels(found)
                        .value(
                                header.text(),
                                Texts.normalise(cell),
                                "",
                                entry.place(column),
                                entry.section(),
                                column == frequency ? null : at);
            } else {
                new Prose(
                                found,
                                header.text(),
                                new NormalText(cell).asWholeCell(),
                                entry.place(column),
                                entry.section())
                        .read(at);
            }
        }
        return Stream.concat(found.figures.stream(), found.mentions.stream()).toList();
    }
}
