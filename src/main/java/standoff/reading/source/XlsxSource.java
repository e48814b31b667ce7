package standoff.reading.source;

import static java.util.Objects.requireNonNullElse;
import static standoff.reading.source.OfficeFile.attribute;
import static standoff.reading.source.OfficeFile.closes;
import static standoff.reading.source.OfficeFile.opens;
import static standoff.reading.source.OfficeFile.switchesOn;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import standoff.reading.document.Part;
import standoff.units.Texts;

/** The worksheets of an XLSX file, each followed by its comments and text boxes. A formula gives its stored value. */
final class XlsxSource {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    private record Style(SheetCell.Format format, boolean struck) {}

    /** A text, what of it is struck out, and whether its runs have fonts of their own. */
    private record Rich(String text, String struck, boolean ownFonts) {}

    private record Tab(String name, String part, boolean hidden) {}

    private final OfficeFile file;
    private final String workbook;
    private final DocumentBuilder document;
    private final List<Rich> strings = new ArrayList<>();
    private final List<Style> styles = new ArrayList<>();

    XlsxSource(OfficeFile file, String workbook, DocumentBuilder document) {
        this.file = file;
        this.workbook = workbook;
        this.document = document;
    }

    void read() throws IOException, XMLStreamException {
        Map<String, String> parts = file.related(workbook);
        for (String part : parts.values()) {
            if (part.toLowerCase(Locale.ROOT).endsWith("sharedstrings.xml")) {
                file.read(part, this::sharedString);
            } else if (part.endsWith("styles.xml")) {
                readStyles(part);
            }
        }
        List<Tab> tabs = new ArrayList<>();
        file.read(workbook, xml -> {
            if (opens(xml, "sheet")) {
                tabs.add(new Tab(
                        attribute(xml, "name"),
                        parts.getOrDefault(attribute(xml, "id"), ""),
                        attribute(xml, "state").endsWith("idden")));
            }
        });
        for (int i = 0; i < tabs.size(); i++) {
            document.progress((double) i / tabs.size());
            Tab tab = tabs.get(i);
            Grid grid = Grid.ofSheet(document, tab.name);
            file.read(tab.part, xml -> cells(xml, grid));
            grid.finish(Part.Kind.SHEET, tab.hidden);
            for (String part :
                    tab.hidden ? List.<String>of() : file.related(tab.part).values()) {
                if (part.matches(".*/(?:comments?|drawing)\\d*\\.xml") && file.has(part)) {
                    file.read(part, xml -> remark(xml, tab));
                }
            }
        }
    }

    private void remark(XMLStreamReader xml, Tab tab) throws XMLStreamException {
        if (opens(xml, "text") || opens(xml, "p")) {
            String text = rich(xml, xml.getLocalName()).text;
            document.text(Part.Kind.PARAGRAPH, 0, "a remark on sheet " + Texts.quoted(tab.name), 0, text);
        }
    }

    private void sharedString(XMLStreamReader xml) throws XMLStreamException {
        if (opens(xml, "si")) {
            if (strings.size() == DocumentBuilder.MOST_CELLS) {
                throw DocumentBuilder.tooLarge(file.source);
            }
            strings.add(rich(xml, "si"));
        }
    }

    private static Rich rich(XMLStreamReader xml, String element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        StringBuilder struck = new StringBuilder();
        VisibleText.Style style = VisibleText.Style.PLAIN;
        boolean phonetic = false;
        boolean ownFonts = false;
        for (xml.next(); !closes(xml, element); xml.next()) {
            phonetic = opens(xml, "rPh") || (phonetic && !closes(xml, "rPh"));
            switch (xml.isStartElement() && !phonetic ? xml.getLocalName() : "") {
                case "r" -> style = VisibleText.Style.PLAIN;
                case "rPr" -> ownFonts = true;
                case "vertAlign" ->
                    style = style.withRaised(attribute(xml, "val").equals("superscript"));
                case "strike" -> style = style.withUnseen(switchesOn(xml));
                case "rFont" -> style = style.withFont(attribute(xml, "val"));
                case "t" -> {
                    String run = VisibleText.inFont(unescaped(xml.getElementText()), style.font());
                    (style.unseen() ? struck : text).append(style.raised() ? VisibleText.raised(run, text) : run);
                    // A first run with no font of its own is in the cell's, and is told apart by this mark.
                    text.append(ownFonts ? "" : "\0");
                }
                default -> {}
            }
        }
        return new Rich(ownFonts ? text.toString() : text.toString().replace("\0", ""), struck.toString(), ownFonts);
    }

    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPED.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<String, String> formats = new HashMap<>();
        List<Boolean> struckFonts = new ArrayList<>();
        file.read(part, xml -> {
            if (opens(xml, "numFmt")) {
                formats.putIfAbsent(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
            } else if (opens(xml, "font")) {
                boolean struck = false;
                for (; !closes(xml, "font"); xml.next()) {
                    struck |= opens(xml, "strike") && switchesOn(xml);
                }
                struckFonts.add(struck);
            } else if (opens(xml, "cellXfs")) {
                for (; !closes(xml, "cellXfs"); xml.next()) {
                    if (opens(xml, "xf")) {
                        String code = formats.get(attribute(xml, "numFmtId"));
                        int font = number(xml, "fontId");
                        styles.add(new Style(
                                code == null
                                        ? SheetCell.Format.builtIn(number(xml, "numFmtId"))
                                        : SheetCell.Format.of(code),
                                font < struckFonts.size() && struckFonts.get(font)));
                    }
                }
            }
        });
    }

    private static int number(XMLStreamReader xml, String name) {
        String text = attribute(xml, name);
        return text.isEmpty() ? 0 : Integer.parseInt(text);
    }

    private static boolean hidden(XMLStreamReader xml) {
        String hidden = attribute(xml, "hidden");
        return hidden.equals("1") || hidden.equals("true");
    }

    private void cells(XMLStreamReader xml, Grid grid) throws XMLStreamException {
        if (opens(xml, "row")) {
            grid.startRow(attribute(xml, "r").isEmpty() ? grid.rowNumber() + 1 : number(xml, "r"), hidden(xml));
        } else if (opens(xml, "c")) {
            String address = attribute(xml, "r");
            grid.put(address.isEmpty() ? grid.nextColumn() : column(address), value(xml, grid));
        } else if (opens(xml, "col") && hidden(xml)) {
            grid.hideColumns(number(xml, "min") - 1, number(xml, "max") - 1);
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

    private SheetCell value(XMLStreamReader xml, Grid grid) throws XMLStreamException {
        String type = attribute(xml, "t");
        int index = number(xml, "s");
        Style style = index < styles.size() ? styles.get(index) : new Style(SheetCell.Format.GENERAL, false);
        String stored = null;
        boolean formula = false;
        Rich rich = null;
        for (xml.next(); !closes(xml, "c"); xml.next()) {
            formula |= opens(xml, "f");
            if (opens(xml, "is")) {
                rich = rich(xml, "is");
            } else if (opens(xml, "v")) {
                stored = xml.getElementText();
            }
        }
        if (rich == null && (stored == null || stored.isEmpty())) {
            return formula && !(type.equals("str") && stored != null) ? SheetCell.UNCALCULATED : SheetCell.of("");
        }
        String text = requireNonNullElse(stored, "");
        rich = rich == null && type.equals("s") ? strings.get(Integer.parseInt(text.strip())) : rich;
        if (rich != null && rich.ownFonts) {
            int own = rich.text.lastIndexOf('\0') + 1;
            document.passedOver((style.struck ? rich.text.substring(0, own) : "") + rich.struck, grid.place());
            return SheetCell.of(rich.text.substring(style.struck ? own : 0).replace("\0", ""));
        }
        SheetCell shown = rich != null
                ? SheetCell.of(rich.text)
                : switch (type) {
                    case "b" -> SheetCell.of(text.equals("1") ? "TRUE" : "FALSE");
                    case "d" -> SheetCell.ofDate(text);
                    case "", "n" -> style.format.show(text);
                    default -> SheetCell.of(text);
                };
        if (style.struck) {
            document.passedOver(shown.text(), grid.place());
        }
        return style.struck ? SheetCell.of("") : shown;
    }
}
