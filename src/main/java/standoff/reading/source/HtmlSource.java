package standoff.reading.source;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;
import standoff.files.FileProblem;
import standoff.reading.document.Part;
import standoff.reading.source.VisibleText.Style;

/** HTML, as Word, Excel and browsers put it on the clipboard. Nothing in it is run or fetched. */
final class HtmlSource {
    private static final Pattern OVERFLOW = Pattern.compile("(?i)mso-ignore *: *colspan");
    private static final int DEEPEST = 200;

    private final DocumentBuilder document;
    private final HtmlStyles styles;
    private final VisibleText runs = new VisibleText();
    private int paragraphs;
    private @Nullable Grid openTable;

    private HtmlSource(DocumentBuilder document, HtmlStyles styles) {
        this.document = document;
        this.styles = styles;
    }

    static void read(String html, DocumentBuilder document) {
        if (html.chars().filter(c -> c == '<').count() > DocumentBuilder.MOST_CELLS / 4) {
            throw DocumentBuilder.tooLarge(document.source());
        }
        // A copied fragment of a table can come without the table's own tags.
        boolean bareRows = html.matches("(?is).*<tr[ >].*")
                && !html.toLowerCase(Locale.ROOT).contains("<table");
        Element page = Jsoup.parse(bareRows ? "<table>" + html : html);
        HtmlSource source = new HtmlSource(document, new HtmlStyles(page, document));
        if (page.selectFirst("script, link[rel=stylesheet]") != null
                || page.select("col, colgroup").stream().anyMatch(source.styles::hides)) {
            document.mayLookDifferent();
        }
        page.select("head, script, style").remove();
        source.children(page, Style.PLAIN, 0);
        source.endParagraph(0);
    }

    private void children(Element parent, Style style, int depth) {
        if (depth > DEEPEST) {
            throw new FileProblem(document.source() + " is nested too deeply to be a report. Paste it as plain text.");
        }
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode text) {
                runs.append(text.text(), style);
            } else if (node instanceof Element element) {
                element(element, styles.of(element, style), depth + 1);
            }
        }
    }

    private void element(Element element, Style style, int depth) {
        String name = element.normalName();
        Optional<Unreadable> unread = unreadable(element);
        if (unread.isPresent()) {
            document.unread(unread.get(), openTable == null ? "paragraph " + (paragraphs + 1) : openTable.place());
        } else if (name.equals("table") && openTable == null && !isLayout(element)) {
            endParagraph(0);
            table(element, style, depth);
        } else if (name.equals("br") || (element.isBlock() && !name.matches("s|del|ins|strike"))) {
            endParagraph(0);
            children(element, style, depth);
            endParagraph(name.matches("h[1-6]") ? name.charAt(1) - '0' : 0);
        } else {
            children(element, style, depth);
        }
    }

    /** Names the pictures and objects of HTML whose text is read from elsewhere. */
    static void nameUnread(String html, DocumentBuilder document) {
        Jsoup.parse(html).stream()
                .flatMap(element -> unreadable(element).stream())
                .forEach(what -> document.unread(what, ""));
    }

    private static Optional<Unreadable> unreadable(Element element) {
        return Optional.ofNullable(
                switch (element.normalName()) {
                    case "img", "svg", "canvas", "video" ->
                        Unreadable.isLogo(points(element, "width"), points(element, "height"))
                                ? null
                                : Unreadable.PICTURE;
                    case "object", "embed", "iframe", "frame" -> Unreadable.EMBEDDED;
                    case "input", "select" ->
                        element.attr("type").matches("(?i)hidden|submit|button") ? null : Unreadable.FORM_FIELD;
                    default -> null;
                });
    }

    private static double points(Element element, String side) {
        double styled = Unreadable.points(element.attr("style"), side);
        return Double.isNaN(styled) ? Unreadable.points(element.attr(side)) : styled;
    }

    /** A table around other tables only places them. One of a single column within a cell is that cell's lines. */
    private static boolean isLayout(Element table) {
        return table.select("> * table tr").stream().anyMatch(row -> row.childrenSize() > 1);
    }

    private void endParagraph(int level) {
        if (openTable != null) {
            runs.append("\n");
            return;
        }
        String where = "paragraph " + (paragraphs + 1);
        String text = runs.take(document, where);
        if (!text.isBlank()) {
            document.text(level > 0 ? Part.Kind.HEADING : Part.Kind.PARAGRAPH, level, where, ++paragraphs, text);
        }
    }

    private void table(Element table, Style style, int depth) {
        table.select("caption").forEach(caption -> element(caption, style, depth + 1));
        Grid grid = Grid.ofTable(document);
        // For each column, the last row that a cell from above covers.
        Map<Integer, Integer> coveredUntil = new HashMap<>();
        openTable = grid;
        for (Element row : table.select("> tr, > * > tr")) {
            Style ofRow = styles.of(row, styles.of(requireNonNull(row.parent()), style));
            int number = grid.rowNumber() + 1;
            grid.startRow(number, styles.hides(row));
            for (Element cell : row.children()) {
                fillFromAbove(grid, coveredUntil);
                children(cell, styles.of(cell, ofRow), depth + 2);
                int first = grid.nextColumn();
                int across = Math.min(span(cell, "colspan"), DocumentBuilder.MOST_COLUMNS);
                // Excel writes text that overflows into empty cells as if it spanned them.
                boolean overflows =
                        across > 1 && OVERFLOW.matcher(cell.attr("style")).find();
                String text = runs.take(document, grid.place()).replaceAll("\\s*\n\\s*", "\n");
                grid.append(text.strip(), overflows ? 1 : across);
                grid.append("", overflows ? across - 1 : 0);
                IntStream.range(first, grid.nextColumn())
                        .forEach(column -> coveredUntil.put(column, number + span(cell, "rowspan") - 1));
            }
            fillFromAbove(grid, coveredUntil);
        }
        openTable = null;
        grid.finish(Part.Kind.TABLE, false);
    }

    private static void fillFromAbove(Grid grid, Map<Integer, Integer> coveredUntil) {
        while (coveredUntil.getOrDefault(grid.nextColumn(), 0) >= grid.rowNumber()) {
            grid.put(grid.nextColumn(), grid.above());
        }
    }

    private static int span(Element cell, String name) {
        return cell.attr(name).matches("[1-9]\\d{0,5}") ? Integer.parseInt(cell.attr(name)) : 1;
    }
}
