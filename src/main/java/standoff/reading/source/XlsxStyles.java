package standoff.reading.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What an XLSX file's styles say about reading: each cell's number format, and whether its text can be seen. */
final class XlsxStyles {
    /** A cell's style. It is {@code blanked} if its type is white with no fill behind it. */
    record CellStyle(ExcelFormat format, boolean struck, boolean blanked) {}

    private final Map<String, String> formats = new HashMap<>();
    private final BitSet struckFonts = new BitSet();
    private final BitSet whiteFonts = new BitSet();
    private final List<CellStyle> cells = new ArrayList<>();
    private final List<Boolean> conditionals = new ArrayList<>();
    private int font = -1;

    void read(Xml xml) {
        switch (xml.opening()) {
            case "numFmt" -> formats.putIfAbsent(xml.get("numFmtId"), xml.get("formatCode"));
            case "font" -> font++;
            case "strike" -> struckFonts.set(font, xml.switchesOn());
            case "color" ->
                whiteFonts.set(
                        font,
                        xml.get("rgb").matches("(?i)(?:..)?F{6}")
                                || xml.get("indexed").matches("[19]")
                                || (xml.get("theme").equals("0")
                                        && xml.get("tint").isEmpty()));
            case "fills", "borders", "colors", "extLst" -> xml.text();
            case "cellXfs" -> xml.within(this::cell);
            case "dxf" -> conditionals.add(changesMeaning(xml));
            default -> {}
        }
    }

    private void cell(Xml xml) {
        if (xml.opens("xf")) {
            String code = formats.get(xml.get("numFmtId"));
            int own = xml.number("fontId", 0);
            ExcelFormat format = code == null ? ExcelFormat.builtIn(xml.number("numFmtId", 0)) : new ExcelFormat(code);
            cells.add(new CellStyle(format, struckFonts.get(own), whiteFonts.get(own) && xml.number("fillId", 0) == 0));
        }
    }

    CellStyle ofCell(int index) {
        return index < cells.size() ? cells.get(index) : new CellStyle(ExcelFormat.GENERAL, false, false);
    }

    /** Whether the conditional format that opens here does more than colour its cells. */
    boolean ruleChangesMeaning(Xml xml) {
        int shared = xml.number("dxfId", Integer.MAX_VALUE);
        return changesMeaning(xml) || (shared < conditionals.size() && conditionals.get(shared));
    }

    private static boolean changesMeaning(Xml xml) {
        List<Boolean> changes = new ArrayList<>();
        xml.within(each -> changes.add(each.opens("numFmt")
                || (each.opens("strike") && each.switchesOn())
                || (!each.opening().isEmpty() && each.get("showValue").matches("0|false"))));
        return changes.contains(true);
    }
}
