package standoff.reading.source;

import static java.util.Objects.requireNonNullElse;
import static standoff.reading.source.OfficeFile.attribute;
import static standoff.reading.source.OfficeFile.closes;
import static standoff.reading.source.OfficeFile.number;
import static standoff.reading.source.OfficeFile.opens;
import static standoff.reading.source.OfficeFile.switchesOn;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import standoff.reading.document.Part;

/** The worksheets of an XLSX file, each followed by its comments and text boxes. A formula gives its stored value. */
final class XlsxSource {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A text, what of it is struck out, and whether its runs have fonts of their own. */
    private record Rich(String text, String struck, boolean ownFonts) {}

    private record Tab(String name, String part, boolean hidden) {}

    private final OfficeFile file;
    private final String workbook;
    private final DocumentBuilder document;
    private final List<Rich> strings = new ArrayList<>();
    private final XlsxStyles styles = new XlsxStyles();
    private final OfficeDrawings drawings = new OfficeDrawings();

    /** A program that cannot calculate stores 0 for each formula, and asks for this. */
    private boolean calculatesOnOpening;

    private boolean calculatesByHand;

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
                file.read(part, styles::read);
            }
        }
        List<Tab> tabs = new ArrayList<>();
        file.read(workbook, xml -> {
            if (opens(xml, "sheet")) {
                tabs.add(new Tab(
                        attribute(xml, "name"),
                        parts.getOrDefault(attribute(xml, "id"), ""),
                        attribute(xml, "state").endsWith("idden")));
            } else if (opens(xml, "calcPr")) {
                calculatesOnOpening = isSet(xml, "fullCalcOnLoad");
                calculatesByHand = attribute(xml, "calcMode").equals("manual");
            }
        });
        for (int i = 0; i < tabs.size(); i++) {
            document.progress((double) i / tabs.size());
            Tab tab = tabs.get(i);
            Grid grid = Grid.ofSheet(document, tab.name, tab.hidden);
            file.read(tab.part, xml -> cells(xml, grid));
            grid.finish(Part.Kind.SHEET, tab.hidden);
            for (String part :
                    tab.hidden ? List.<String>of() : file.related(tab.part).values()) {
                if (part.matches(".*/(?:comments?|drawing)\\d*\\.xml") && file.has(part)) {
                    file.read(part, xml -> overlay(xml, grid));
                }
            }
        }
    }

    /** What lies over the cells: comments, text boxes, pictures and charts. */
    private void overlay(XMLStreamReader xml, Grid grid) throws XMLStreamException {
        drawings.on(xml).ifPresent(grid::unread);
        if (opens(xml, "sp") || opens(xml, "cxnSp")) {
            // A shape can cover a cell, or strike it out.
            document.mayLookDifferent();
        } else if (opens(xml, "text") || opens(xml, "p")) {
            Rich remark = rich(xml, xml.getLocalName());
            document.passedOver(remark.struck, "a remark");
            grid.remark(remark.text.replace("\0", ""));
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
                case "strike" -> style = style.withUnseen("strike", switchesOn(xml));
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

    private static boolean isSet(XMLStreamReader xml, String name) {
        String value = attribute(xml, name);
        return value.equals("1") || value.equals("true");
    }

    /** A row or column can also be dragged shut, to under a point or a character. */
    private static boolean hidden(XMLStreamReader xml, String size) {
        return isSet(xml, "hidden") || attribute(xml, size).startsWith("0");
    }

    private void cells(XMLStreamReader xml, Grid grid) throws XMLStreamException {
        if (opens(xml, "row")) {
            grid.startRow(attribute(xml, "r").isEmpty() ? grid.rowNumber() + 1 : number(xml, "r"), hidden(xml, "ht"));
        } else if (opens(xml, "c")) {
            String address = attribute(xml, "r");
            grid.put(address.isEmpty() ? grid.nextColumn() : column(address), value(xml, grid));
        } else if (opens(xml, "col") && hidden(xml, "width")) {
            grid.hideColumns(number(xml, "min") - 1, number(xml, "max") - 1);
        } else if (opens(xml, "mergeCell")) {
            String[] corners = attribute(xml, "ref").split(":", -1);
            String last = corners[corners.length - 1];
            grid.merge(row(corners[0]), column(corners[0]), row(last), column(last));
        } else if (opens(xml, "cfRule") && styles.ruleChangesMeaning(xml)) {
            grid.unread(Unreadable.CONDITIONAL_FORMAT);
        } else if (opens(xml, "oleObject") || opens(xml, "control")) {
            grid.unread(Unreadable.EMBEDDED);
        } else if (opens(xml, "picture")) {
            grid.unread(Unreadable.PICTURE);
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
        XlsxStyles.Style style = styles.ofCell(number(xml, "s"));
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
        if (formula && calculatesOnOpening && (stored == null || stored.matches("(?:0(?:\\.0*)?)?"))) {
            return SheetCell.UNCALCULATED;
        }
        if (formula && (calculatesOnOpening || calculatesByHand)) {
            document.unread(Unreadable.STALE, "");
        }
        if (rich == null && (stored == null || stored.isEmpty())) {
            return formula && !(type.equals("str") && stored != null) ? SheetCell.UNCALCULATED : SheetCell.of("");
        }
        if (style.blanked()) {
            document.mayLookDifferent();
        }
        String text = requireNonNullElse(stored, "");
        rich = rich == null && type.equals("s") ? strings.get(Integer.parseInt(text.strip())) : rich;
        if (rich != null && rich.ownFonts) {
            int own = rich.text.lastIndexOf('\0') + 1;
            document.passedOver((style.struck() ? rich.text.substring(0, own) : "") + rich.struck, grid.place());
            return style.format()
                    .showText(rich.text.substring(style.struck() ? own : 0).replace("\0", ""));
        }
        SheetCell shown = rich != null
                ? style.format().showText(rich.text)
                : switch (type) {
                    case "b" -> SheetCell.of(text.equals("1") ? "TRUE" : "FALSE");
                    case "d" -> SheetCell.ofDate(text);
                    case "", "n" -> style.format().showNumber(text);
                    default -> style.format().showText(text);
                };
        if (style.struck()) {
            document.passedOver(shown.text(), grid.place());
        }
        return style.struck() ? SheetCell.of("") : shown;
    }
}
