package standoff.reading.facts.columns;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.files.ResultsCsv;
import standoff.project.Column;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Listing;
import standoff.reading.facts.PlainWords;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Lexicon;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** A listing's columns, and after them one for each quantity that is stated for its rows elsewhere. */
public final class Table {

    /** A quantity stated elsewhere: the fact that holds for each row, if one does. */
    public record Stated(Header header, List<Optional<Figure>> facts) {}

    static final int SAMPLE = 200;

    private final Listing listing;
    private final List<Stated> stated;
    private final List<Header> headers;
    private final Set<Integer> hidden;
    private final Set<Double> gainsInDbi;

    /** {@code gainsInDbi} are the numbers that the document gives as a gain in dBi somewhere. */
    public Table(Listing listing, List<Stated> stated, Set<Integer> hidden, Set<Double> gainsInDbi) {
        this.listing = listing;
        this.stated = stated;
        this.headers = Stream.concat(listing.headers().stream(), stated.stream().map(Stated::header))
                .toList();
        this.hidden = hidden;
        this.gainsInDbi = gainsInDbi;
    }

    /** Whether a column headed as a frequency holds the names of bands, and no figures. */
    public static boolean holdsNames(Listing listing, int column) {
        return listing.cells(column)
                .allMatch(cell -> cell.isEmpty()
                        || (!Numerals.isValue(cell)
                                && !Subject.of(cell).isEmpty()
                                && !cell.matches("(?s).*\\d{3} ?[-~] ?\\d{3}.*")));
    }

    public Listing listing() {
        return listing;
    }

    public List<Header> headers() {
        return headers;
    }

    public Header header(int column) {
        return headers.get(column);
    }

    public List<Entry> entries() {
        return listing.entries();
    }

    /** How many columns are the listing's own. */
    public int width() {
        return listing.width();
    }

    public boolean stated(int column) {
        return column >= width();
    }

    /** Whether its header is wholly understood. The words before a figure need not be: the figure's standing says that. */
    public boolean known(int column) {
        return stated(column)
                || listing.madeOfFigures()
                || headers.get(column).understood()
                || ResultsCsv.isResult(headers.get(column).text());
    }

    /** Whether it holds only a word or two in each row, which bear on no exposure. */
    public boolean holdsRemarks(int column) {
        Header header = headers.get(column);
        return !header.kind().numeric()
                && !PlainWords.bearsOnExposure(header.words())
                && !header.says(Term.SENTENCE)
                && values(column).distinct().allMatch(PlainWords::isRemark);
    }

    /** Whether a column of names is headed as one. */
    public boolean holdsNames(int column) {
        return Lexicon.covers(headers.get(column).words(), List.of(Meaning.MODE));
    }

    /** Whether it is the plain form's own column of radios, each of which is then one transmitter. */
    public boolean namesTransmitters(int column) {
        return headers.get(column).words().equals("radio");
    }

    public boolean holdsPlusMinus(int column) {
        return firstValues(column).anyMatch(Cells::holdsPlusMinus);
    }

    /** Whether its header names both ERP and EIRP, and the cell does not say which it is. */
    public boolean mayBeErp(Entry entry, int column) {
        Header header = headers.get(column);
        return header.words().contains("eirp")
                && header.says("erp")
                && !Texts.folded(cell(entry, column)).matches("(?s).*(?:e\\.?i\\.?r|v/m).*");
    }

    public boolean averaged(int column) {
        return headers.get(column).says(Term.AVERAGED);
    }

    public boolean hidden(int column) {
        return hidden.contains(column);
    }

    boolean statedInDbi(double gain) {
        return gainsInDbi.contains(gain);
    }

    boolean has(Meaning kind) {
        return headers.stream().anyMatch(header -> header.kind() == kind);
    }

    public Optional<Figure> fact(Entry entry, int column) {
        return stated(column) ? stated.get(column - width()).facts().get(entry.position()) : Optional.empty();
    }

    public String cell(Entry entry, int column) {
        return stated(column) ? fact(entry, column).map(Figure::value).orElse("") : entry.cell(column);
    }

    public Place place(Entry entry, int column) {
        return stated(column) ? fact(entry, column).map(Figure::place).orElse(entry.place()) : entry.place(column);
    }

    /** A column's cells that are not empty, without their footnote marks. */
    public Stream<String> values(int column) {
        return entries().stream()
                .map(entry -> cell(entry, column))
                .filter(text -> !Texts.meansEmpty(text))
                .map(Cells::bare);
    }

    /** The first of its {@link #values}: enough to tell what kind of column it is. */
    Stream<String> firstValues(int column) {
        return values(column).limit(SAMPLE);
    }

    public boolean filled(int column) {
        return values(column).findAny().isPresent();
    }

    /** Whether it has values, and each passes a test. */
    boolean holdsOnly(int column, Predicate<String> test) {
        return filled(column) && values(column).allMatch(test);
    }

    /** Whether every input's header is that of the plain form, in which a blank cell has a defined meaning. */
    public boolean inPlainForm() {
        return listing.headers().stream()
                .allMatch(header -> !header.recognised()
                        || ResultsCsv.isResult(header.text())
                        || (header.kind().column() == null && !header.kind().printed())
                        || Column.ALL.stream()
                                .anyMatch(column -> column.header().equalsIgnoreCase(Texts.label(header.text()))));
    }

    /** What a choice knows a column by: its header, or its number where the header does not tell it from another. */
    public String key(int column) {
        String text = Texts.label(headers.get(column).text());
        boolean unique = !text.isEmpty()
                && headers.stream()
                                .filter(header -> Texts.label(header.text()).equalsIgnoreCase(text))
                                .count()
                        == 1;
        return unique ? text : Integer.toString(column + 1);
    }

    /** The column as a message names it. */
    public String name(int column) {
        String text = hidden(column) ? "" : Texts.label(headers.get(column).text());
        return key(column).equals(text)
                ? "column " + Texts.quoted(text)
                : "column " + (column + 1) + (text.isEmpty() ? "" : " (" + text + ")");
    }
}
