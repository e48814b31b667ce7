package standoff.files.table;

import static standoff.files.table.OfficeFile.attribute;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The tables of a DOCX report, each with the paragraphs just above it, where a gain is often stated. */
final class DocxTables {
    private static final int PARAGRAPHS_ABOVE = 5;
    private static final int LONGEST_PARAGRAPH = 300;

    /** A table that is being read. Tables can lie within tables. */
    private static final class Open {
        final String name;
        final Grid grid;
        final List<String> above;
        final StringBuilder cell = new StringBuilder();
        int span = 1;
        boolean continuesAbove;

        Open(String name, Grid grid, List<String> above) {
            this.name = name;
            this.grid = grid;
            this.above = above;
        }
    }

    private final OfficeFile file;
    private final SortedMap<Integer, Sheet> sheets = new TreeMap<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final Deque<String> paragraphs = new ArrayDeque<>();
    private final StringBuilder paragraph = new StringBuilder();
    private int tables;
    private int skipped;
    private boolean raised;

    DocxTables(OfficeFile file) {
        this.file = file;
    }

    List<Sheet> read(String part) throws IOException, XMLStreamException {
        file.read(part, xml -> {
            if (!xml.isStartElement() && !xml.isEndElement()) {
                return;
            }
            // Tracked deletions, earlier formatting and a drawing's second rendering are not part of the text.
            if (xml.getLocalName().matches("del|moveFrom|Fallback|\\w+PrChange")) {
                skipped += xml.isStartElement() ? 1 : -1;
            } else if (skipped == 0 && xml.isStartElement()) {
                start(xml);
            } else if (skipped == 0) {
                end(xml.getLocalName());
            }
        });
        return List.copyOf(sheets.values());
    }

    private void start(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "tbl" -> {
                String name = "Table " + ++tables;
                file.spend(100);
                open.push(new Open(name, new Grid(file, file.source + ", table " + tables), List.copyOf(paragraphs)));
                paragraphs.clear();
            }
            case "tr" -> open.element().grid.startRow(open.element().grid.rowNumber() + 1);
            case "gridBefore" -> open.element().grid.put(Integer.parseInt(attribute(xml, "val")) - 1, "");
            case "gridSpan" ->
                open.element().span = Math.min(Sheet.MOST_COLUMNS, Integer.parseInt(attribute(xml, "val")));
            case "vMerge" ->
                open.element().continuesAbove = !attribute(xml, "val").equals("restart");
            case "r" -> raised = false;
            case "vertAlign" -> raised = attribute(xml, "val").equals("superscript");
            case "t" -> OfficeFile.appendRun(paragraph, xml.getElementText(), raised);
            case "br", "cr", "tab" -> paragraph.append('\n');
            case "noBreakHyphen" -> paragraph.append('-');
            case "sym" -> paragraph.append(symbol(attribute(xml, "char")));
            default -> {}
        }
    }

    /** A character of the Symbol font. One that is not known spoils the number, rather than vanish from it. */
    private static char symbol(String code) {
        return switch (code.toUpperCase(Locale.ROOT).replaceFirst("^(F0|00)", "")) {
            case "B1" -> '±';
            case "2D" -> '-';
            case "6D" -> 'µ';
            case "7E" -> '~';
            default -> '?';
        };
    }

    private void end(String element) {
        switch (element) {
            case "p" -> endParagraph();
            case "tc" -> {
                Open table = open.element();
                Grid grid = table.grid;
                String text = table.continuesAbove
                        ? grid.get(grid.rowNumber() - 1, grid.nextColumn())
                        : table.cell.toString().strip();
                IntStream.range(0, table.span).forEach(i -> grid.put(grid.nextColumn(), text));
                table.cell.setLength(0);
                table.span = 1;
                table.continuesAbove = false;
            }
            case "tbl" -> {
                Open table = open.pop();
                sheets.put(
                        Integer.parseInt(table.name.replaceAll("\\D", "")), table.grid.sheet(table.name, table.above));
            }
            default -> {}
        }
    }

    private void endParagraph() {
        String text = paragraph.toString().strip();
        paragraph.setLength(0);
        if (!open.isEmpty()) {
            open.element().cell.append(text).append('\n');
        } else if (!text.isEmpty() && text.length() <= LONGEST_PARAGRAPH) {
            paragraphs.addLast(text.replace('\n', ' '));
            if (paragraphs.size() > PARAGRAPHS_ABOVE) {
                paragraphs.removeFirst();
            }
        }
    }
}
