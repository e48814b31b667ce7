package standoff.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Sets a table in columns of spaces. */
final class TextColumns {
    /** A longer cell pushes the rest of its own line along, and no other. */
    private static final int WIDEST = 48;

    private static final int GUTTER = 2;
    private static final char[] SPACES = " ".repeat(WIDEST + GUTTER).toCharArray();

    private TextColumns() {}

    /** Words stand on the left of their columns, and figures on the right. */
    static void print(List<List<String>> lines, IntPredicate ofWords, Appendable out) throws IOException {
        int[] widths = new int[lines.get(0).size()];
        for (List<String> line : lines) {
            Arrays.setAll(
                    widths,
                    column -> Math.max(
                            widths[column], Math.min(WIDEST, line.get(column).length())));
        }
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            text.setLength(0);
            for (int column = 0; column < widths.length; column++) {
                String cell = line.get(column);
                int padding = Math.max(0, widths[column] - cell.length());
                int before = ofWords.test(column) ? 0 : padding;
                text.append(SPACES, 0, before).append(cell).append(SPACES, 0, padding - before + GUTTER);
            }
            out.append(text.toString().stripTrailing()).append('\n');
        }
    }
}
