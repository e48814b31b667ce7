package standoff.reading.facts;

import java.util.EnumSet;
import java.util.Set;
import standoff.units.FrequencyRange;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Term;

/** Makes facts of a table's gains, distances and frequencies, for rows that stand elsewhere. */
final class TableFigures {
    private static final int MOST_LENT_ROWS = 2_000;
    private static final Set<Meaning> LENT = EnumSet.of(
            Meaning.FREQUENCY,
            Meaning.GAIN,
            Meaning.ARRAY_GAIN,
            Meaning.TOLERANCE,
            Meaning.DISTANCE,
            Meaning.DUTY,
            Meaning.LOSS);

    private static final Set<Meaning> REMARKED = EnumSet.of(Meaning.POWER, Meaning.GAIN, Meaning.DISTANCE);

    private TableFigures() {}

    static void lend(Listing listing, FactCollector gathered) {
        TablePurpose purpose = TablePurpose.of(listing);
        boolean channels = listing.headers().stream()
                        .filter(header -> header.kind() == Meaning.FREQUENCY)
                        .count()
                > 2;
        if (purpose == TablePurpose.LIMITS
                || purpose == TablePurpose.UNKNOWN
                || channels
                || listing.entries().size() > MOST_LENT_ROWS
                || (purpose == TablePurpose.BANDS
                        && gathered.listings.size() == 1
                        && gathered.figures.stream().noneMatch(fact -> fact.kind() == Meaning.POWER))) {
            return;
        }
        FactCollector lent = new FactCollector(gathered.source);
        Labels reader = new Labels(lent);
        int frequency = listing.first(Meaning.FREQUENCY);
        for (Entry entry : listing.entries()) {
            String names = listing.labels(entry);
            FrequencyRange at = frequency < 0 || entry.cell(frequency).isEmpty()
                    ? null
                    : Mention.range(
                            withUnit(entry.cell(frequency), listing.headers().get(frequency)));
            for (int column = 0;
                    column < listing.headers().size() && !entry.looks().hidden();
                    column++) {
                Header header = listing.headers().get(column);
                String cell = entry.cell(column);
                boolean wanted = purpose == TablePurpose.INPUTS
                        ? LENT.contains(header.kind())
                        : header.kind() == Meaning.FREQUENCY
                                || header.kind() == Meaning.GAIN
                                || header.kind() == Meaning.DISTANCE;
                if (!wanted
                        || Texts.meansEmpty(cell)
                        || (header.unit().equals("numeric") && listing.first(Meaning.GAIN) != column)) {
                    continue;
                }
                int known = lent.figures.size();
                if (Numerals.isValue(Cells.bare(cell))) {
                    reader.value(
                            header.text(),
                            Texts.normalise(cell),
                            "",
                            entry.place(column),
                            entry.section(),
                            column == frequency ? null : at);
                } else {
                    new Prose(
                                    lent,
                                    header.text(),
                                    new NormalText(cell).asWholeCell(),
                                    entry.place(column),
                                    entry.section())
                            .read(at);
                }
                for (Figure fact : lent.figures.subList(known, lent.figures.size())) {
                    gathered.add(new Figure(
                            fact.label(),
                            fact.value(),
                            fact.place(),
                            fact.section(),
                            fact.subject().under(Subject.of(names)),
                            fact.at(),
                            purpose == TablePurpose.INPUTS ? fact.standing() : Figure.Standing.BORROWED));
                }
            }
        }
    }

    /** What a row's remark says of its power, gain or distance is tried, as any other doubtful figure is. */
    static void readRemarks(Listing listing, FactCollector gathered) {
        for (int column = 0;
                column < listing.headers().size() && listing.entries().size() <= MOST_LENT_ROWS;
                column++) {
            Header header = listing.headers().get(column);
            if (header.recognised()
                    || !header.says("notes?|remarks?|comments?")
                    || TablePurpose.of(listing) != TablePurpose.BANDS) {
                continue;
            }
            for (Entry entry : listing.entries()) {
                String cell = entry.cell(column);
                if (entry.looks().hidden() || cell.length() < 4) {
                    continue;
                }
                if (Term.PER_ANTENNA.in(Texts.folded(cell))) {
                    gathered.passages.add(new Passage("", cell, entry.place(column), entry.section()));
                }
                FactCollector said = new FactCollector(gathered.source);
                new Prose(said, "", new NormalText(cell).asWholeCell(), entry.place(column), entry.section())
                        .read(null);
                said.figures.stream()
                        .filter(fact -> REMARKED.contains(fact.kind())
                                && !fact.label().unit().isEmpty())
                        .forEach(fact -> gathered.add(new Figure(
                                fact.label(),
                                fact.value(),
                                fact.place(),
                                fact.section(),
                                fact.subject().under(Subject.of(listing.labels(entry))),
                                fact.at(),
                                Figure.Standing.DOUBTFUL)));
            }
        }
    }

    private static String withUnit(String cell, Header header) {
        return Numerals.isBare(cell) ? cell + " " + header.unit() : cell;
    }
}
