package standoff.reading.source;

import static standoff.reading.source.OfficeFile.attribute;
import static standoff.reading.source.OfficeFile.closes;
import static standoff.reading.source.OfficeFile.number;
import static standoff.reading.source.OfficeFile.opens;
import static standoff.reading.source.OfficeFile.switchesOn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What an XLSX file's styles say about reading: each cell's number format, and whether its text can be seen. */
final class XlsxStyles {
    /** A cell's style. It is {@code blanked} if its type is white with no fill behind it. */
    record Style(ExcelFormat format, boolean struck, boolean blanked) {}

    private static final Style PLAIN = new Style(ExcelFormat.GENERAL, false, false);

    private final Map<String, String> formats = new HashMap<>();
    private final BitSet struckFonts = new BitSet();
    private final BitSet whiteFonts = new BitSet();
    private final List<Style> cells = new ArrayList<>();
    private final List<Boolean> conditionals = new ArrayList<>();
    private int fonts;

    void read(XMLStreamReader xml) throws XMLStreamException {
        if (opens(xml, "numFmt")) {
            formats.putIfAbsent(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
        } else if (opens(xml, "font")) {
            for (; !closes(xml, "font"); xml.next()) {
                if (opens(xml, "strike")) {
                    struckFonts.set(fonts, switchesOn(xml));
                } else if (opens(xml, "color")) {
                    whiteFonts.set(
                            fonts,
                            attribute(xml, "rgb").matches("(?i)(?:..)?F{6}")
                                    || attribute(xml, "indexed").matches("[19]")
                                    || (attribute(xml, "theme").equals("0")
                                            && attribute(xml, "tint").isEmpty()));
                }
            }
            fonts++;
        } else if (opens(xml, "cellXfs")) {
            for (; !closes(xml, "cellXfs"); xml.next()) {
                if (opens(xml, "xf")) {
                    String code = formats.get(attribute(xml, "numFmtId"));
                    int font = number(xml, "fontId");
                    cells.add(new Style(
                            code == null ? ExcelFormat.builtIn(number(xml, "numFmtId")) : new ExcelFormat(code),
                            struckFonts.get(font),
                            whiteFonts.get(font) && number(xml, "fillId") == 0));
                }
            }
        } else if (opens(xml, "dxf")) {
            conditionals.add(changesMeaning(xml));
        }
    }

    Style ofCell(int index) {
        return index < cells.size() ? cells.get(index) : PLAIN;
    }

    /** Whether the conditional format that opens here does more than colour its cells. */
    boolean ruleChangesMeaning(XMLStreamReader xml) throws XMLStreamException {
        boolean shared = !attribute(xml, "dxfId").isEmpty()
                && number(xml, "dxfId") < conditionals.size()
                && conditionals.get(number(xml, "dxfId"));
        return changesMeaning(xml) || shared;
    }

    private static boolean changesMeaning(XMLStreamReader xml) throws XMLStreamException {
        boolean changes = false;
        for (String element = xml.getLocalName(); !closes(xml, element); xml.next()) {
            changes |= opens(xml, "numFmt")
                    || (opens(xml, "strike") && switchesOn(xml))
                    || (xml.isStartElement() && attribute(xml, "showValue").matches("0|false"));
        }
        return changes;
    }
}
