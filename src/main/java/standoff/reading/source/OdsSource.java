package standoff.reading.source;

import static java.util.Objects.requireNonNullElse;
import static standoff.reading.source.OfficeFile.attribute;
import static standoff.reading.source.OfficeFile.closes;
import static standoff.reading.source.OfficeFile.opens;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellRangeAddress;
import standoff.reading.document.Part;

/** The sheets of an OpenDocument spreadsheet. */
final class OdsSource {
    private static final Pattern SHOWN_NUMBER =
            Pattern.compile("([^\\d+\\-−]*)[-+−]?(\\d[\\d.,' \\u00A0\\u202F]*(?:E[-+]?\\d+)?)(\\D.*)?");

    private static final String DRAWING = "urn:oasis:names:tc:opendocument:xmlns:drawing:1.0";

    private final OfficeFile file;
    private final DocumentBuilder document;
    private final OdsStyles styles = new OdsStyles();
    private final List<String> remarks = new ArrayList<>();
    private boolean spreadsheet;

    OdsSource(OfficeFile file, DocumentBuilder document) {
        this.file = file;
        this.document = document;
    }

    /** False if the file is another kind of OpenDocument. */
    boolean read() throws IOException, XMLStreamException {
        if (file.has("styles.xml")) {
            file.read("styles.xml", styles::read);
        }
        file.read("content.xml", xml -> {
            styles.read(xml);
            spreadsheet |= opens(xml, "spreadsheet");
            if (spreadsheet && opens(xml, "table")) {
                sheet(xml);
            }
        });
        return spreadsheet;
    }

    private static int count(XMLStreamReader xml, String name) {
        return attribute(xml, name).isEmpty() ? 1 : Integer.parseInt(attribute(xml, name));
    }

    private static boolean hidden(XMLStreamReader xml) {
        return attribute(xml, "visibility").matches("collapse|filter");
    }

    private void sheet(XMLStreamReader xml) throws XMLStreamException {
        String name = attribute(xml, "name");
        boolean hidden = styles.hidesSheet(attribute(xml, "style-name"));
        Grid grid = Grid.ofSheet(document, name, hidden);
        List<CellRangeAddress> merges = new ArrayList<>();
        List<String> columnStyles = new ArrayList<>();
        for (xml.next(); !closes(xml, "table"); xml.next()) {
            if (opens(xml, "table-column") && columnStyles.size() < DocumentBuilder.MOST_COLUMNS) {
                int repeats = Math.min(DocumentBuilder.MOST_COLUMNS, count(xml, "number-columns-repeated"));
                if (hidden(xml)) {
                    grid.hideColumns(columnStyles.size(), columnStyles.size() + repeats - 1);
                }
                columnStyles.addAll(Collections.nCopies(repeats, attribute(xml, "default-cell-style-name")));
            } else if (opens(xml, "table-row")) {
                row(xml, grid, columnStyles, merges);
            } else if (isOverlay(xml)) {
                overlay(xml, grid);
            }
        }
        merges.forEach(grid::merge);
        grid.finish(Part.Kind.SHEET, hidden);
        if (!hidden) {
            remarks.forEach(grid::remark);
        }
        remarks.clear();
    }

    private void row(XMLStreamReader xml, Grid grid, List<String> columnStyles, List<CellRangeAddress> merges)
            throws XMLStreamException {
        int repeats = count(xml, "number-rows-repeated");
        boolean hidden = hidden(xml);
        int first = grid.rowNumber() + 1;
        grid.startRow(first, hidden);
        Map<Integer, SheetCell> cells = new TreeMap<>();
        int column = 0;
        for (xml.next(); !closes(xml, "table-row"); xml.next()) {
            boolean covered = opens(xml, "covered-table-cell");
            if (covered || opens(xml, "table-cell")) {
                int across = count(xml, "number-columns-repeated");
                int rows = count(xml, "number-rows-spanned");
                int columns = count(xml, "number-columns-spanned");
                if (rows > 1 || columns > 1) {
                    merges.add(new CellRangeAddress(first - 1, first + rows - 2, column, column + columns - 1));
                }
                SheetCell cell = cell(xml, column < columnStyles.size() ? columnStyles.get(column) : "", grid);
                for (int i = 0;
                        !covered && !cell.text().isEmpty() && i < Math.min(across, DocumentBuilder.MOST_COLUMNS + 1);
                        i++) {
                    cells.put(column + i, cell);
                }
                if (covered && !cell.text().isEmpty()) {
                    document.mayLookDifferent();
                }
                column += across;
            }
        }
        for (int i = cells.isEmpty() ? repeats - 1 : 0; i < repeats; i++) {
            grid.startRow(first + i, hidden);
            cells.forEach(grid::put);
        }
    }

    private static boolean isOverlay(XMLStreamReader xml) {
        return xml.isStartElement()
                && (DRAWING.equals(xml.getNamespaceURI()) || xml.getLocalName().equals("annotation"));
    }

    /** Takes a comment, a text box, a picture or a chart, to its end. */
    private void overlay(XMLStreamReader xml, Grid grid) throws XMLStreamException {
        boolean logo = Unreadable.isLogo(
                Unreadable.points(attribute(xml, "width")), Unreadable.points(attribute(xml, "height")));
        if (!xml.getLocalName().matches("annotation|frame")) {
            // A shape can cover a cell, or strike it out.
            document.mayLookDifferent();
        }
        StringBuilder text = new StringBuilder();
        boolean object = false;
        int paragraphs = 0;
        for (int depth = 1; depth > 0; ) {
            xml.next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
            if (opens(xml, "object") || opens(xml, "object-ole")) {
                object = true;
                grid.unread(Unreadable.EMBEDDED);
            } else if (opens(xml, "image") && !object && !logo) {
                grid.unread(Unreadable.PICTURE);
            } else if (opens(xml, "p") || closes(xml, "p")) {
                paragraphs += xml.isStartElement() ? 1 : -1;
                text.append(xml.isEndElement() ? "\n" : "");
            } else if (paragraphs > 0) {
                text.append(xml.isCharacters() ? xml.getText() : space(xml));
            }
        }
        remarks.add(text.toString());
    }

    private static String space(XMLStreamReader xml) {
        return opens(xml, "line-break") ? "\n" : opens(xml, "s") || opens(xml, "tab") ? " " : "";
    }

    private SheetCell cell(XMLStreamReader xml, String columnStyle, Grid grid) throws XMLStreamException {
        String element = xml.getLocalName();
        String type = attribute(xml, "value-type");
        String value = attribute(xml, "value");
        boolean formula = !attribute(xml, "formula").isEmpty();
        String style = attribute(xml, "style-name").isEmpty() ? columnStyle : attribute(xml, "style-name");
        Deque<VisibleText.Style> open = new ArrayDeque<>(List.of(styles.text(style, VisibleText.Style.PLAIN)));
        VisibleText runs = new VisibleText();
        boolean printed = false;
        int paragraphs = 0;
        for (xml.next(); !closes(xml, element); xml.next()) {
            if (isOverlay(xml)) {
                overlay(xml, grid);
            } else if (opens(xml, "p") || closes(xml, "p")) {
                printed = true;
                paragraphs += xml.isStartElement() ? 1 : -1;
                runs.append(xml.isEndElement() ? "\n" : "", VisibleText.Style.PLAIN);
            } else if (opens(xml, "span")) {
                open.push(styles.text(attribute(xml, "style-name"), open.element()));
            } else if (closes(xml, "span")) {
                open.pop();
            } else if (paragraphs > 0) {
                runs.append(xml.isCharacters() ? xml.getText() : space(xml), open.element());
            }
        }
        if (formula && !printed && (value.isEmpty() || Double.parseDouble(value) == 0)) {
            return SheetCell.UNCALCULATED;
        }
        if (printed && styles.mayHideText(style)) {
            document.mayLookDifferent();
        }
        boolean struck = runs.anyUnseen();
        String text = runs.take(document, grid.place()).strip();
        if (!(struck && text.isEmpty()) && (type.equals("date") || type.equals("time"))) {
            return SheetCell.ofDate(text);
        }
        return (struck && text.isEmpty())
                        || value.isEmpty()
                        || type.equals("string")
                        || (text.startsWith("#") && !text.startsWith("##"))
                ? SheetCell.of(text)
                : number(value, type.equals("percentage"), styles.powerOfTen(style), text)
                        .shownOtherwise(printed && contradicts(text, Double.parseDouble(value)));
    }

    /** The stored number, with any scale and unit that its format shows. */
    private static SheetCell number(String value, boolean percent, int powerOfTen, String text) {
        if (percent) {
            return SheetCell.of(SheetCell.digits(value, 2) + "%");
        }
        Matcher number = SHOWN_NUMBER.matcher(text);
        String unit = number.matches() ? requireNonNullElse(number.group(3), "").strip() : "";
        String digits = SheetCell.digits(value, powerOfTen);
        return SheetCell.of(unit.isEmpty() || unit.startsWith("/") ? digits : number.group(1) + digits + " " + unit)
                .shownOtherwise(powerOfTen != 0);
    }

    /** Whether a format leaves a number out, or changes its sign. */
    private static boolean contradicts(String text, double value) {
        boolean minus = text.startsWith("-") || text.startsWith("−") || text.startsWith("(");
        return value != 0
                && !text.startsWith("##")
                && (text.chars().noneMatch(Character::isDigit) || minus != (value < 0));
    }
}
