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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import standoff.reading.document.Part;
import standoff.units.Texts;

/** The sheets of an OpenDocument spreadsheet. */
final class OdsSource {
    private static final Pattern SHOWN_NUMBER =
            Pattern.compile("([^\\d+\\-−]*)[-+−]?(\\d[\\d.,' \\u00A0\\u202F]*(?:E[-+]?\\d+)?)(\\D.*)?");

    private record Merge(int top, int left, int bottom, int right) {}

    private final OfficeFile file;
    private final DocumentBuilder document;
    private final Map<String, VisibleText.Style> styles = new HashMap<>();
    private final Set<String> hiddenSheetStyles = new HashSet<>();
    private final List<String> remarks = new ArrayList<>();
    private String styleName = "";
    private boolean spreadsheet;

    OdsSource(OfficeFile file, DocumentBuilder document) {
        this.file = file;
        this.document = document;
    }

    /** False if the file is another kind of OpenDocument. */
    boolean read() throws IOException, XMLStreamException {
        if (file.has("styles.xml")) {
            file.read("styles.xml", this::style);
        }
        file.read("content.xml", xml -> {
            style(xml);
            spreadsheet |= opens(xml, "spreadsheet");
            if (spreadsheet && opens(xml, "table")) {
                sheet(xml);
            }
        });
        return spreadsheet;
    }

    private void style(XMLStreamReader xml) {
        if (opens(xml, "style")) {
            styleName = attribute(xml, "name");
            styles.put(styleName, styles.getOrDefault(attribute(xml, "parent-style-name"), VisibleText.Style.PLAIN));
        } else if (opens(xml, "table-properties") && attribute(xml, "display").equals("false")) {
            hiddenSheetStyles.add(styleName);
        } else if (opens(xml, "text-properties")) {
            styles.put(
                    styleName,
                    new VisibleText.Style(
                            attribute(xml, "text-position").matches("super.*|[1-9].*"),
                            !(attribute(xml, "text-line-through-style") + attribute(xml, "text-line-through-type"))
                                    .matches("(?:none)*"),
                            attribute(xml, "font-name")));
        } else if (closes(xml, "style")) {
            styleName = "";
        }
    }

    private static int count(XMLStreamReader xml, String name) {
        return attribute(xml, name).isEmpty() ? 1 : Integer.parseInt(attribute(xml, name));
    }

    private static boolean hidden(XMLStreamReader xml) {
        return attribute(xml, "visibility").matches("collapse|filter");
    }

    private void sheet(XMLStreamReader xml) throws XMLStreamException {
        String name = attribute(xml, "name");
        boolean hidden = hiddenSheetStyles.contains(attribute(xml, "style-name"));
        Grid grid = Grid.ofSheet(document, name);
        List<Merge> merges = new ArrayList<>();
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
            }
        }
        merges.forEach(merge -> grid.merge(merge.top, merge.left, merge.bottom, merge.right));
        grid.finish(Part.Kind.SHEET, hidden);
        for (String remark : hidden ? List.<String>of() : remarks) {
            document.text(Part.Kind.PARAGRAPH, 0, "a remark on sheet " + Texts.quoted(name), 0, remark);
        }
        remarks.clear();
    }

    private void row(XMLStreamReader xml, Grid grid, List<String> columnStyles, List<Merge> merges)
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
                Merge merge = new Merge(
                        first,
                        column,
                        first + count(xml, "number-rows-spanned") - 1,
                        column + count(xml, "number-columns-spanned") - 1);
                if (merge.bottom > first || merge.right > column) {
                    merges.add(merge);
                }
                SheetCell cell = cell(xml, column < columnStyles.size() ? columnStyles.get(column) : "", grid);
                for (int i = 0;
                        !covered && !cell.text().isEmpty() && i < Math.min(across, DocumentBuilder.MOST_COLUMNS + 1);
                        i++) {
                    cells.put(column + i, cell);
                }
                column += across;
            }
        }
        for (int i = cells.isEmpty() ? repeats - 1 : 0; i < repeats; i++) {
            grid.startRow(first + i, hidden);
            cells.forEach(grid::put);
        }
    }

    private SheetCell cell(XMLStreamReader xml, String columnStyle, Grid grid) throws XMLStreamException {
        String element = xml.getLocalName();
        String type = attribute(xml, "value-type");
        String value = attribute(xml, "value");
        String own = attribute(xml, "style-name");
        Deque<VisibleText.Style> open = new ArrayDeque<>(
                List.of(styles.getOrDefault(own.isEmpty() ? columnStyle : own, VisibleText.Style.PLAIN)));
        VisibleText cell = new VisibleText();
        VisibleText runs = cell;
        int paragraphs = 0;
        for (xml.next(); !closes(xml, element); xml.next()) {
            if (opens(xml, "annotation") || opens(xml, "frame") || opens(xml, "custom-shape")) {
                runs = new VisibleText();
            } else if (closes(xml, "annotation") || closes(xml, "frame") || closes(xml, "custom-shape")) {
                remarks.add(runs.take(document, grid.place()));
                runs = cell;
            } else if (opens(xml, "p") || closes(xml, "p")) {
                paragraphs += xml.isStartElement() ? 1 : -1;
                runs.append(xml.isEndElement() ? "\n" : "", VisibleText.Style.PLAIN);
            } else if (opens(xml, "span")) {
                open.push(styles.getOrDefault(attribute(xml, "style-name"), open.element()));
            } else if (closes(xml, "span")) {
                open.pop();
            } else if (opens(xml, "s") || opens(xml, "tab") || opens(xml, "line-break")) {
                runs.append(opens(xml, "line-break") ? "\n" : " ", VisibleText.Style.PLAIN);
            } else if (xml.isCharacters() && paragraphs > 0) {
                runs.append(xml.getText(), open.element());
            }
        }
        boolean struck = cell.anyUnseen();
        String text = cell.take(document, grid.place()).strip();
        return struck && text.isEmpty() ? SheetCell.of("") : shown(type, value, text);
    }

    /** The stored number, with any unit that its format shows. */
    private static SheetCell shown(String type, String value, String text) {
        if (type.equals("date") || type.equals("time")) {
            return SheetCell.ofDate(text);
        }
        if (value.isEmpty() || type.equals("string")) {
            return SheetCell.of(text);
        }
        if (type.equals("percentage")) {
            return SheetCell.of(SheetCell.digits(value, 2) + "%");
        }
        Matcher number = SHOWN_NUMBER.matcher(text);
        String unit = number.matches() ? requireNonNullElse(number.group(3), "").strip() : "";
        if (unit.isEmpty() || unit.startsWith("/")) {
            return SheetCell.of(text.startsWith("#") && !text.startsWith("##") ? text : SheetCell.digits(value, 0));
        }
        // A format can also scale, as one does that shows megahertz as gigahertz.
        String whole = number.group(2).replaceAll("[.,].*|\\D", "");
        boolean scaled = !number.group(2).contains("E")
                && number.group(2).replaceAll("\\D", "").replaceFirst("^0+", "").length() > 0
                && Math.abs(Double.parseDouble(value)) > 100 * (Double.parseDouble(whole) + 1)
                && !number.group(2).matches(".*[.,]\\d{3}(?:\\D.*)?");
        return SheetCell.of(scaled ? text : number.group(1) + SheetCell.digits(value, 0) + " " + unit);
    }
}
