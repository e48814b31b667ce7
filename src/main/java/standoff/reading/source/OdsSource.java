package standoff.reading.source;

import static java.util.Objects.requireNonNullElse;
import static standoff.units.Lists.those;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import standoff.reading.document.Part;
import standoff.reading.source.VisibleText.Style;

/** The sheets of an OpenDocument spreadsheet. */
final class OdsSource {
    private static final Pattern SHOWN_NUMBER =
            Pattern.compile("([^\\d+\\-−]*)[-+−]?(\\d[\\d.,' \\u00A0\\u202F]*(?:E[-+]?\\d+)?)(\\D.*)?");
    private static final String DRAWING = "urn:oasis:names:tc:opendocument:xmlns:drawing:1.0";

    private final DocumentBuilder document;
    private final OdsStyles styles = new OdsStyles();
    private final List<String> remarks = new ArrayList<>();
    private boolean spreadsheet;

    OdsSource(DocumentBuilder document) {
        this.document = document;
    }

    /** False if the file is of another kind. */
    boolean read(OfficeFile file) throws IOException {
        file.readIfThere("styles.xml", styles::read);
        file.readIfThere("content.xml", xml -> {
            styles.read(xml);
            spreadsheet |= xml.opens("spreadsheet");
            if (spreadsheet && xml.opens("table")) {
                sheet(xml);
            }
        });
        styles.margins.forEach(text -> document.text(Part.Kind.MARGIN, 0, Grid.PRINTED, 0, text));
        return spreadsheet;
    }

    private static boolean hidden(Xml xml) {
        return xml.get("visibility").matches("collapse|filter");
    }

    private void sheet(Xml xml) {
        boolean hidden = styles.hidesSheet(xml.get("style-name"));
        Grid grid = Grid.ofSheet(document, xml.get("name"), hidden);
        List<CellRangeAddress> merges = new ArrayList<>();
        List<String> columnStyles = new ArrayList<>();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.opens("table-column") && columnStyles.size() < DocumentBuilder.MOST_COLUMNS) {
                int repeats = Math.min(DocumentBuilder.MOST_COLUMNS, xml.number("number-columns-repeated", 1));
                grid.hideColumns(columnStyles.size(), hidden(xml) ? columnStyles.size() + repeats - 1 : -1);
                columnStyles.addAll(Collections.nCopies(repeats, xml.get("default-cell-style-name")));
            } else if (xml.opens("table-row")) {
                row(xml, grid, columnStyles, merges);
            } else if (isOverlay(xml)) {
                overlay(xml, grid);
            }
        }
        merges.forEach(grid::merge);
        grid.finish(Part.Kind.SHEET, hidden);
        those(remarks, any -> !hidden).forEach(grid::remark);
        remarks.clear();
    }

    private void row(Xml xml, Grid grid, List<String> columnStyles, List<CellRangeAddress> merges) {
        int repeats = xml.number("number-rows-repeated", 1);
        boolean hidden = hidden(xml);
        int first = grid.rowNumber() + 1;
        grid.startRow(first, hidden);
        Map<Integer, SheetCell> cells = new TreeMap<>();
        for (int depth = xml.depth(), column = 0; xml.nextWithin(depth); ) {
            boolean covered = xml.opens("covered-table-cell");
            if (covered || xml.opens("table-cell")) {
                int across = xml.number("number-columns-repeated", 1);
                int rows = xml.number("number-rows-spanned", 1);
                int columns = xml.number("number-columns-spanned", 1);
                if (rows > 1 || columns > 1) {
                    merges.add(new CellRangeAddress(first - 1, first + rows - 2, column, column + columns - 1));
                }
                SheetCell cell = cell(xml, column < columnStyles.size() ? columnStyles.get(column) : "", grid);
                if (covered && !cell.text().isEmpty()) {
                    document.mayLookDifferent();
                } else if (!cell.text().isEmpty()) {
                    IntStream.range(column, column + Math.min(across, DocumentBuilder.MOST_COLUMNS + 1))
                            .forEach(each -> cells.put(each, cell));
                }
                column += across;
            }
        }
        for (int i = cells.isEmpty() ? repeats - 1 : 0; i < repeats; i++) {
            grid.startRow(first + i, hidden);
            cells.forEach(grid::put);
        }
    }

    private static boolean isOverlay(Xml xml) {
        return xml.opensIn(DRAWING) || xml.opens("annotation");
    }

    /** Takes a comment, a text box, a picture or a chart, to its end. */
    private void overlay(Xml xml, Grid grid) {
        boolean shown = !Unreadable.isLogo(Unreadable.points(xml.get("width")), Unreadable.points(xml.get("height")));
        if (!xml.opening().matches("annotation|frame")) {
            // A shape can cover a cell, or strike it out.
            document.mayLookDifferent();
        }
        VisibleText text = new VisibleText();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.opens("object") || xml.opens("object-ole")) {
                shown = false;
                grid.unread(Unreadable.EMBEDDED);
            } else if (xml.opens("image") && shown) {
                grid.unread(Unreadable.PICTURE);
            } else if (xml.opens("p")) {
                runs(xml, Style.PLAIN, text, grid);
                text.append("\n");
            }
        }
        remarks.add(text.take(document, grid.place()));
    }

    /** Takes the text of the paragraph or the span that opens here. */
    private void runs(Xml xml, Style style, VisibleText text, Grid grid) {
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (isOverlay(xml)) {
                overlay(xml, grid);
            } else if (xml.opens("span")) {
                runs(xml, styles.text(xml.get("style-name"), style), text, grid);
            } else {
                text.append(
                        xml.opens("line-break") ? "\n" : xml.opens("s") || xml.opens("tab") ? " " : xml.characters(),
                        style);
            }
        }
    }

    private SheetCell cell(Xml xml, String columnStyle, Grid grid) {
        String type = xml.get("value-type");
        String value = xml.get("value");
        boolean formula = !xml.get("formula").isEmpty();
        String style = xml.get("style-name").isEmpty() ? columnStyle : xml.get("style-name");
        VisibleText runs = new VisibleText();
        boolean printed = false;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (isOverlay(xml)) {
                overlay(xml, grid);
            } else if (xml.opens("p")) {
                printed = true;
                runs(xml, styles.text(style, Style.PLAIN), runs, grid);
                runs.append("\n");
            }
        }
        if (formula && !printed && (value.isEmpty() || Double.parseDouble(value) == 0)) {
            return SheetCell.UNCALCULATED;
        }
        if (printed && styles.mayHideText(style)) {
            document.mayLookDifferent();
        }
        boolean unseen = runs.anyUnseen();
        String text = runs.take(document, grid.place()).strip();
        boolean struck = unseen && text.isEmpty();
        if (!struck && (type.equals("date") || type.equals("time"))) {
            return SheetCell.ofDate(text);
        }
        boolean error = text.startsWith("#") && !text.startsWith("##");
        return struck || error || value.isEmpty() || type.equals("string")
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
        boolean digits = text.chars().anyMatch(Character::isDigit);
        return value != 0 && !text.startsWith("##") && (!digits || minus != (value < 0));
    }
}
