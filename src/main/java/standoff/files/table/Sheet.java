package standoff.files.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import standoff.files.FileProblem;
import standoff.project.Device;
import standoff.project.Note;

/**
 * A grid of text: a text file, a worksheet, or a table of a report.
 *
 * @param source the file, and the sheet or table within it, for messages
 * @param name how the user picks it among the file's others
 * @param cutShort whether the last line lacks its line ending, as that of a truncated file does
 * @param notes what had to be assumed to get at the text
 */
public record Sheet(String source, String name, List<Line> lines, boolean cutShort, List<Note> notes) {
    static final int MOST_CELLS = 4_000_000;
    static final int MOST_COLUMNS = 1_000;
    /** Twice the limit on rows leaves room for titles and repeated headers. */
    static final int MOST_LINES = 2 * Device.MOST_ROWS;

    /** Gathers lines, and refuses early what could never be within the limits. */
    static final class Builder {

        private static final int LONGEST_CELL = 32_767;

        private final String source;
        private final List<Line> lines = new ArrayList<>();
        private final Map<String, String> shared = new HashMap<>();
        private int cellCount;

        Builder(String source) {
            this.source = source;
        }

        void add(int number, List<String> cells) {
            String[] stripped = new String[Math.min(cells.size(), MOST_COLUMNS)];
            boolean blank = true;
            for (int i = 0; i < cells.size(); i++) {
                String cell = strip(cells.get(i));
                if (cell.length() > LONGEST_CELL || (i >= MOST_COLUMNS && !cell.isEmpty())) {
                    throw new FileProblem(source + ", line " + number + ", column " + (i + 1)
                            + ": the limit is 1,000 columns, and 32,767 characters in a cell.");
                }
                blank = blank && (cell.isEmpty() || cell.equals("-") || cell.equals("--"));
                if (i < MOST_COLUMNS) {
                    stripped[i] = shared.size() < 20_000
                            ? shared.computeIfAbsent(cell, key -> key)
                            : shared.getOrDefault(cell, cell);
                }
            }
            if (!blank) {
                cellCount += stripped.length;
                if (lines.size() == MOST_LINES || cellCount > MOST_CELLS) {
                    throw tooLarge(source);
                }
                lines.add(new Line(number, List.of(stripped)));
            }
        }

        private static String strip(String cell) {
            int from = 0;
            int to = cell.length();
            while (from < to && isSpace(cell.charAt(from))) {
                from++;
            }
            while (to > from && isSpace(cell.charAt(to - 1))) {
                to--;
            }
            return cell.substring(from, to);
        }

        private static boolean isSpace(char c) {
            return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
        }

        Sheet build(String name, boolean cutShort, List<Note> notes) {
            return new Sheet(source, name, Collections.unmodifiableList(lines), cutShort, notes);
        }
    }

    static FileProblem tooLarge(String source) {
        return new FileProblem(source + " is over the limit of 100,000 rows, or of 4 million cells. Split the table.");
    }
}
