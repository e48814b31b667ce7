package standoff.reading.source;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import standoff.files.FileProblem;
import standoff.reading.document.Part;

/** HTML, as Word, Excel and browsers put it on the clipboard. Nothing in it is run or fetched. */
final class HtmlSource {
    private static final Pattern RULE = Pattern.compile("\\.([\\w-]{1,40})\\s*\\{([^}]{0,2000})");
    private static final Pattern UNSEEN = Pattern.compile(
            "(?i)(?<!-)line-through|text-line-through: ?(?!none)|display: ?none|mso-hide: ?all|visibility: ?hidden");
    private static final Pattern FONT = Pattern.compile("(?i)(?<!-)font-family: ?[\"']?(symbol|wingdings)");
    private static final int DEEPEST = 200;

    private final DocumentBuilder document;
    private final Map<String, String> classes = new HashMap<>();
    private final VisibleText runs = new VisibleText();
    private int paragraphs;
    private int cellsOpen;

    private HtmlSource(DocumentBuilder document) {
        this.document = document;
    }

    static void read(String html, DocumentBuilder document) {
        if (html.chars().filter(c -> c == '<').count() > DocumentBuilder.MOST_CELLS / 4) {
            throw DocumentBuilder.tooLarge(document.source());
        }
        // A copied fragment of a table can come without the table's own tags.
        boolean bareRows = html.matches("(?is).*<tr[ >].*")
                && !html.toLowerCase(Locale.ROOT).contains("<table");
        Element page = Jsoup.parse(bareRows ? "<table>" + html : html);
        HtmlSource source = new HtmlSource(document);
        page.select("style")
                .forEach(style -> RULE.matcher(style.data())
                        .results()
                        .forEach(rule -> source.classes.merge(rule.group(1), rule.group(2), String::concat)));
        page.select("head, script, style").remove();
        source.children(page, VisibleText.Style.PLAIN, 0);
        source.endParagraph(0);
    }

    private void children(Element parent, VisibleText.Style style, int depth) {
        if (depth > DEEPEST) {
            throw new FileProblem(document.source() + " is nested too deeply to be a report. Paste it as plain text.");
        }
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode text) {
                runs.append(text.text(), style);
            } else if (node instanceof Element element) {
                element(element, styled(element, style), depth + 1);
            }
        }
    }

    private String css(Element element) {
        return element.attr("style")
                + element.classNames().stream()
                        .map(name -> ";" + classes.getOrDefault(name, ""))
                        .collect(joining());
    }

    private VisibleText.Style styled(Element element, VisibleText.Style outer) {
        String css = css(element);
        Matcher font = FONT.matcher(css + ";font-family:" + element.attr("face"));
        return new VisibleText.Style(
                outer.raised() || element.nameIs("sup") || css.matches("(?is).*vertical-align: ?super.*"),
                outer.unseen()
                        || element.normalName().matches("s|del|strike")
                        || (UNSEEN.matcher(css).find() && !(element.nameIs("tr") && css.contains("none"))),
                font.find() ? font.group(1) : outer.font());
    }

    private void element(Element element, VisibleText.Style style, int depth) {
        String name = element.normalName();
        boolean layout = name.equals("table") && element.select("table").size() > 1;
        if (name.equals("table") && !layout && cellsOpen == 0) {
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

    private void endParagraph(int level) {
        if (cellsOpen > 0) {
            runs.append("\n", VisibleText.Style.PLAIN);
            return;
        }
        String where = "paragraph " + (paragraphs + 1);
        String text = runs.take(document, where);
        if (!text.isBlank()) {
            document.text(level > 0 ? Part.Kind.HEADING : Part.Kind.PARAGRAPH, level, where, ++paragraphs, text);
        }
    }

    private void table(Element table, VisibleText.Style style, int depth) {
        table.select("caption").forEach(caption -> element(caption, style, depth + 1));
        Grid grid = Grid.ofTable(document);
        // For each column, the last row that a cell from above covers.
        Map<Integer, Integer> coveredUntil = new HashMap<>();
        cellsOpen++;
        for (Element row : table.select("tr")) {
            int number = grid.rowNumber() + 1;
            grid.startRow(number, css(row).matches("(?is).*display: ?none.*"));
            for (Element cell : row.children()) {
                fillFromAbove(grid, coveredUntil);
                children(cell, styled(cell, styled(row, style)), depth + 2);
                int first = grid.nextColumn();
                grid.append(
                        runs.take(document, grid.place())
                                .replaceAll("\\s*\n\\s*", "\n")
                                .strip(),
                        span(cell, "colspan"));
                IntStream.range(first, grid.nextColumn())
                        .forEach(column -> coveredUntil.put(column, number + span(cell, "rowspan") - 1));
            }
            fillFromAbove(grid, coveredUntil);
        }
        cellsOpen--;
        grid.finish(Part.Kind.TABLE, false);
    }

    private static void fillFromAbove(Grid grid, Map<Integer, Integer> coveredUntil) {
        while (coveredUntil.getOrDefault(grid.nextColumn(), 0) >= grid.rowNumber()) {
            grid.put(grid.nextColumn(), grid.get(grid.rowNumber() - 1, grid.nextColumn()));
        }
    }

    private static int span(Element cell, String name) {
        return cell.attr(name).matches("[1-9]\\d{0,5}") ? Integer.parseInt(cell.attr(name)) : 1;
    }
}
