package standoff.files.table;

import static standoff.files.table.OfficeFile.attribute;
import static standoff.files.table.OfficeFile.closes;
import static standoff.files.table.OfficeFile.opens;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import standoff.units.Texts;

/** The worksheets of an XLSX file. A formula gives its stored value, and is never evaluated. */
final class XlsxSheets {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.");

    private enum Look {
        NUMBER,
        PERCENT,
        DATE
    }

    private final OfficeFile file;
    private final String workbook;
    private final List<String> strings = new ArrayList<>();
    private final List<Look> styles = new ArrayList<>();

    XlsxSheets(OfficeFile file, String workbook) {
        this.file = file;
        this.workbook = workbook;
    }

    List<Sheet> read() throws IOException, XMLStreamException {
        Map<String, String> parts = file.related(workbook);
        for (String part : parts.values()) {
            if (part.toLowerCase(Locale.ROOT).endsWith("sharedstrings.xml")) {
                file.read(part, this::sharedString);
            } else if (part.endsWith("styles.xml")) {
                readStyles(part);
            }
        }
        Map<String, String> names = new LinkedHashMap<>();
        file.read(workbook, xml -> {
            if (opens(xml, "sheet")) {
                names.put(attribute(xml, "name"), parts.getOrDefault(attribute(xml, "id"), ""));
            }
        });
        List<Sheet> sheets = new ArrayList<>();
        for (Map.Entry<String, String> sheet : names.entrySet()) {
            Grid grid = new Grid(file, file.source + ", sheet " + Texts.quoted(sheet.getKey()));
            file.read(sheet.getValue(), xml -> cells(xml, grid));
            sheets.add(grid.sheet(sheet.getKey(), List.of()));
        }
        return sheets;
    }

    private void sharedString(XMLStreamReader xml) throws XMLStreamException {
        if (opens(xml, "si")) {
            if (strings.size() == Sheet.MOST_CELLS) {
                throw Sheet.tooLarge(file.source);
            }
            strings.add(richText(xml, "si"));
        }
    }

    private static String richText(XMLStreamReader xml, String element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean raised = false;
        boolean phonetic = false;
        for (xml.next(); !closes(xml, element); xml.next()) {
            phonetic = opens(xml, "rPh") || (phonetic && !closes(xml, "rPh"));
            raised =
                    opens(xml, "vertAlign") ? attribute(xml, "val").equals("superscript") : raised && !closes(xml, "r");
            if (opens(xml, "t") && !phonetic) {
                OfficeFile.appendRun(text, xml.getElementText(), raised);
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPED.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<String, String> formats = new HashMap<>();
        file.read(part, xml -> {
            if (opens(xml, "numFmt")) {
                formats.putIfAbsent(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
            } else if (opens(xml, "cellXfs")) {
                for (; !closes(xml, "cellXfs"); xml.next()) {
                    if (opens(xml, "xf")) {
                        styles.add(look(attribute(xml, "numFmtId"), formats.get(attribute(xml, "numFmtId"))));
                    }
                }
            }
        });
    }

    /** Formats 9 and 10 are built in as percentages, and 14 to 22 and 45 to 47 as dates and times. */
    private static Look look(String id, @Nullable String code) {
        String bare = code == null
                ? ""
                : LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT).replace("general", "");
        if (code == null ? id.matches("9|10") : bare.contains("%")) {
            return Look.PERCENT;
        }
        return (code == null ? id.matches("1[4-9]|2[0-2]|4[5-7]") : bare.matches("[^0#]*[dmy][^0#]*"))
                ? Look.DATE
                : Look.NUMBER;
    }

    private void cells(XMLStreamReader xml, Grid grid) throws XMLStreamException {
        if (opens(xml, "row")) {
            grid.startRow(attribute(xml, "r").isEmpty() ? grid.rowNumber() + 1 : Integer.parseInt(attribute(xml, "r")));
        } else if (opens(xml, "c")) {
            String address = attribute(xml, "r");
            grid.put(address.isEmpty() ? grid.nextColumn() : column(address), value(xml));
        } else if (opens(xml, "mergeCell")) {
            String[] corners = attribute(xml, "ref").split(":", -1);
            String last = corners[corners.length - 1];
            grid.merge(row(corners[0]), column(corners[0]), row(last), column(last));
        }
    }

    private static int column(String address) {
        int column = 0;
        for (int i = 0; i < Math.min(4, address.length()) && Character.isLetter(address.charAt(i)); i++) {
            column = column * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    private static int row(String address) {
        return Integer.parseInt(address.replaceAll("\\D", ""));
    }

    private String value(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        String stored = null;
        boolean formula = false;
        for (xml.next(); !closes(xml, "c"); xml.next()) {
            formula |= opens(xml, "f");
            if (opens(xml, "is")) {
                stored = richText(xml, "is");
            } else if (opens(xml, "v")) {
                stored = xml.getElementText();
            }
        }
        if (stored == null || stored.isEmpty()) {
            return formula && !(type.equals("str") && stored != null)
                    ? "a formula with no stored value; open the workbook and save it"
                    : "";
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(stored.strip()));
            case "b" -> stored.equals("1") ? "TRUE" : "FALSE";
            case "", "n" ->
                number(
                        stored,
                        style.isEmpty() || Integer.parseInt(style) >= styles.size()
                                ? Look.NUMBER
                                : styles.get(Integer.parseInt(style)));
            default -> stored;
        };
    }

    /** To the 15 digits that a spreadsheet works with, so that 2.15 is not 2.1499999999999999. */
    private static String number(String stored, Look look) {
        if (look == Look.DATE) {
            return "a date; the spreadsheet may have turned a fraction or a range into one";
        }
        if (stored.length() > 40) {
            return stored;
        }
        BigDecimal number = new BigDecimal(stored.strip())
                .round(new MathContext(15))
                .scaleByPowerOfTen(look == Look.PERCENT ? 2 : 0)
                .stripTrailingZeros();
        return (Math.abs(number.scale()) > 40 ? number.toString() : number.toPlainString())
                + (look == Look.PERCENT ? "%" : "");
    }
}
