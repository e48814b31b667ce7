package standoff.reading.source;

import static standoff.reading.source.OfficeFile.attribute;
import static standoff.reading.source.OfficeFile.switchesOn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;

/** What a Word file's styles say about reading: which are headings, and which hide or raise their text. */
final class DocxStyles {
    private static final Pattern HEADING = Pattern.compile("(?i)heading ?([1-6])");

    private static final Pattern NOTE_MARK = Pattern.compile("(?i)(?:foot|end)note ?(?:reference|anchor)");
    private static final int MOST_ANCESTORS = 20;

    private final Map<String, Integer> levels = new HashMap<>();
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, List<UnaryOperator<VisibleText.Style>>> properties = new HashMap<>();
    private String id = "";

    void read(XMLStreamReader xml) {
        switch (xml.isStartElement() ? xml.getLocalName() : "") {
            case "" -> {}
            case "style" -> id = attribute(xml, "styleId");
            case "name" -> levels.put(id, byName(attribute(xml, "val")));
            case "outlineLvl" -> levels.put(id, outline(xml));
            case "basedOn" -> parents.put(id, attribute(xml, "val"));
            default ->
                property(xml)
                        .filter(property -> !id.isEmpty())
                        .ifPresent(property -> properties
                                .computeIfAbsent(id, key -> new ArrayList<>())
                                .add(property));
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

    /** How a paragraph's style sets its runs. */
    VisibleText.Style ofParagraph(String style) {
        return applied(style, VisibleText.Style.PLAIN, 0);
    }

    /** A character style within a paragraph's. Where both hide or both strike out, they cancel (ECMA-376, 17.7.3). */
    VisibleText.Style ofRun(String style, VisibleText.Style paragraph) {
        VisibleText.Style run = applied(
                style,
                new VisibleText.Style(
                        paragraph.raised() || NOTE_MARK.matcher(style).matches(), Set.of(), paragraph.font()),
                0);
        for (String property : paragraph.unseenBy()) {
            run = run.withUnseen(property, !run.unseenBy().contains(property));
        }
        return run;
    }

    private VisibleText.Style applied(String style, VisibleText.Style base, int depth) {
        String parent = parents.get(style);
        VisibleText.Style result = parent == null || depth == MOST_ANCESTORS ? base : applied(parent, base, depth + 1);
        for (UnaryOperator<VisibleText.Style> property : properties.getOrDefault(style, List.of())) {
            result = property.apply(result);
        }
        return result;
    }

    /** What the property that opens here does to a run, if it bears on reading. */
    static Optional<UnaryOperator<VisibleText.Style>> property(XMLStreamReader xml) {
        String name = xml.getLocalName();
        String value = attribute(xml, name.equals("rFonts") ? "ascii" : "val");
        return switch (name) {
            case "vertAlign" -> Optional.of(style -> style.withRaised(value.equals("superscript")));
            case "position" -> Optional.of(style -> style.withRaised(style.raised() || value.matches("[4-9]|\\d\\d")));
            case "strike", "dstrike", "vanish" -> {
                boolean on = switchesOn(xml);
                yield Optional.of(style -> style.withUnseen(name, on));
            }
            case "rFonts" -> Optional.of(style -> style.withFont(value));
            default -> Optional.empty();
        };
    }
}
