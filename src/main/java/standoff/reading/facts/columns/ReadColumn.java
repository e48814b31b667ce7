package standoff.reading.facts.columns;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.files.ResultsCsv;
import standoff.project.Column;
import standoff.project.Topic;
import standoff.reading.choices.ColumnUse;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Figure;
import standoff.reading.facts.PlainWords;
import standoff.reading.facts.results.PrintedNumber;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** A column of a table, or a quantity that is stated for its rows elsewhere, with the use that it is given. */
public final class ReadColumn {
    /** Enough rows to tell what kind of column it is. */
    private static final int SAMPLE = 200;

    public final int index;
    public final Header header;
    public final boolean hidden;
    final Table table;
    private ColumnUse use = ColumnUse.IGNORED;
    boolean settled;
    /** The user has said what it holds. */
    boolean chosen;
    /** And in which unit. */
    boolean unitGiven;
    /** It is not understood, and so is kept from being taken for an input. */
    boolean unread;

    ReadColumn(Table table, int index, Header header) {
        this.table = table;
        this.index = index;
        this.header = header;
        this.hidden = table.around.hidden().contains(index);
    }

    public boolean stated() {
        return index >= table.listing.width();
    }

    public Optional<Figure> figure(Entry entry) {
        return stated() ? table.around.figure(index - table.listing.width(), entry) : Optional.empty();
    }

    public String cell(Entry entry) {
        return stated() ? figure(entry).map(Figure::value).orElse("") : entry.cell(index);
    }

    public boolean blank(Entry entry) {
        return Texts.meansEmpty(cell(entry));
    }

    public Place place(Entry entry) {
        return stated() ? figure(entry).map(Figure::place).orElse(entry.place()) : entry.place(index);
    }

    /** That of its first cell. */
    public Place place() {
        return place(table.entries().get(0));
    }

    public @Nullable PrintedNumber number(Entry entry) {
        return blank(entry) ? null : PrintedNumber.of(cell(entry), place(entry), table.mark);
    }

    /** Its cells that are not empty, without their footnote marks. */
    public Stream<String> values() {
        Stream<String> cells = table.entries().stream().map(this::cell);
        return cells.filter(text -> !Texts.meansEmpty(text)).map(Cells::bare);
    }

    Stream<String> firstValues() {
        return values().limit(SAMPLE);
    }

    /** Its first numbers, roughly. */
    DoubleStream sample() {
        return table.entries().stream().limit(SAMPLE).map(this::cell).mapToDouble(Numerals::roughly);
    }

    double firstNumber() {
        return Numerals.roughly(cell(table.entries().get(0)));
    }

    public boolean filled() {
        return values().findAny().isPresent();
    }

    boolean holdsFigures() {
        return values().anyMatch(Numerals::isValue);
    }

    /** Whether it has values, and each passes a test. */
    boolean holdsOnly(Predicate<String> test) {
        return filled() && values().allMatch(test);
    }

    boolean holdsPlusMinus() {
        return firstValues().anyMatch(Cells::holdsPlusMinus);
    }

    /** Whether it holds only a word or two in each row, which bear on no exposure. */
    public boolean holdsRemarks() {
        boolean harmless = !kind().numeric() && !PlainWords.bearsOnExposure(header.words()) && !says(Term.SENTENCE);
        return harmless && values().distinct().allMatch(PlainWords::isRemark);
    }

    /** Whether its header names both ERP and EIRP, and the cell does not say which it is. */
    public boolean mayBeErp(Entry entry) {
        return says("eirp") && says("erp") && !Texts.folded(cell(entry)).matches("(?s).*(?:e\\.?i\\.?r|v/m).*");
    }

    public boolean averagedInDbm() {
        return use.unit().equals("dBm") && says(Term.AVERAGED);
    }

    /** What its header alone says that it holds. */
    public Meaning kind() {
        return header.kind();
    }

    public Topic topic() {
        return kind() == Meaning.DISTANCE ? Topic.DISTANCE : Topic.TRANSMITTERS;
    }

    /** The one in its header. */
    String unit() {
        return header.unit();
    }

    boolean says(Term term) {
        return header.says(term);
    }

    boolean says(String words) {
        return header.says(words);
    }

    /** Whether it is one of the results that Standoff's own CSV has. */
    public boolean ownResult() {
        return ResultsCsv.isResult(header.text());
    }

    /** Whether its header is wholly understood. The words before a figure need not be: the figure's standing says that. */
    public boolean known() {
        return stated() || table.listing.madeOfFigures() || header.understood() || ownResult();
    }

    public ColumnUse use() {
        return use;
    }

    public Meaning meaning() {
        return use.meaning();
    }

    /** The input of a row that it fills, if it fills one. */
    public @Nullable Column input() {
        return use.meaning().column();
    }

    public Notation notation() {
        return use.notation(table.mark);
    }

    /** Whether the user named it, or it is read, or it is not read for a known reason. */
    public boolean explained() {
        return settled && !unread;
    }

    void set(Meaning meaning) {
        set(meaning, header.unitAs(meaning));
    }

    void set(Meaning meaning, String unit) {
        use = new ColumnUse(meaning, unit);
        settled = true;
    }

    void setUnread(Meaning meaning) {
        set(meaning);
        unread = true;
    }

    /** Whether some cell is a bare number that the column gives no unit. */
    boolean lacksUnit() {
        return (use.unit().isEmpty() || use.unit().startsWith(" ")) && values().anyMatch(Numerals::isBare);
    }

    /** What a choice knows it by: its header, or its number where the header does not tell it from another. */
    public String key() {
        String text = Texts.label(header.text());
        List<ReadColumn> alike =
                table.where(other -> Texts.label(other.header.text()).equalsIgnoreCase(text));
        return !text.isEmpty() && alike.size() == 1 ? text : Integer.toString(index + 1);
    }

    /** As a message names it. */
    @Override
    public String toString() {
        String text = hidden ? "" : Texts.label(header.text());
        return "column "
                + (key().equals(text) ? Texts.quoted(text) : (index + 1) + (text.isEmpty() ? "" : " (" + text + ")"));
    }
}
