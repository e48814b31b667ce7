package standoff.reading.source;

import static standoff.reading.source.OfficeFile.attribute;
import static standoff.reading.source.OfficeFile.switchesOn;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import standoff.reading.document.Line;
import standoff.reading.document.Looks;
import standoff.reading.document.Part;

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

    private final OfficeFile file;
    private final String main;
    private final DocumentBuilder document;
    private final DocxStyles styles = new DocxStyles();
    private final OfficeDrawings drawings = new OfficeDrawings();
    private final List<String> choices = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final VisibleText paragraph = new VisibleText();
    private final List<Line> tabbed = new ArrayList<>();
    private Part.Kind kind = Part.Kind.PARAGRAPH;
    private String area = "paragraph";
    private String paragraphStyle = "";
    private VisibleText.Style style = VisibleText.Style.PLAIN;
    private int level;
    private int paragraphs;
    private int skipped;
    private int exponents;
    private boolean ticked;
    private int chosen;

    DocxSource(OfficeFile file, String main, DocumentBuilder document) {
        this.file = file;
        this.main = main;
        this.document = document;
    }

    void read() throws IOException, XMLStreamException {
        document.mayLookDifferent();
        List<String> parts =
                file.related(main).values().stream().filter(file::has).sorted().toList();
        for (String part : parts) {
            if (part.endsWith("/styles.xml")) {
                file.read(part, styles::read);
            }
        }
        read(main);
        for (String part : parts) {
            area = part.replaceFirst(".*/(footnote|endnote|comment|header|footer)s?\\d*\\.xml", "$1");
            if (!area.equals(part)) {
                kind = area.endsWith("er") ? Part.Kind.MARGIN : Part.Kind.PARAGRAPH;
                paragraphs = 0;
                read(part);
            }
        }
    }

    private void read(String part) throws IOException, XMLStreamException {
        file.read(part, xml -> {
            if (!xml.isStartElement() && !xml.isEndElement()) {
                return;
            }
            if (SKIPPED.matcher(xml.getLocalName()).matches()) {
                skipped += xml.isStartElement() ? 1 : -1;
            } else if (skipped == 0) {
                // A header's picture or drawing is a letterhead or a watermark.
                drawings.on(xml)
                        .filter(what -> kind != Part.Kind.MARGIN || what == Unreadable.EMBEDDED)
                        .ifPresent(what -> document.unread(what, where()));
                if (xml.isStartElement()) {
                    start(xml);
                } else {
                    end(xml.getLocalName());
                }
            }
        });
        flushTabbed();
    }

    private void start(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "tbl" -> {
                flushTabbed();
                open.push(new Open(Grid.ofTable(document)));
            }
            case "tr" -> open.element().grid.startRow(open.element().grid.rowNumber() + 1, false);
            case "gridBefore" -> open.element().grid.put(Integer.parseInt(attribute(xml, "val")) - 1, "");
            case "gridSpan" -> open.element().span = Integer.parseInt(attribute(xml, "val"));
            case "vMerge" ->
                open.element().continuesAbove = !attribute(xml, "val").equals("restart");
            case "txbxContent" -> endParagraph();
            case "pStyle" -> {
                paragraphStyle = attribute(xml, "val");
                level = styles.level(paragraphStyle);
            }
            case "outlineLvl" -> level = DocxStyles.outline(xml);
            case "r" -> style = styles.ofParagraph(paragraphStyle).withRaised(exponents > 0);
            case "rStyle" -> style = styles.ofRun(attribute(xml, "val"), style);
            case "t" -> paragraph.append(xml.getElementText(), style);
            case "br", "cr" -> paragraph.append("\n", VisibleText.Style.PLAIN);
            case "tab" -> paragraph.append(open.isEmpty() ? "\t" : " ", VisibleText.Style.PLAIN);
            case "noBreakHyphen" -> paragraph.append("-", style);
            case "sym" ->
                paragraph.append(
                        Character.toString(0xF000 | Integer.parseInt(attribute(xml, "char"), 16)),
                        style.withFont(attribute(xml, "font")));
            case "ffData" -> {
                choices.clear();
                chosen = 0;
            }
            case "default", "checked", "result" -> {
                ticked = switchesOn(xml);
                chosen = attribute(xml, "val").matches("\\d{1,4}") ? Integer.parseInt(attribute(xml, "val")) : 0;
            }
            case "listEntry" -> choices.add(attribute(xml, "val"));
            case "sup" -> exponents++;
            case "den" -> paragraph.append("/", VisibleText.Style.PLAIN);
            case "rad" -> paragraph.append("√", VisibleText.Style.PLAIN);
            default -> DocxStyles.property(xml).ifPresent(property -> style = property.apply(style));
        }
    }

    private void end(String element) {
        switch (element) {
            case "p" -> endParagraph();
            case "sup" -> exponents--;
            case "checkBox" -> paragraph.append(ticked ? "☒" : "☐", VisibleText.Style.PLAIN);
            case "ddList" -> paragraph.append(chosen < choices.size() ? choices.get(chosen) : "", style);
            case "tc" -> {
                Open table = open.element();
                Grid grid = table.grid;
                grid.append(
                        table.continuesAbove
                                ? grid.get(grid.rowNumber() - 1, grid.nextColumn())
                                : table.cell.toString().strip(),
                        table.span);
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
            Stream.concat(
                            IntStream.range(0, around.nextColumn())
                                    .mapToObj(column -> around.get(around.rowNumber(), column)),
                            outer.cell.toString().lines())
                    .distinct()
                    .forEach(text -> document.text(kind, 0, around.place(), 0, text));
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
        String text = paragraph.take(document, where);
        if (!open.isEmpty()) {
            open.element().cell.append(text.strip()).append('\n');
        } else if (!text.isBlank()) {
            paragraphs++;
            for (String line : text.strip().split("\n", -1)) {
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
        document.add(new Part(Part.Kind.GRID, 0, "", "the text", false, Set.of(), List.copyOf(tabbed)));
        tabbed.clear();
    }
}
