package standoff.files.table;

import java.util.List;
import standoff.reading.columns.Table;
import standoff.reading.document.Document;
import standoff.reading.facts.Section;

/**
 * Rows under one header.
 *
 * @deprecated use {@link Table}
 */
@Deprecated
public final class Block {

    /**
     * One row of a block.
     *
     * @param section the heading that it stands under, or empty
     * @param position among the block's rows
     */
    @Deprecated
    public record Entry(Line line, String section, int position) {}

    private final Table table;
    private final List<Entry> entries;

    Block(Table table, Document document) {
        this.table = table;
        this.entries = table.entries().stream()
                .map(entry -> new Entry(
                        Line.of(document.line(entry.place())),
                        entry.section().outwards().stream()
                                .map(Section::title)
                                .filter(title -> !title.isEmpty())
                                .findFirst()
                                .orElse(""),
                        entry.position()))
                .toList();
    }

    public List<Header> headers() {
        return table.headers();
    }

    public List<Entry> entries() {
        return entries;
    }

    public String cell(Entry entry, int column) {
        return table.cell(table.entries().get(entry.position()), column);
    }

    /** What a choice knows a column by. */
    public String key(int column) {
        return table.key(column);
    }
}
