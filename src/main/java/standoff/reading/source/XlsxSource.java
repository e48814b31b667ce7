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
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import standoff.reading.document.Part;

/** The worksheets of an XLSX file, each followed by its comments and text boxes. A formula gives its stored value. */
final class XlsxSource {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A piece of a text. Those before the first that has a font of its own are in the cell's. */
    private record Run(String text, VisibleText.Style style, boolean inCellsFont) {}

    private record Tab(String name, String part, boolean hidden) {}

    private final OfficeFile file;
    private final String workbook;
    private final DocumentBuilder document;
    private final List<List<Run>> strings = new ArrayList<>();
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
            grid.remark(visible(runs(xml, xml.getLocalName()), false, "a remark"));
        }
    }

    private void sharedString(XMLStreamReader xml) throws XMLStreamException {
        if (opens(xml, "si")) {
            if (strings.size() == DocumentBuilder.MOST_CELLS) {
                throw DocumentBuilder.tooLarge(file.source);
            }
            strings.add(runs(xml, "si"));
        }
    }

    private static List<Run> runs(XMLStreamReader xml, String element) throws XMLStreamException {
        List<Run> runs = new ArrayList<>(1);
        VisibleText.Style style = VisibleText.Style.PLAIN;
        boolean phonetic = false;
        boolean inCellsFont = true;
        for (xml.next(); !closes(xml, element); xml.next()) {
            phonetic = opens(xml, "rPh") || (phonetic && !closes(xml, "rPh"));
            switch (xml.isStartElement() && !phonetic ? xml.getLocalName() : "") {
                case "r" -> style = VisibleText.Style.PLAIN;
                case "rPr" -> inCellsFont = false;
                case "vertAlign" ->
                    style = style.withRaised(attribute(xml, "val").equals("superscript"));
                case "strike" -> style = style.withUnseen("strike", switchesOn(xml));
                case "rFont" -> style = style.withFont(attribute(xml, "val"));
                case "t" -> runs.add(new Run(unescaped(xml.getElementText()), style, inCellsFont));
                default -> {}
            }
        }
        return runs;
    }

    private String visible(List<Run> runs, boolean cellStruck, String where) {
        VisibleText text = new VisibleText();
        runs.forEach(
                run -> text.append(run.text, run.inCellsFont ? run.style.withUnseen("strike", cellStruck) : run.style));
        return text.take(document, where);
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
            grid.put(address.isEmpty() ? grid.nextColumn() : new CellAddress(address).getColumn(), value(xml, grid));
        } else if (opens(xml, "col") && hidden(xml, "width")) {
            grid.hideColumns(number(xml, "min") - 1, number(xml, "max") - 1);
        } else if (opens(xml, "mergeCell")) {
            grid.merge(CellRangeAddress.valueOf(attribute(xml, "ref")));
        } else if (opens(xml, "cfRule") && styles.ruleChangesMeaning(xml)) {
            grid.unread(Unreadable.CONDITIONAL_FORMAT);
        } else if (opens(xml, "oleObject") || opens(xml, "control")) {
            grid.unread(Unreadable.EMBEDDED);
        } else if (opens(xml, "picture")) {
            grid.unread(Unreadable.PICTURE);
        }
    }

    private SheetCell value(XMLStreamReader xml, Grid grid) throws XMLStreamException {
        String type = attribute(xml, "t");
        XlsxStyles.Style style = styles.ofCell(number(xml, "s"));
        String stored = null;
        boolean formula = false;
        List<Run> rich = null;
        for (xml.next(); !closes(xml, "c"); xml.next()) {
            formula |= opens(xml, "f");
            if (opens(xml, "is")) {
                rich = runs(xml, "is");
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
        if (rich != null) {
            return style.format().showText(visible(rich, style.struck(), grid.place()));
        }
        SheetCell shown = switch (type) {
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
