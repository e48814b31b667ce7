package standoff.reading.source.pdf;

import static java.util.Comparator.comparingDouble;
import static standoff.units.Lists.indices;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.reading.document.Box;
import standoff.reading.source.AlignedColumns.Span;
import standoff.reading.source.DocumentBuilder.RawLine;

/** The cells that a set of crossing rules makes. Where a rule is missing between two, they are one merged cell. */
final class RuledTable {
    private static final int MOST_RULES = 3_000;
    private static final int MOST_CELLS = 20_000;

    private final double[] xs;
    private final double[] ys;

    /** For each place in the grid, row by row, one of the places of its cell; followed to the end, the first. */
    private final int[] cellOf;

    private final Map<Integer, List<Glyph>> glyphs = new HashMap<>();
    private final Map<Integer, List<Glyph>> sideways = new HashMap<>();

    /** By column, the text of the cells that are merged downwards and end the table, once its lines are made. */
    private final Map<Integer, Span> unfinished = new HashMap<>();

    private Map<Integer, Span> carried = Map.of();

    private RuledTable(List<RuledLine> rules, double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
        this.cellOf = IntStream.range(0, rows() * columns()).toArray();
        for (int row = 0; row < rows(); row++) {
            for (int column = 0; column < columns(); column++) {
                int place = row * columns() + column;
                if (column > 0 && !ruled(rules, false, xs[column], (ys[row] + ys[row + 1]) / 2)) {
                    join(cellOf, place, place - 1);
                }
                if (row > 0 && !ruled(rules, true, ys[row], (xs[column] + xs[column + 1]) / 2)) {
                    join(cellOf, place, place - columns());
                }
            }
        }
    }

    /** The tables of a page, the smallest first, so that one within another gets its own text. A frame is not one. */
    static List<RuledTable> of(List<RuledLine> rules) {
        int[] groups =
                IntStream.range(0, rules.size() > MOST_RULES ? 0 : rules.size()).toArray();
        for (int i = 0; i < groups.length; i++) {
            for (int j = 0; j < i; j++) {
                if (rules.get(i).crosses(rules.get(j))) {
                    join(groups, i, j);
                }
            }
        }
        List<RuledTable> tables = new ArrayList<>();
        for (int lead : indices(groups.length, i -> first(groups, i) == i)) {
            List<Integer> members = indices(groups.length, i -> first(groups, i) == lead);
            List<RuledLine> group = members.stream().map(rules::get).toList();
            double[] xs = edges(group, false);
            double[] ys = edges(group, true);
            if (xs.length > 2 && ys.length > 1 && xs.length * ys.length < MOST_CELLS) {
                tables.add(new RuledTable(group, xs, ys));
            }
        }
        tables.sort(comparingDouble(table -> table.width() * (table.ys[table.rows()] - table.top())));
        return tables;
    }

    private double width() {
        return xs[columns()] - xs[0];
    }

    /** Where the rules of one direction lie, and the ends of the others: a table may be open at its sides. */
    private static double[] edges(List<RuledLine> rules, boolean horizontal) {
        NavigableSet<Double> all = new TreeSet<>();
        NavigableSet<Double> ends = new TreeSet<>();
        for (RuledLine rule : rules) {
            (rule.horizontal() == horizontal ? all : ends)
                    .addAll(rule.horizontal() == horizontal ? List.of(rule.at()) : List.of(rule.from(), rule.to()));
        }
        all.addAll(ends.isEmpty() ? ends : List.of(ends.first(), ends.last()));
        return Stream.iterate(all.first(), Objects::nonNull, edge -> all.higher(edge + 2 * RuledLine.SLACK))
                .mapToDouble(edge -> edge)
                .toArray();
    }

    private static boolean ruled(List<RuledLine> rules, boolean horizontal, double edge, double along) {
        Predicate<RuledLine> onEdge = rule -> rule.at() >= edge && rule.at() - edge <= 2 * RuledLine.SLACK;
        Predicate<RuledLine> past =
                rule -> rule.horizontal() == horizontal && rule.from() <= along && rule.to() >= along;
        return rules.stream().anyMatch(onEdge.and(past));
    }

    private static int first(int[] groups, int index) {
        int first = index;
        while (groups[first] != first) {
            groups[first] = groups[groups[first]];
            first = groups[first];
        }
        return first;
    }

    private static void join(int[] groups, int one, int other) {
        int a = first(groups, one);
        int b = first(groups, other);
        groups[Math.max(a, b)] = Math.min(a, b);
    }

    private int rows() {
        return ys.length - 1;
    }

    private int columns() {
        return xs.length - 1;
    }

    double top() {
        return ys[0];
    }

    /** Takes out of these lists the glyphs that lie within the table. */
    void take(List<Glyph> upright, List<Glyph> turned) {
        upright.removeIf(glyph -> take(glyph, glyph.middleY(), glyphs));
        turned.removeIf(glyph -> take(glyph, glyph.baseline(), sideways));
    }

    private boolean take(Glyph glyph, double down, Map<Integer, List<Glyph>> cells) {
        int row = slot(ys, down);
        int column = slot(xs, glyph.middleX());
        if (row < 0 || column < 0) {
            return false;
        }
        cells.computeIfAbsent(cell(row, column), key -> new ArrayList<>()).add(glyph);
        return true;
    }

    private static int slot(double[] edges, double position) {
        int found = Arrays.binarySearch(edges, position);
        int slot = found >= 0 ? found : -found - 2;
        return slot < edges.length - 1 ? slot : -1;
    }

    /** Gives back the text of cells that are a page's frame, or hold whole columns with no rules between them. */
    List<Glyph> releaseFrames(double pageHeight) {
        Predicate<TextLine> inColumns = line -> line.spans(2 * TextLine.GUTTER).size() > 2;
        List<List<Glyph>> frames = those(glyphs.values(), cell -> extent(cell, Glyph::left) > 0.6 * width());
        frames.removeIf(cell -> extent(cell, Glyph::baseline) <= 0.3 * pageHeight
                && those(TextLine.of(cell), inColumns).size() < 2);
        glyphs.values().removeAll(frames);
        return frames.stream().flatMap(List::stream).toList();
    }

    private static double extent(List<Glyph> cell, ToDoubleFunction<Glyph> position) {
        DoubleSummaryStatistics all = cell.stream().mapToDouble(position).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    /** A merged cell that runs over a page has its text only on the first. */
    void goOnFrom(RuledTable before) {
        if (xs.length == before.xs.length
                && IntStream.range(0, xs.length).allMatch(i -> Math.abs(xs[i] - before.xs[i]) < 2 * RuledLine.SLACK)) {
            carried = before.unfinished;
        }
    }

    /** The rows that hold text, without the columns that only a stray rule made. */
    List<RawLine> lines() {
        Map<Integer, Span> texts = new HashMap<>();
        glyphs.forEach((cell, own) ->
                TextLine.of(own).forEach(line -> texts.merge(cell, line.whole(), (a, b) -> a.join(b, '\n'))));
        sideways.forEach((cell, own) -> texts.merge(cell, inOrder(own), (a, b) -> a.join(b, '\n')));
        carried.forEach((column, text) -> texts.putIfAbsent(cell(0, column), text));
        for (int column = 0; column < columns() && rows() > 1; column++) {
            int last = cell(rows() - 1, column);
            if (last == cell(rows() - 2, column) && texts.containsKey(last)) {
                unfinished.put(column, texts.get(last));
            }
        }
        List<Integer> kept = indices(
                columns(),
                column -> IntStream.range(0, rows())
                        .anyMatch(row -> starts(row, column) && texts.containsKey(cell(row, column))));
        List<RawLine> lines = new ArrayList<>();
        for (int row = 0; row < rows(); row++) {
            List<Span> cells = new ArrayList<>();
            Set<Integer> spanned = new HashSet<>();
            boolean own = false;
            for (int column : kept) {
                if (!starts(row, column)) {
                    spanned.add(cells.size());
                }
                cells.add(texts.getOrDefault(cell(row, column), Span.BLANK));
                own |= texts.containsKey(cell(row, column)) && cell(row, column) / columns() == row;
            }
            if (own) {
                lines.add(PageFlow.line(lines.size() + 1, cells, spanned));
            }
        }
        return lines;
    }

    private int cell(int row, int column) {
        return first(cellOf, row * columns() + column);
    }

    private boolean starts(int row, int column) {
        return column == 0 || cell(row, column) != cell(row, column - 1);
    }

    private static Span inOrder(List<Glyph> glyphs) {
        StringBuilder text = new StringBuilder();
        List<Box> ink = new ArrayList<>();
        for (int i = 0; i < glyphs.size(); i++) {
            Glyph glyph = glyphs.get(i);
            text.append(i > 0 && Math.abs(glyph.left() - glyphs.get(i - 1).left()) > 2 ? " " : "")
                    .append(glyph.text());
            ink.addAll(Collections.nCopies(text.length() - ink.size(), glyph.box()));
        }
        return new Span(text.toString(), 0, 0, ink);
    }
}
