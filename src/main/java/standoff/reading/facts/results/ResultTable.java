package standoff.reading.facts.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.choices.ColumnUse;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Listing;
import standoff.reading.facts.TablePurpose;
import standoff.reading.facts.columns.Table;
import standoff.units.DecimalMark;
import standoff.units.Notation;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;

/** A table as the results that it prints, whether or not it also holds the inputs. */
public final class ResultTable {
    private static final int SAMPLE = 50;

    private final Listing listing;
    private final List<ResultLabel> labels = new ArrayList<>();
    private final Table table;
    private final Set<Integer> explained;
    private final DecimalMark mark;

    /** One that rows were read from, with the results that are stated for them elsewhere. */
    public ResultTable(Table table, List<ColumnUse> uses, Set<Integer> explained, DecimalMark mark) {
        this.listing = table.listing();
        this.table = table;
        this.explained = explained;
        this.mark = mark;
        for (Header header : table.headers()) {
            ColumnUse use = uses.get(labels.size());
            labels.add(ResultLabel.of(header, use.meaning(), use.meaning().numeric() ? use.unit() : header.unit()));
        }
    }

    /** One that has no inputs, such as a summary. */
    public ResultTable(Listing listing, DecimalMark mark) {
        this.listing = listing;
        this.table = new Table(listing, List.of(), Set.of(), Set.of());
        this.explained = Set.of();
        this.mark = mark;
        for (Header header : listing.headers()) {
            Meaning meaning = meaning(labels.size(), header);
            boolean ownUnit = header.inUnitOf(meaning) || !meaning.numeric();
            labels.add(ResultLabel.of(header, meaning, ownUnit ? header.unit() : ""));
        }
    }

    /** Whether a table that gives no rows prints results of those that others give. */
    public static boolean holdsResults(Listing listing) {
        TablePurpose purpose = listing.purpose();
        return purpose == TablePurpose.RESULTS
                || (purpose != TablePurpose.LIMITS
                        && purpose != TablePurpose.BANDS
                        && (listing.section().sums() || listing.has(ResultTable::totals)));
    }

    /** With no inputs beside it, a power is a result, and a bare "Limit" or "Result" is that of its neighbours. */
    private Meaning meaning(int column, Header header) {
        boolean figures = listing.entries().stream().limit(SAMPLE).anyMatch(entry -> number(entry, column) != null);
        boolean beforeThreshold = column + 1 < width() && headed(column + 1) == Meaning.PRINTED_THRESHOLD;
        boolean bare = header.unit().isEmpty() && !listing.has(Meaning.PRINTED_DENSITY);
        return switch (header.kind()) {
            case POWER, PRINTED_COMPARED ->
                beforeThreshold
                        ? Meaning.PRINTED_COMPARED
                        : header.form() == PowerForm.CONDUCTED ? Meaning.PRINTED_POWER : Meaning.PRINTED_EIRP;
            case DISTANCE ->
                Cue.SAFE_DISTANCE.in(header.words()) && !header.unit().equals("mm")
                        ? Meaning.PRINTED_DISTANCE
                        : Meaning.DISTANCE;
            case PRINTED_LIMIT ->
                bare && listing.has(Meaning.PRINTED_FIELD) ? Meaning.PRINTED_FIELD_LIMIT : Meaning.PRINTED_LIMIT;
            case PRINTED_VERDICT ->
                !figures
                        ? Meaning.PRINTED_VERDICT
                        : bare && listing.has(Meaning.PRINTED_LIMIT) ? Meaning.PRINTED_DENSITY : Meaning.IGNORE;
            default ->
                header.kind().printed() && !figures && header.unit().isEmpty()
                        ? Meaning.PRINTED_VERDICT
                        : header.kind();
        };
    }

    public Listing listing() {
        return listing;
    }

    public List<ResultLabel> labels() {
        return labels;
    }

    public ResultLabel label(int column) {
        return labels.get(column);
    }

    /** How many of the labels are the table's own columns. */
    public int width() {
        return listing.width();
    }

    /** What a column's header alone says that it holds. */
    public Meaning headed(int column) {
        return listing.header(column).kind();
    }

    public String text(Entry entry, int column) {
        return table.cell(entry, column);
    }

    public Place place(Entry entry, int column) {
        return table.place(entry, column);
    }

    public @Nullable PrintedNumber number(Entry entry, int column) {
        String text = text(entry, column);
        return Texts.meansEmpty(text) ? null : PrintedNumber.of(text, place(entry, column), mark);
    }

    /** A cell that holds one number of its own, and no arithmetic. */
    public @Nullable PrintedNumber plainNumber(Entry entry, int column) {
        String text = entry.cell(column);
        return entry.looks().spanned().contains(column) || text.contains("=") || !Cells.isFigure(text)
                ? null
                : number(entry, column);
    }

    public @Nullable PrintedVerdict verdict(Entry entry, int column) {
        return PrintedVerdict.of(text(entry, column), place(entry, column), labels.get(column));
    }

    public boolean holdsDigits(Entry entry, int column) {
        return text(entry, column).chars().anyMatch(Character::isDigit);
    }

    /** The frequency or the distance that a line states again; blank if it does not. */
    public Cell input(Entry entry, Column input) {
        return IntStream.range(0, width())
                .filter(column -> labels.get(column).meaning().column() == input)
                .mapToObj(column -> input.cell(
                        Cells.bare(entry.cell(column)),
                        Notation.of(mark, label(column).unit())))
                .filter(cell -> cell.value() != null)
                .findFirst()
                .orElse(Cell.BLANK);
    }

    /** The radios that a line names, or that a column's header does. */
    public List<Subject> members(Entry entry, int column) {
        return ResultSentences.members(
                listing.labels(entry) + ", " + labels.get(column).text());
    }

    /** Whether a column's header names a radio. */
    public boolean ofARadio(int column) {
        return !Subject.of(labels.get(column).text()).isEmpty();
    }

    /** Whether a line is of several radios at once. */
    public boolean ofSeveralRadios(Entry entry) {
        String words = listing.labels(entry);
        return words.matches("(?s).*\\w ?[+&] ?\\w.*")
                && ResultSentences.members(words).size() > 1;
    }

    /** A name as it is compared with another. */
    public static String key(String name) {
        return Texts.folded(Texts.label(name)).replaceAll("[\\s_-]", "");
    }

    public boolean holdsTotals(int column) {
        return totals(listing.header(column));
    }

    private static boolean totals(Header header) {
        return Cue.SUM.in(header.words())
                && !header.inDecibels()
                && Set.of(Meaning.IGNORE, Meaning.PRINTED_RATIO, Meaning.PRINTED_DENSITY, Meaning.PRINTED_VERDICT)
                        .contains(header.kind());
    }

    /** Whether a column that is not read may hold results. */
    public boolean unexplained(int column) {
        return labels.get(column).meaning() == Meaning.IGNORE
                && !explained.contains(column)
                && !table.hidden(column)
                && (headed(column) == Meaning.POWER
                        || (headed(column).column() == null
                                && !labels.get(column).is(Cue.NO_RESULT)));
    }
}
