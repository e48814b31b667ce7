package standoff.reading.document;

import static standoff.units.Lists.indices;

import java.util.List;
import java.util.function.Predicate;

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
        return indices(
                cells.size(),
                column -> !cells.get(column).isEmpty() && !looks.spanned().contains(column));
    }

    /** The texts of the {@link #filled} columns. */
    public List<String> texts() {
        return texts(column -> true);
    }

    public List<String> texts(Predicate<Integer> columns) {
        return filled().stream().filter(columns).map(cells::get).toList();
    }

    public String text() {
        return String.join(" · ", texts());
    }
}
