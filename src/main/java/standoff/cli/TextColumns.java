package standoff.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Sets a table in columns of spaces. */
final class TextColumns {
    /** A longer cell pushes the rest of its own line along, and no other. */
    private static final int WIDEST = 48;

    private TextColumns() {}

    /** Words stand on the left of their columns, and figures on the right. */
    static void print(List<List<String>> lines, IntPredicate ofWords, Appendable out) throws IOException {
        int[] widths = IntStream.range(0, lines.get(0).size())
                .map(column -> lines.stream()
                        .mapToInt(line -> Math.min(WIDEST, line.get(column).length()))
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> line : lines) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = line.get(column);
                String padding = " ".repeat(Math.max(0, widths[column] - cell.length()));
                text.append(ofWords.test(column) ? cell + padding : padding + cell)
                        .append("  ");
            }
            out.append(text.toString().stripTrailing()).append('\n');
        }
    }
}
