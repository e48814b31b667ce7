package standoff.files.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import standoff.units.Texts;

/**
 * Rows under one header. A quantity that is stated above the table is a column too, after the real ones, with the same
 * value in every row; a label / value / unit list is a block with such columns only.
 */
public final class Block {
    /**
     * One row of a block.
     *
     * @param section the heading that it stands under, or empty
     * @param position which of a list's values it takes
     */
    public record Entry(Line line, String section, int position) {}

    private final List<Header> headers = new ArrayList<>();
    private final int width;
    private final List<Statement> statements = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();

    Block(List<String> headerTexts) {
        headerTexts.forEach(text -> headers.add(Header.of(text)));
        width = headers.size();
    }

    void add(Entry entry) {
        entries.add(entry);
    }

    void add(Statement statement) {
        statements.add(statement);
        headers.add(statement.header());
    }

    boolean has(Meaning kind) {
        return headers.stream().anyMatch(header -> header.kind() == kind);
    }

    boolean hasColumn(Meaning kind) {
        return headers.subList(0, width).stream().anyMatch(header -> header.kind() == kind);
    }

    List<Statement> statements() {
        return statements;
    }

    /** How many columns are real ones. */
    int width() {
        return width;
    }

    public List<Header> headers() {
        return Collections.unmodifiableList(headers);
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    public String cell(Entry entry, int column) {
        if (column < width) {
            return entry.line().cell(column);
        }
        List<String> values = statements.get(column - width).values();
        if (values.size() == 1) {
            return values.get(0);
        }
        return width == 0 && entry.position() < values.size()
                ? values.get(entry.position())
                : String.join(" | ", values);
    }

    int lineOf(Entry entry, int column) {
        return (column < width ? entry.line() : statements.get(column - width).line()).number();
    }

    /** A column's cells that are not empty. */
    Stream<String> values(int column) {
        return entries.stream().map(entry -> cell(entry, column)).filter(text -> !Texts.meansEmpty(text));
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
    String name(int column) {
        String text = Texts.label(headers.get(column).text());
        return key(column).equals(text)
                ? "column " + Texts.quoted(text)
                : "column " + (column + 1) + (text.isEmpty() ? "" : " (" + text + ")");
    }
}
