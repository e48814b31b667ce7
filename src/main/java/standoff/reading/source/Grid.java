package standoff.reading.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import standoff.files.FileProblem;
import standoff.reading.document.Line;
import standoff.reading.document.Looks;
import standoff.reading.document.Part;
import standoff.reading.source.DocumentBuilder.RawLine;
import standoff.units.Texts;

/** The cells of a worksheet or a report's table as they arrive. A merged cell's text is repeated in all that it covers. */
final class Grid {
    static final String PRINTED = "a printed header or footer";

    private final DocumentBuilder document;
    private final String name;
    private final String where;
    private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
    private final Map<Integer, Set<Integer>> spanned = new HashMap<>();
    private final Map<Integer, Map<Integer, String>> flaws = new HashMap<>();
    private final BitSet hiddenRows = new BitSet();
    private final Set<Integer> hiddenColumns = new HashSet<>();
    private final Set<Unreadable> named = EnumSet.noneOf(Unreadable.class);
    private long cellsLeft = DocumentBuilder.MOST_CELLS;
    private int rowNumber;
    private int nextColumn;
    private int width;

    Grid(DocumentBuilder document, String name, String where) {
        this.document = document;
        this.name = name;
        this.where = where;
    }

    /** A hidden sheet's name is hidden text, and stays out of messages. */
    static Grid ofSheet(DocumentBuilder document, String name, boolean hidden) {
        return new Grid(document, name, hidden ? "a hidden sheet" : "sheet " + Texts.quoted(name));
    }

    static Grid ofTable(DocumentBuilder document) {
        int number = document.nextTable();
        return new Grid(document, "Table " + number, "table " + number);
    }

    int rowNumber() {
        return rowNumber;
    }

    int nextColumn() {
        return nextColumn;
    }

    /** The line that is being filled, for messages. */
    String place() {
        return where + ", line " + rowNumber;
    }

    /** Names something that lies on the sheet. */
    void unread(Unreadable what) {
        document.unread(what, where);
    }

    /** The blank that stands for a cell which is struck out. */
    SheetCell struckOut(SheetCell cell) {
        document.passedOver(cell.text(), place());
        return SheetCell.of("");
    }

    /** Adds a comment or a text box as a paragraph. */
    void remark(String text) {
        document.text(Part.Kind.PARAGRAPH, 0, "a remark on " + where, 0, text);
    }

    void startRow(int number, boolean hidden) {
        if (number < 0 || number > 1 << 24) {
            throw DocumentBuilder.tooLarge(document.source());
        }
        rowNumber = number;
        nextColumn = 0;
        hiddenRows.set(number, hidden);
    }

    void hideColumns(int first, int last) {
        IntStream.rangeClosed(first, Math.min(last, DocumentBuilder.MOST_COLUMNS))
                .forEach(hiddenColumns::add);
    }

    void put(int column, SheetCell cell) {
        put(column, cell.text());
        Unreadable unread = cell.unread();
        // The first cell stands for a whole column of them.
        if (unread != null && named.add(unread)) {
            document.unread(unread, place());
        }
        if (!cell.flaw().isEmpty()) {
            flaws.computeIfAbsent(rowNumber, key -> new HashMap<>()).put(column, cell.flaw());
        }
    }

    void put(int column, String text) {
        nextColumn = column;
        append(text, 1);
    }

    /** Puts a cell that spans columns after the last one. */
    void append(String text, int span) {
        for (int i = 0; i < Math.min(span, DocumentBuilder.MOST_COLUMNS); i++) {
            set(rowNumber, nextColumn++, text, i > 0);
        }
    }

    private String get(int row, int column) {
        List<String> cells = rows.getOrDefault(row, List.of());
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The cell over the next one. */
    String above() {
        return get(rowNumber - 1, nextColumn);
    }

    /** The cells so far of the line that is being filled. */
    List<String> row() {
        return rows.getOrDefault(rowNumber, List.of());
    }

    /** The text, if the grid is no more than one cell. */
    Optional<String> onlyCell() {
        return rows.size() > 1 || width > 1
                ? Optional.empty()
                : Optional.of(rows.isEmpty() ? "" : get(rows.firstKey(), 0));
    }

    /** {@code spans} says that it only continues the cell on its left. */
    private void set(int row, int column, String text, boolean spans) {
        if (text.isEmpty()) {
            return;
        }
        if (column >= DocumentBuilder.MOST_COLUMNS) {
            throw new FileProblem(document.source() + ", " + where + ", row " + row + ": the limit is 1,000 columns.");
        }
        List<String> cells = rows.computeIfAbsent(row, number -> new ArrayList<>());
        cellsLeft -= Math.max(1, column + 1 - cells.size());
        if (cellsLeft < -DocumentBuilder.MOST_CELLS || rows.size() > DocumentBuilder.MOST_LINES) {
            throw DocumentBuilder.tooLarge(document.source());
        }
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
        width = Math.max(width, cells.size());
        if (spans) {
            spanned.computeIfAbsent(row, key -> new HashSet<>()).add(column);
        }
    }

    /** Rows and columns that hold nothing else stay empty. A merged cell hides what those that it covers hold. */
    void merge(CellRangeAddress area) {
        int left = area.getFirstColumn();
        String text = get(area.getFirstRow() + 1, left);
        for (int row :
                rows.subMap(area.getFirstRow() + 1, area.getLastRow() + 2).keySet()) {
            for (int column = left; column <= Math.min(area.getLastColumn(), width - 1); column++) {
                if (!get(row, column).isEmpty() && !get(row, column).equals(text)) {
                    document.mayLookDifferent();
                }
                if (!text.isEmpty()) {
                    set(row, column, text, column > left);
                }
            }
        }
    }

    /** Adds the rows before this one to the document. Every row gets the full width, so a remark beside the table is one more column. */
    void flush(Part.Kind kind, boolean hidden, int before) {
        List<RawLine> raw = new ArrayList<>();
        while (!rows.isEmpty() && rows.firstKey() < before) {
            int number = rows.firstKey();
            List<String> cells = rows.pollFirstEntry().getValue();
            cells.addAll(Collections.nCopies(width - cells.size(), ""));
            Set<Integer> merged = spanned.getOrDefault(number, Set.of());
            Looks looks = new Looks(hiddenRows.get(number), merged, flaws.getOrDefault(number, Map.of()), List.of());
            document.addLine(raw, where, number, cells, looks);
        }
        List<Line> lines = document.placed(kind, raw);
        Predicate<Line> partly =
                line -> !hiddenColumns.isEmpty() && !Collections.disjoint(line.filled(), hiddenColumns);
        if (lines.stream().anyMatch(line -> hidden || line.looks().hidden() || partly.test(line))) {
            document.mayLookDifferent();
        }
        document.add(new Part(kind, 0, name, where, hidden, Set.copyOf(hiddenColumns), lines));
    }

    void finish(Part.Kind kind, boolean hidden) {
        flush(kind, hidden, Integer.MAX_VALUE);
    }

    /** Adds a header or a footer that is printed with the sheet, less Excel's codes for fonts and fields. */
    void margin(String coded) {
        String text =
                coded.replaceAll("&(?:\"[^\"]*\"|\\d+|K[\\w+-]{6}|[^LCR&])", "").replaceAll("&[LCR]", "\n");
        text.replace("&&", "&").lines().forEach(line -> document.text(Part.Kind.MARGIN, 0, PRINTED, 0, line));
    }
}
