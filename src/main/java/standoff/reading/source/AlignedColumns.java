package standoff.reading.source;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static standoff.units.Lists.indices;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import standoff.reading.document.Box;

/** Puts lines of text into columns by where their pieces stand, for tables that have no rules. */
public final class AlignedColumns {
    /**
     * A piece of a line, with a wide gap on each side.
     *
     * @param ink where each character is printed, if the document has pages
     */
    public record Span(String text, double left, double right, List<Box> ink) {
        public static final Span BLANK = new Span("", 0, 0, List.of());

        public Span join(Span next, char between) {
            if (text.isEmpty()) {
                return next;
            }
            List<Box> both = new ArrayList<>(ink);
            if (!ink.isEmpty()) {
                both.add(ink.get(ink.size() - 1));
            }
            both.addAll(next.ink);
            return new Span(text + between + next.text, Math.min(left, next.left), Math.max(right, next.right), both);
        }

        Span widened(Span other) {
            return new Span("", Math.min(left, other.left), Math.max(right, other.right), List.of());
        }

        double overlap(Span other) {
            return Math.min(right, other.right) - Math.max(left, other.left);
        }

        /** Its words, each with its share of the width. */
        List<Span> words() {
            double each = (right - left) / text.length();
            return WORD.matcher(text)
                    .results()
                    .map(word -> new Span(
                            word.group(),
                            left + each * word.start(),
                            left + each * word.end(),
                            ink.isEmpty() ? ink : ink.subList(word.start(), word.end())))
                    .toList();
        }
    }

    private static final Pattern WORD = Pattern.compile("\\S+(?: [(\\[]\\S+)*");

    private AlignedColumns() {}

    /** The lines, with a span for each column. */
    public static List<List<Span>> align(List<List<Span>> lines) {
        List<List<Span>> rows = those(lines, AlignedColumns::holdsFigures);
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        if (width == 0 || lines.stream().allMatch(line -> line.size() == width)) {
            return List.copyOf(lines);
        }
        List<List<Span>> full = those(rows, line -> line.size() == width);
        List<Span> columns = new ArrayList<>(full.get(0));
        full.forEach(line -> IntStream.range(0, width)
                .forEach(i -> columns.set(i, columns.get(i).widened(line.get(i)))));
        List<Span> widest = Collections.max(lines, comparingInt(List::size));
        boolean overlap =
                IntStream.range(1, width).anyMatch(i -> columns.get(i - 1).overlap(columns.get(i)) > 0);
        if (widest.size() > width) {
            // A header with more pieces than any row stands over columns that are empty.
            widen(columns, widest);
        } else if (overlap && full.size() == rows.size()) {
            // The lines are not set in columns at all, and their order is all there is to go by.
            return List.copyOf(lines);
        }
        List<List<Span>> aligned = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<Span> line = lines.get(i);
            boolean overWords = i + 1 < lines.size() && !holdsFigures(lines.get(i + 1));
            boolean group = overWords && 3 * line.size() < 2 * columns.size() + 1;
            aligned.add(line.size() == columns.size() ? line : place(line, columns, group));
        }
        return aligned;
    }

    static boolean holdsFigures(List<Span> line) {
        return line.stream().anyMatch(span -> Separators.isNumber(span.text));
    }

    private static void widen(List<Span> columns, List<Span> header) {
        List<Span> unused = new ArrayList<>(header);
        for (Span column : columns) {
            unused.remove(nearest(column, unused));
        }
        columns.addAll(unused);
        columns.sort(comparingDouble(span -> span.left + span.right));
    }

    private static int nearest(Span span, List<Span> columns) {
        return columns.indexOf(Collections.max(columns, comparingDouble(span::overlap)));
    }

    /** A piece over several columns is a name for their group, or else several cells that are set too close. */
    private static List<Span> place(List<Span> line, List<Span> columns, boolean group) {
        List<Span> cells = new ArrayList<>(Collections.nCopies(columns.size(), Span.BLANK));
        for (Span span : line) {
            List<Integer> under = indices(columns.size(), i -> span.overlap(columns.get(i)) > 0);
            if (under.size() > 1 && group) {
                under.forEach(i -> cells.set(i, cells.get(i).join(span, ' ')));
                continue;
            }
            boolean sentence = holdsFigures(line) && span.text.matches(".*\\p{L}{3} \\p{L}{2}.*");
            for (Span piece : under.size() > 1 && !sentence ? span.words() : List.of(span)) {
                int column = sentence && !under.isEmpty() ? under.get(0) : nearest(piece, columns);
                cells.set(column, cells.get(column).join(piece, ' '));
            }
        }
        return cells;
    }
}
