package standoff.reading.source;

import static java.util.Objects.requireNonNullElse;
import static standoff.units.Lists.those;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import standoff.reading.document.Part;
import standoff.reading.source.VisibleText.Style;

/** The worksheets of an XLSX file, each followed by its comments and text boxes. A formula gives its stored value. */
final class XlsxSource {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A piece of a text. Those before the first that has a font of its own are in the cell's. */
    private record Run(String text, Style style, boolean inCellsFont) {}

    private record Tab(String name, String id, boolean hidden) {}

    private final DocumentBuilder document;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<List<Run>> strings = new ArrayList<>();
    private final XlsxStyles styles = new XlsxStyles();
    private final OfficeDrawings drawings = new OfficeDrawings();
    /** A program that cannot calculate stores 0 for each formula, and asks for this. */
    private boolean calculatesOnOpening;

    private boolean calculatesByHand;

    XlsxSource(DocumentBuilder document) {
        this.document = document;
    }

    void read(OfficeFile file, String workbook) throws IOException {
        Map<String, String> parts = file.related(workbook);
        for (String part : parts.values()) {
            if (part.toLowerCase(Locale.ROOT).endsWith("sharedstrings.xml")) {
                file.read(part, this::sharedString);
            } else if (part.endsWith("styles.xml")) {
                file.read(part, styles::read);
            }
        }
        file.read(workbook, xml -> {
            if (xml.opens("sheet")) {
                tabs.add(
                        new Tab(xml.get("name"), xml.get("id"), xml.get("state").endsWith("idden")));
            } else if (xml.opens("calcPr")) {
                calculatesOnOpening = isSet(xml, "fullCalcOnLoad");
                calculatesByHand = xml.get("calcMode").equals("manual");
            }
        });
        for (Tab tab : tabs) {
            document.progress((double) tabs.indexOf(tab) / tabs.size());
            String sheet = parts.getOrDefault(tab.id, "");
            Grid grid = Grid.ofSheet(document, tab.name, tab.hidden);
            List<String> margins = new ArrayList<>();
            file.read(sheet, xml -> cells(xml, grid, margins));
            grid.finish(Part.Kind.SHEET, tab.hidden);
            those(margins, any -> !tab.hidden).forEach(grid::margin);
            for (String part : file.related(sheet).values()) {
                if (!tab.hidden && part.matches(".*/(?:comments?|drawing)\\d*\\.xml")) {
                    file.readIfThere(part, xml -> overlay(xml, grid));
                }
            }
        }
    }

    /** What lies over the cells: comments, text boxes, pictures and charts. */
    private void overlay(Xml xml, Grid grid) {
        drawings.on(xml).ifPresent(grid::unread);
        if (xml.opens("sp") || xml.opens("cxnSp")) {
            // A shape can cover a cell, or strike it out.
            document.mayLookDifferent();
        } else if (xml.opens("text") || xml.opens("p")) {
            grid.remark(visible(runs(xml), false, "a remark"));
        }
    }

    private void sharedString(Xml xml) {
        if (xml.opens("si")) {
            strings.add(runs(xml));
        }
        if (strings.size() > DocumentBuilder.MOST_CELLS) {
            throw DocumentBuilder.tooLarge(document.source());
        }
    }

    private static List<Run> runs(Xml xml) {
        List<Run> runs = new ArrayList<>(1);
        Style style = Style.PLAIN;
        boolean inCellsFont = true;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.opening()) {
                case "rPh" -> xml.text();
                case "r" -> style = Style.PLAIN;
                case "rPr" -> inCellsFont = false;
                case "vertAlign" -> style = style.withRaised(xml.get("val").equals("superscript"));
                case "strike" -> style = style.withUnseen("strike", xml.switchesOn());
                case "rFont" -> style = style.withFont(xml.get("val"));
                case "t" -> runs.add(new Run(unescaped(xml.text()), style, inCellsFont));
                default -> {}
            }
        }
        return runs;
    }

    private String visible(List<Run> runs, boolean struck, String where) {
        VisibleText text = new VisibleText();
        runs.forEach(
                run -> text.append(run.text, run.inCellsFont ? run.style.withUnseen("strike", struck) : run.style));
        return text.take(document, where);
    }

    private static String unescaped(String text) {
        return ESCAPED.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static boolean isSet(Xml xml, String name) {
        return xml.get(name).equals("1") || xml.get(name).equals("true");
    }

    /** A row or column can also be dragged shut, to under a point or a character. */
    private static boolean hidden(Xml xml, String size) {
        return isSet(xml, "hidden") || xml.get(size).startsWith("0");
    }

    private void cells(Xml xml, Grid grid, List<String> margins) {
        switch (xml.opening()) {
            case "row" -> grid.startRow(xml.number("r", grid.rowNumber() + 1), hidden(xml, "ht"));
            case "c" ->
                grid.put(
                        xml.get("r").isEmpty() ? grid.nextColumn() : new CellAddress(xml.get("r")).getColumn(),
                        value(xml, grid));
            case "mergeCell" -> grid.merge(CellRangeAddress.valueOf(xml.get("ref")));
            case "oleObject", "control" -> grid.unread(Unreadable.EMBEDDED);
            case "oddHeader", "oddFooter", "evenHeader", "evenFooter", "firstHeader", "firstFooter" ->
                margins.add(xml.text());
            case "picture" -> grid.unread(Unreadable.PICTURE);
            default -> {
                if (xml.opens("col") && hidden(xml, "width")) {
                    grid.hideColumns(xml.number("min", 0) - 1, xml.number("max", 0) - 1);
                } else if (xml.opens("cfRule") && styles.ruleChangesMeaning(xml)) {
                    grid.unread(Unreadable.CONDITIONAL_FORMAT);
                }
            }
        }
    }

    private SheetCell value(Xml xml, Grid grid) {
        String type = xml.get("t");
        XlsxStyles.CellStyle style = styles.ofCell(xml.number("s", 0));
        String stored = null;
        boolean formula = false;
        List<Run> rich = null;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            formula |= xml.opens("f");
            rich = xml.opens("is") ? runs(xml) : rich;
            stored = xml.opens("v") ? xml.text() : stored;
        }
        String text = requireNonNullElse(stored, "");
        if (formula && calculatesOnOpening && text.matches("(?:0(?:\\.0*)?)?")) {
            return SheetCell.UNCALCULATED;
        }
        if (formula && (calculatesOnOpening || calculatesByHand)) {
            document.unread(Unreadable.STALE, "");
        }
        if (rich == null && text.isEmpty()) {
            return formula && !(type.equals("str") && stored != null) ? SheetCell.UNCALCULATED : SheetCell.of("");
        }
        if (style.blanked()) {
            document.mayLookDifferent();
        }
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
        return style.struck() ? grid.struckOut(shown) : shown;
    }
}
