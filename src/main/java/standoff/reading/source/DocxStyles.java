package standoff.reading.source;

import static standoff.reading.source.OfficeFile.attribute;
import static standoff.reading.source.OfficeFile.switchesOn;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;

/** What a Word file's styles say about reading: which are headings, and which hide or raise their text. */
final class DocxStyles {
    private static final Pattern HEADING = Pattern.compile("(?i)heading ?([1-6])");

    private final Map<String, Integer> levels = new HashMap<>();
    private final Map<String, VisibleText.Style> runs = new HashMap<>();
    private String id = "";

    void read(XMLStreamReader xml) {
        switch (xml.isStartElement() ? xml.getLocalName() : "") {
            case "" -> {}
            case "style" -> id = attribute(xml, "styleId");
            case "name" -> levels.put(id, byName(attribute(xml, "val")));
            case "outlineLvl" -> levels.put(id, outline(xml));
            default -> {
                VisibleText.Style style = with(xml, runs.getOrDefault(id, VisibleText.Style.PLAIN));
                if (!id.isEmpty() && !style.equals(VisibleText.Style.PLAIN)) {
                    runs.put(id, style);
                }
            }
        }
    }

    private static int byName(String name) {
        Matcher heading = HEADING.matcher(name);
        return heading.matches() ? Integer.parseInt(heading.group(1)) : 0;
    }

    /** Outline levels count from 0, and 9 is body text. */
    static int outline(XMLStreamReader xml) {
        int level = Integer.parseInt(attribute(xml, "val")) + 1;
        return level > 6 ? 0 : level;
    }

    /** The level of a heading, or 0. */
    int level(String style) {
        return levels.getOrDefault(style, byName(style));
    }

    VisibleText.Style runs(String style, VisibleText.Style otherwise) {
        boolean builtInMark = style.matches("(?i)(?:foot|end)note ?(?:reference|anchor)");
        return runs.getOrDefault(style, builtInMark ? otherwise.withRaised(true) : otherwise);
    }

    /** A run's style with the property that opens here. */
    static VisibleText.Style with(XMLStreamReader xml, VisibleText.Style style) {
        return switch (xml.getLocalName()) {
            case "vertAlign" -> style.withRaised(attribute(xml, "val").equals("superscript"));
            case "position" ->
                style.withRaised(style.raised() || attribute(xml, "val").matches("[4-9]|\\d\\d"));
            case "strike", "dstrike", "vanish" -> style.withUnseen(switchesOn(xml) || style.unseen());
            case "rFonts" -> style.withFont(attribute(xml, "ascii"));
            default -> style;
        };
    }
}
