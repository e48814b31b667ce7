package standoff.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import standoff.files.FileProblem;

/** The cells of a worksheet or a report's table as they arrive. A merged cell's text is repeated in all that it covers. */
final class Grid {
    private final OfficeFile file;
    private final String source;
    private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
    private int rowNumber;
    private int nextColumn;
    private int width;

    Grid(OfficeFile file, String source) {
        this.file = file;
        this.source = source;
    }

    int rowNumber() {
        return rowNumber;
    }

    int nextColumn() {
        return nextColumn;
    }

    void startRow(int number) {
        rowNumber = number;
        nextColumn = 0;
    }

    void put(int column, String text) {
        nextColumn = column + 1;
        if (text.isEmpty()) {
            return;
        }
        if (column >= Sheet.MOST_COLUMNS) {
            throw new FileProblem(source + ", row " + rowNumber + ": the limit is 1,000 columns.");
        }
        set(rows.computeIfAbsent(rowNumber, number -> new ArrayList<>()), column, text);
        if (rows.size() > Sheet.MOST_LINES) {
            throw Sheet.tooLarge(source);
        }
    }

    String get(int row, int column) {
        List<String> cells = rows.getOrDefault(row, List.of());
        return column < cells.size() ? cells.get(column) : "";
    }

    private void set(List<String> cells, int column, String text) {
        file.spend(Math.max(0, column + 1 - cells.size()));
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
        width = Math.max(width, cells.size());
    }

    /** Rows and columns that hold nothing else stay empty. */
    void merge(int top, int left, int bottom, int right) {
        String text = get(top, left);
        if (text.isEmpty()) {
            return;
        }
        int last = Math.min(right, width - 1);
        for (List<String> cells : rows.subMap(top, true, bottom, true).values()) {
            file.spend(1);
            IntStream.rangeClosed(left, last).forEach(column -> set(cells, column, text));
        }
    }

    /** With these lines of prose above it. Every row gets the full width, so a remark beside the table is one more column. */
    Sheet sheet(String name, List<String> above) {
        Sheet.Builder sheet = new Sheet.Builder(source);
        above.forEach(text -> sheet.add(0, List.of(text)));
        while (!rows.isEmpty()) {
            Map.Entry<Integer, List<String>> row = rows.pollFirstEntry();
            set(
                    row.getValue(),
                    width - 1,
                    row.getValue().size() == width ? row.getValue().get(width - 1) : "");
            sheet.add(row.getKey(), row.getValue());
        }
        return sheet.build(name, false, List.of());
    }
}
