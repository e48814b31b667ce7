package standoff.reading.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What can be seen of a line besides its text.
 *
 * @param spanned the columns that only continue a cell merged from their left
 * @param flaws by column, why a cell's text cannot be trusted
 * @param inks for each cell, where each character of its text is printed; empty if the document has no pages
 */
public record Looks(boolean hidden, Set<Integer> spanned, Map<Integer, String> flaws, List<List<Box>> inks) {
    public static final Looks PLAIN = new Looks(false, Set.of(), Map.of(), List.of());

    /** Those of a row that is made of these columns of the line. */
    public Looks of(List<Integer> columns) {
        Map<Integer, String> moved = new HashMap<>();
        flaws.forEach((column, flaw) -> {
            if (columns.contains(column)) {
                moved.put(columns.indexOf(column), flaw);
            }
        });
        return new Looks(hidden, Set.of(), moved, List.of());
    }
}
