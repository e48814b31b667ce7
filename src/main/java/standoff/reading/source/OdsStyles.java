package standoff.reading.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import standoff.reading.source.VisibleText.Style;

/** What an OpenDocument spreadsheet's styles say about reading, by their names. */
final class OdsStyles {
    /** The paragraphs of the printed headers and footers, less their fields. */
    final List<String> margins = new ArrayList<>();

    private final Map<String, Style> texts = new HashMap<>();
    private final Map<String, Integer> powersOfTen = new HashMap<>();
    private final Set<String> hiddenSheets = new HashSet<>();
    private final Set<String> filled = new HashSet<>();
    private final Set<String> white = new HashSet<>();
    private final Set<String> struckOnCondition = new HashSet<>();
    private String name = "";

    void read(Xml xml) {
        switch (xml.opening()) {
            case "style" -> {
                name = xml.get("name");
                String parent = xml.get("parent-style-name");
                String format = xml.get("data-style-name");
                texts.put(name, text(parent, Style.PLAIN));
                powersOfTen.put(name, powerOfTen(format.isEmpty() ? parent : "format " + format));
            }
            case "number" -> {
                if (xml.get("display-factor").matches("10+")) {
                    powersOfTen.put(name, 1 - xml.get("display-factor").length());
                }
            }
            case "header", "footer" -> xml.within(xml.get("display").equals("false") ? any -> {} : this::margin);
            case "table-properties" -> note(hiddenSheets, xml.get("display").equals("false"));
            case "table-cell-properties" ->
                note(filled, xml.get("background-color").matches("(?i)#(?!f{6}).*"));
            case "map" ->
                note(
                        struckOnCondition,
                        text(xml.get("apply-style-name"), Style.PLAIN).unseen());
            case "text-properties" -> {
                note(white, xml.get("color").equalsIgnoreCase("#ffffff"));
                String line = xml.get("text-line-through-style") + xml.get("text-line-through-type");
                boolean raised = xml.get("text-position").matches("super.*|[1-9].*");
                Style style = new Style(raised, text(name, Style.PLAIN).unseenBy(), xml.get("font-name"));
                texts.put(name, line.isEmpty() ? style : style.withUnseen("strike", !line.matches("(?:none)+")));
            }
            default -> name = xml.opening().endsWith("-style") ? "format " + xml.get("name") : name;
        }
    }

    private void note(Set<String> styles, boolean among) {
        if (among) {
            styles.add(name);
        }
    }

    Style text(String style, Style otherwise) {
        return texts.getOrDefault(style, otherwise);
    }

    /** How a cell's style scales its number, as one does that shows megahertz as gigahertz. */
    int powerOfTen(String style) {
        return powersOfTen.getOrDefault(style, 0);
    }

    boolean hidesSheet(String style) {
        return hiddenSheets.contains(style);
    }

    /** Whether a cell's text is white on white, or is struck out on some condition. */
    boolean mayHideText(String style) {
        return (white.contains(style) && !filled.contains(style)) || struckOnCondition.contains(style);
    }

    private void margin(Xml xml) {
        if (xml.opens("p")) {
            StringBuilder text = new StringBuilder();
            xml.within(each -> {
                boolean field = !each.opening().matches("|span");
                text.append(field ? each.text().replaceAll("(?s).*", " ") : each.characters());
            });
            margins.add(text.toString());
        }
    }
}
