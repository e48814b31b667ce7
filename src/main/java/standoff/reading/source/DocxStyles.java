package standoff.reading.source;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.reading.source.VisibleText.Style;

/** What a Word file's styles say about reading: which are headings, and which hide or raise their text. */
final class DocxStyles {
    private static final Pattern HEADING = Pattern.compile("(?i)heading ?([1-6])");

    private static final Pattern NOTE_MARK = Pattern.compile("(?i)(?:foot|end)note ?(?:reference|anchor)");
    private static final int MOST_ANCESTORS = 20;

    private final Map<String, Integer> levels = new HashMap<>();
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, Function<Style, Style>> properties = new HashMap<>();
    private String id = "";

    void read(Xml xml) {
        switch (xml.opening()) {
            case "" -> {}
            case "style" -> id = xml.get("styleId");
            case "name" -> levels.put(id, byName(xml.get("val")));
            case "outlineLvl" -> levels.put(id, outline(xml));
            case "basedOn" -> parents.put(id, xml.get("val"));
            default -> {
                if (!id.isEmpty()) {
                    properties.merge(id, property(xml), Function::andThen);
                }
            }
        }
    }

    private static int byName(String name) {
        Matcher heading = HEADING.matcher(name);
        return heading.matches() ? Integer.parseInt(heading.group(1)) : 0;
    }

    /** Outline levels count from 0, and 9 is body text. */
    static int outline(Xml xml) {
        int level = Integer.parseInt(xml.get("val")) + 1;
        return level > 6 ? 0 : level;
    }

    /** The level of a heading, or 0. */
    int level(String style) {
        return levels.getOrDefault(style, byName(style));
    }

    /** How a paragraph's style sets its runs. */
    Style ofParagraph(String style) {
        return applied(style, Style.PLAIN, 0);
    }

    /** A character style within a paragraph's. Where both hide or both strike out, they cancel (ECMA-376, 17.7.3). */
    Style ofRun(String style, Style paragraph) {
        boolean raised = paragraph.raised() || NOTE_MARK.matcher(style).matches();
        Style run = applied(style, new Style(raised, Set.of(), paragraph.font()), 0);
        for (String property : paragraph.unseenBy()) {
            run = run.withUnseen(property, !run.unseenBy().contains(property));
        }
        return run;
    }

    private Style applied(String style, Style base, int depth) {
        String parent = parents.get(style);
        Style inherited = parent == null || depth == MOST_ANCESTORS ? base : applied(parent, base, depth + 1);
        return properties.getOrDefault(style, Function.identity()).apply(inherited);
    }

    /** What the property that opens here does to a run. */
    static Function<Style, Style> property(Xml xml) {
        String name = xml.opening();
        String value = xml.get(name.equals("rFonts") ? "ascii" : "val");
        boolean on = xml.switchesOn();
        return switch (name) {
            case "vertAlign" -> style -> style.withRaised(value.equals("superscript"));
            case "position" -> style -> style.withRaised(style.raised() || value.matches("[4-9]|\\d\\d"));
            case "strike", "dstrike", "vanish" -> style -> style.withUnseen(name, on);
            case "rFonts" -> style -> style.withFont(value);
            default -> Function.identity();
        };
    }
}
