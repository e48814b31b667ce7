package standoff.reading.source;

import static standoff.units.Lists.those;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.reading.document.Looks;
import standoff.reading.document.Part;
import standoff.reading.source.DocumentBuilder.RawLine;
import standoff.reading.source.VisibleText.Style;

/** The headings, paragraphs and tables of a DOCX report, then its footnotes, headers and footers. */
final class DocxSource {
    /** Tracked deletions and earlier formatting are not part of the text. */
    private static final Pattern SKIPPED = Pattern.compile("del|moveFrom|tabs|\\w+PrChange");

    /** A table that is being read. Tables can lie within tables. */
    private static final class Open {
        final Grid grid;
        final StringBuilder cell = new StringBuilder();
        int span = 1;
        boolean continuesAbove;

        Open(Grid grid) {
            this.grid = grid;
        }
    }

    private final DocumentBuilder document;
    private final DocxStyles styles = new DocxStyles();
    private final OfficeDrawings drawings = new OfficeDrawings();
    private final List<String> choices = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final VisibleText paragraph = new VisibleText();
    private final List<RawLine> tabbed = new ArrayList<>();
    private Part.Kind kind = Part.Kind.PARAGRAPH;
    private String area = "paragraph";
    private String paragraphStyle = "";
    private Style style = Style.PLAIN;
    private int level;
    private int paragraphs;
    private int exponents;
    private boolean ticked;
    private int chosen;

    DocxSource(DocumentBuilder document) {
        this.document = document;
    }

    void read(OfficeFile file, String main) throws IOException {
        document.mayLookDifferent();
        List<String> parts = file.related(main).values().stream().sorted().toList();
        for (String part : those(parts, each -> each.endsWith("/styles.xml"))) {
            file.readIfThere(part, styles::read);
        }
        file.read(main, this::on);
        flushTabbed();
        for (String part : parts) {
            area = part.replaceFirst(".*/(footnote|endnote|comment|header|footer)s?\\d*\\.xml", "$1");
            if (!area.equals(part)) {
                kind = area.endsWith("er") ? Part.Kind.MARGIN : Part.Kind.PARAGRAPH;
                paragraphs = 0;
                file.readIfThere(part, this::on);
                flushTabbed();
            }
        }
    }

    private void on(Xml xml) {
        if (SKIPPED.matcher(xml.opening()).matches()) {
            xml.text();
            return;
        }
        // A header's picture or drawing is a letterhead or a watermark.
        drawings.on(xml)
                .filter(what -> kind != Part.Kind.MARGIN || what == Unreadable.EMBEDDED)
                .ifPresent(what -> document.unread(what, where()));
        end(xml.closing());
        start(xml);
    }

    private void start(Xml xml) {
        switch (xml.opening()) {
            case "" -> {}
            case "tbl" -> {
                flushTabbed();
                open.push(new Open(Grid.ofTable(document)));
            }
            case "tr" -> open.element().grid.startRow(open.element().grid.rowNumber() + 1, false);
            case "gridBefore" -> open.element().grid.put(Integer.parseInt(xml.get("val")) - 1, "");
            case "gridSpan" -> open.element().span = Integer.parseInt(xml.get("val"));
            case "vMerge" -> open.element().continuesAbove = !xml.get("val").equals("restart");
            case "txbxContent" -> endParagraph();
            case "pStyle" -> {
                paragraphStyle = xml.get("val");
                level = styles.level(paragraphStyle);
            }
            case "outlineLvl" -> level = DocxStyles.outline(xml);
            case "r" -> style = styles.ofParagraph(paragraphStyle).withRaised(exponents > 0);
            case "rStyle" -> style = styles.ofRun(xml.get("val"), style);
            case "t" -> paragraph.append(xml.text(), style);
            case "br", "cr" -> paragraph.append("\n");
            case "tab" -> paragraph.append(open.isEmpty() ? "\t" : " ");
            case "noBreakHyphen" -> paragraph.append("-", style);
            case "sym" ->
                paragraph.append(
                        Character.toString(0xF000 | Integer.parseInt(xml.get("char"), 16)),
                        style.withFont(xml.get("font")));
            case "ffData" -> {
                choices.clear();
                chosen = 0;
            }
            case "default", "checked", "result" -> {
                ticked = xml.switchesOn();
                chosen = xml.get("val").matches("\\d{1,4}") ? xml.number("val", 0) : 0;
            }
            case "listEntry" -> choices.add(xml.get("val"));
            case "sup" -> exponents++;
            case "den" -> paragraph.append("/");
            case "rad" -> paragraph.append("√");
            default -> style = DocxStyles.property(xml).apply(style);
        }
    }

    private void end(String element) {
        switch (element) {
            case "p" -> endParagraph();
            case "sup" -> exponents--;
            case "checkBox" -> paragraph.append(ticked ? "☒" : "☐");
            case "ddList" -> paragraph.append(chosen < choices.size() ? choices.get(chosen) : "", style);
            case "tc" -> {
                Open table = open.element();
                String text = table.cell.toString().strip();
                table.grid.append(table.continuesAbove ? table.grid.above() : text, table.span);
                table.cell.setLength(0);
                table.span = 1;
                table.continuesAbove = false;
            }
            case "tbl" -> endTable(open.pop().grid, open.peek());
            default -> {}
        }
    }

    /** A table within a cell comes after what stands above it; one of a single cell is that cell's text. */
    private void endTable(Grid grid, @Nullable Open outer) {
        if (outer != null && grid.onlyCell().isPresent()) {
            outer.cell.append(grid.onlyCell().get()).append('\n');
            return;
        }
        if (outer != null) {
            Grid around = outer.grid;
            around.flush(Part.Kind.TABLE, false, around.rowNumber());
            Stream<String> before =
                    Stream.concat(around.row().stream(), outer.cell.toString().lines());
            before.distinct().forEach(text -> document.text(kind, 0, around.place(), 0, text));
            outer.cell.setLength(0);
        }
        grid.finish(Part.Kind.TABLE, false);
    }

    private String where() {
        return open.isEmpty()
                ? area + " " + (paragraphs + 1)
                : open.element().grid.place();
    }

    private void endParagraph() {
        String where = where();
        String text = paragraph.take(document, where).strip();
        if (!open.isEmpty()) {
            open.element().cell.append(text).append('\n');
        } else if (!text.isEmpty()) {
            paragraphs++;
            for (String line : text.split("\n", -1)) {
                List<String> cells = List.of(line.strip().split("\t+", -1));
                if (level == 0 && kind != Part.Kind.MARGIN && cells.size() > 1) {
                    document.addLine(tabbed, where, paragraphs, cells, Looks.PLAIN);
                } else {
                    flushTabbed();
                    document.text(
                            level > 0 ? Part.Kind.HEADING : kind, level, where, paragraphs, String.join(" ", cells));
                }
            }
        }
        level = 0;
        paragraphStyle = "";
    }

    /** Paragraphs that are laid out with tabs are a table. */
    private void flushTabbed() {
        document.add(Part.Kind.GRID, 0, "", "the text", tabbed);
        tabbed.clear();
    }
}
