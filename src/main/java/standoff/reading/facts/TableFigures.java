package standoff.reading.facts;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import standoff.bands.Subject;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;

/** Makes figures of a table's gains, distances and frequencies, for rows that stand elsewhere. */
final class TableFigures {
    /** A longer table is a list of rows, and lends nothing: a row that lacks an input is then asked about. */
    private static final int MOST_ROWS = 2_000;

    private static final Set<Meaning> OF_BANDS = EnumSet.of(Meaning.FREQUENCY, Meaning.GAIN, Meaning.DISTANCE);

    private TableFigures() {}

    static void gather(Listing listing, FactCollector gathered) {
        TablePurpose purpose = listing.purpose();
        boolean channels =
                listing.columns(header -> header.kind() == Meaning.FREQUENCY).size() > 2;
        boolean alone = purpose == TablePurpose.BANDS
                && gathered.listings.size() == 1
                && gathered.figures.stream().noneMatch(figure -> figure.kind() == Meaning.POWER);
        boolean lends = purpose != TablePurpose.LIMITS && purpose != TablePurpose.UNKNOWN && !channels && !alone;
        Figure.Standing most = purpose == TablePurpose.INPUTS ? Figure.Standing.LABELLED : Figure.Standing.BORROWED;
        for (Entry entry : lends && listing.entries().size() <= MOST_ROWS ? listing.shown() : List.<Entry>of()) {
            Subject names = listing.name(entry).ownSubject();
            figures(listing, entry, gathered.document).forEach(figure -> gathered.add(figure.under(names, most)));
        }
    }

    private static List<Figure> figures(Listing listing, Entry entry, Document document) {
        FactCollector found = new FactCollector(document);
        int frequency = listing.first(Meaning.FREQUENCY);
        String mhz = frequency < 0 ? "" : entry.cell(frequency);
        FrequencyRange at = mhz.isEmpty() ? null : Cells.frequency(mhz, listing.header(frequency), DecimalMark.POINT);
        for (int column = 0; column < listing.width(); column++) {
            Header header = listing.header(column);
            String cell = entry.cell(column);
            boolean wanted =
                    listing.purpose() == TablePurpose.INPUTS ? header.kind().input() : OF_BANDS.contains(header.kind());
            boolean twin = header.unit().equals("numeric") && listing.first(Meaning.GAIN) != column;
            if (!wanted || twin || Texts.meansEmpty(cell)) {
                continue;
            }
            Place place = entry.place(column);
            if (Cells.isFigure(cell)) {
                FrequencyRange heldAt = column == frequency ? null : at;
                new Labels(found).value(header.text(), Texts.normalise(cell), "", place, entry.section(), heldAt);
            } else {
                new Prose(found, header.text(), new NormalText(cell).asWholeCell(), place, entry.section()).read(at);
            }
        }
        return found.all();
    }
}
