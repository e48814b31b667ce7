package standoff.reading.document;

import java.util.List;
import java.util.Set;

/**
 * A heading, a paragraph or a table.
 *
 * @param level of a heading, from 1 for the highest
 * @param name how the user picks a sheet or a table among the others; empty for text
 * @param where its place for messages, such as {@code page 3} or {@code sheet "Bands"}; empty in a text file
 * @param hidden whether it is a sheet that its workbook does not show
 */
public record Part(
        Kind kind, int level, String name, String where, boolean hidden, Set<Integer> hiddenColumns, List<Line> lines) {
    /** The level of a heading that only its type sets apart. */
    public static final int UNNUMBERED = 7;

    /** What a part is. */
    public enum Kind {
        HEADING,
        PARAGRAPH,
        /** A running header or footer. */
        MARGIN,
        /** A table whose merged cells are known. */
        TABLE,
        /** Cells that may hold several tables with titles and notes among them, as text does. */
        GRID,
        /** A grid that stands alone in its workbook. */
        SHEET;

        public boolean tabular() {
            return this == TABLE || this == GRID || this == SHEET;
        }
    }
}
