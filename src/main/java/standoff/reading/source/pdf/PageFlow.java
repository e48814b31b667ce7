package standoff.reading.source.pdf;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.reading.document.Box;
import standoff.reading.document.Looks;
import standoff.reading.document.Part;
import standoff.reading.source.AlignedColumns;
import standoff.reading.source.AlignedColumns.Span;
import standoff.reading.source.DocumentBuilder;
import standoff.reading.source.DocumentBuilder.RawLine;
import standoff.reading.source.Separators;

/** Puts a page's tables and lines of text in order, as headings, paragraphs and tables without rules. */
final class PageFlow {
    private static final double MARGIN = 0.11;
    private static final Pattern BULLET =
            Pattern.compile("[^\\p{L}\\d(]|\\(?(?:\\d{1,2}|[a-zA-Z])[.)]|\\d{1,2}(?:\\.\\d{1,2}){0,3}\\.?");
    private static final Pattern NUMBERED =
            Pattern.compile("(\\d{1,2}(?:\\.\\d{1,2}){0,4})\\.? ?(\\p{Lu}\\p{L}{2}.*|(?<= )\\p{Lu}{2}.*)");
    private static final Pattern HOLDS_QUANTITY = Pattern.compile("\\d ?(?:dB|m?W\\b|[cm]m\\b)|\\d +[-\\d.]+ +\\d");
    private static final Pattern UNFINISHED =
            Pattern.compile(".*(?:[,(]| (?:of|is|are|with|and|or|the|an?|at|to|for|in))");

    /** What stands before a colon is no label if it starts with a word in lower case, or holds a power or a gain. */
    private static final Pattern GOES_ON =
            Pattern.compile("\\p{Ll}{2}.*|[^:：]*(?:(?:^|\\d ?)(?:dB[mid]?|m?W)\\b)[^:：]*[:：].*");

    private final int page;
    private final PageMarks.Upright marks;
    private final List<RuledTable> tables;
    private final List<TextLine> lines;
    private final double right;
    private final double left;

    PageFlow(int page, PageMarks.Upright marks) {
        this.page = page;
        this.marks = marks;
        this.tables = new ArrayList<>(RuledTable.of(marks.rules()));
        List<Glyph> free = new ArrayList<>(marks.glyphs());
        List<Glyph> sideways = new ArrayList<>(marks.sideways());
        for (RuledTable table : tables) {
            table.take(free, sideways);
        }
        tables.forEach(table -> free.addAll(table.releaseFrames(marks.height())));
        tables.sort(comparingDouble(RuledTable::top));
        this.lines = TextLine.of(free);
        this.left = free.stream().mapToDouble(Glyph::left).min().orElse(0);
        this.right =
                lines.stream().mapToDouble(line -> line.whole().right()).max().orElse(0);
    }

    static RawLine line(int number, List<Span> cells, Set<Integer> spanned) {
        List<List<Box>> inks = cells.stream().map(Span::ink).toList();
        return new RawLine(number, cells.stream().map(Span::text).toList(), new Looks(false, spanned, Map.of(), inks));
    }

    /**
     * The page's parts.
     *
     * @param margins what earlier pages had at their top and bottom, to which this page's are added
     */
    void addTo(DocumentBuilder document, Set<String> margins) {
        List<TextLine> run = new ArrayList<>();
        Deque<RuledTable> ruled = new ArrayDeque<>(tables);
        Set<String> earlier = Set.copyOf(margins);
        for (TextLine line : lines) {
            tablesAbove(line.baseline() - line.size() / 2, ruled, run, document);
            String key = marginKey(line);
            margins.add(key);
            if (key.isEmpty()
                    || !(earlier.contains(key)
                            || key.matches("(?is).*(?:page:? *#.*|^\\d+:[-– ]*#(?: ?/ ?#)?[-– ]*)"))) {
                run.add(line);
            } else if (!earlier.contains(key)) {
                add(Part.Kind.MARGIN, 0, line.whole(), document);
            }
        }
        tablesAbove(Double.POSITIVE_INFINITY, ruled, run, document);
        text(run, document);
        TextLine.of(marks.unseen())
                .forEach(line -> document.passedOver(line.whole().text(), "page " + page));
    }

    private void tablesAbove(double down, Deque<RuledTable> ruled, List<TextLine> run, DocumentBuilder document) {
        while (!ruled.isEmpty() && ruled.element().top() < down) {
            text(run, document);
            table(Part.Kind.TABLE, ruled.remove().lines(), document);
        }
    }

    /** What tells a running header or footer when it comes again; empty for a line that cannot be one. */
    private String marginKey(TextLine line) {
        double down = (line.baseline() - marks.top()) / marks.height();
        String text = down < MARGIN || down > 1 - MARGIN ? line.whole().text() : "";
        if (text.isEmpty() || HOLDS_QUANTITY.matcher(text).find()) {
            return "";
        }
        boolean numbered = text.matches("(?is).*page.*|[-– ]*\\d{1,3}(?: ?/ ?\\d+)?[-– ]*");
        return Math.round(down * 50) + ":" + (numbered ? text.replaceAll("\\d+", "#") : text);
    }

    private void table(Part.Kind kind, List<RawLine> rows, DocumentBuilder document) {
        if (!rows.isEmpty()) {
            int number = document.nextTable();
            document.add(kind, 0, "Table " + number, "page " + page + ", table " + number, rows);
        }
    }

    private void add(Part.Kind kind, int level, Span text, DocumentBuilder document) {
        document.add(kind, level, "", "page " + page, List.of(line(1, List.of(text), Set.of())));
    }

    private static List<Span> spans(TextLine line) {
        List<Span> spans = line.spans(TextLine.GUTTER);
        List<String> texts = spans.stream().map(Span::text).toList();
        boolean justified = texts.size() > 4 && texts.stream().allMatch(text -> text.matches("\\p{L}?\\p{Ll}+[,.]?"));
        boolean bullet =
                texts.size() == 2 && BULLET.matcher(texts.get(0)).matches() && !Separators.isNumber(texts.get(1));
        return justified || bullet ? List.of(line.whole()) : spans;
    }

    /** Takes the lines of a run between ruled tables. */
    private void text(List<TextLine> run, DocumentBuilder document) {
        List<List<Span>> spans = run.stream().map(PageFlow::spans).toList();
        for (int first = 0, end; first < run.size(); first = end) {
            end = first + 1;
            if (spans.get(first).size() > 1) {
                while (end < run.size()
                        && near(run, end, 3)
                        && (spans.get(end).size() > 1 || withinTable(spans, end))) {
                    end++;
                }
                List<RawLine> rows = new ArrayList<>();
                AlignedColumns.align(spans.subList(first, end))
                        .forEach(row -> rows.add(line(rows.size() + 1, row, Set.of())));
                table(Part.Kind.GRID, rows, document);
                continue;
            }
            Span text = spans.get(first).get(0);
            int level = level(run.get(first), text.text());
            while (level == 0 && end < run.size() && near(run, end, 2.1) && wraps(spans.get(end - 1), spans.get(end))) {
                text = text.join(spans.get(end++).get(0), ' ');
            }
            add(level > 0 ? Part.Kind.HEADING : Part.Kind.PARAGRAPH, level, text, document);
        }
        run.clear();
    }

    private static boolean near(List<TextLine> run, int index, double sizes) {
        return run.get(index).baseline() - run.get(index - 1).baseline()
                < sizes * run.get(index).size();
    }

    /** A short line between a table's lines, such as the rest of a header's cell, or the name of a group of rows. */
    private static boolean withinTable(List<List<Span>> spans, int index) {
        String text = spans.get(index).get(0).text();
        boolean rowFollows = index + 1 < spans.size() && spans.get(index + 1).size() > 2;
        return rowFollows && text.length() < 25 && !text.contains(":");
    }

    private boolean wraps(List<Span> line, List<Span> next) {
        Span above = line.get(0);
        Span below = next.get(0);
        String upper = above.text();
        String lower = below.text();
        double firstWord = (below.right() - below.left()) * (lower.split(" ", 2)[0].length() + 2) / lower.length();
        boolean full =
                next.size() == 1 && above.right() + firstWord > left + 0.9 * (right - left) && upper.length() > 40;
        boolean goesOn =
                UNFINISHED.matcher(upper).matches() || GOES_ON.matcher(lower).matches();
        boolean labelled = lower.matches("[^:=]{1,45}[:：].*") && !goesOn;
        return full && !labelled && !upper.matches(".*[.:;]") && !lower.matches("\\d{1,2}[.)] .*|[•●].*");
    }

    private static int level(TextLine line, String text) {
        Matcher numbered = NUMBERED.matcher(text);
        if (text.length() > 90 || text.matches(".*[.,;]")) {
            return 0;
        }
        if (numbered.matches() && !numbered.group(2).matches("(?i)g(?:hz)? ?w.*|[mg]hz.*")) {
            int depth = numbered.group(1).split("\\.", -1).length;
            if (line.bold() || depth > 1 || text.equals(text.toUpperCase(Locale.ROOT))) {
                return depth;
            }
        }
        return line.bold() && text.chars().anyMatch(Character::isLetter) ? Part.UNNUMBERED : 0;
    }

    /** Lets the first table go on from the last one of the page before, and gives the last one of this page. */
    @Nullable
    RuledTable goOnFrom(@Nullable RuledTable before) {
        if (before != null && !tables.isEmpty()) {
            tables.get(0).goOnFrom(before);
        }
        return tables.isEmpty() ? null : tables.get(tables.size() - 1);
    }
}
