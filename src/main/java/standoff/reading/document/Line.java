package standoff.reading.document;

import java.util.ArrayList;
import java.util.List;

/**
 * A line of a table that is not blank, or a paragraph as one cell. A merged cell's text is in all that it covers.
 *
 * @param number counted from 1, as the user's editor or spreadsheet shows it
 */
public record Line(int number, List<String> cells, Looks looks) {
    /** Empty past the end of the line. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The columns that hold text of their own. */
    public List<Integer> filled() {
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < cells.size(); column++) {
            if (!cells.get(column).isEmpty() && !looks.spanned().contains(column)) {
                columns.add(column);
            }
        }
        return columns;
    }

    /** The texts of the {@link #filled} columns. */
    public List<String> texts() {
        return filled().stream().map(cells::get).toList();
    }

    public String text() {
        return String.join(" · ", texts());
    }
}
