package standoff.reading.source;

import static standoff.reading.source.OfficeFile.attribute;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;

/** What an OpenDocument spreadsheet's styles say about reading, by their names. */
final class OdsStyles {
    private final Map<String, VisibleText.Style> texts = new HashMap<>();
    private final Map<String, Integer> powersOfTen = new HashMap<>();
    private final Set<String> hiddenSheets = new HashSet<>();
    private final Set<String> filled = new HashSet<>();
    private final Set<String> white = new HashSet<>();
    private final Set<String> struckOnCondition = new HashSet<>();
    private String name = "";

    void read(XMLStreamReader xml) {
        switch (xml.isStartElement() ? xml.getLocalName() : "") {
            case "style" -> {
                name = attribute(xml, "name");
                String parent = attribute(xml, "parent-style-name");
                texts.put(name, text(parent, VisibleText.Style.PLAIN));
                powersOfTen.put(
                        name,
                        powerOfTen(
                                attribute(xml, "data-style-name").isEmpty()
                                        ? parent
                                        : "format " + attribute(xml, "data-style-name")));
            }
            case "number-style",
                    "percentage-style",
                    "currency-style",
                    "date-style",
                    "time-style",
                    "text-style",
                    "default-style",
                    "list-style" -> name = "format " + attribute(xml, "name");
            case "number" -> {
                if (attribute(xml, "display-factor").matches("10+")) {
                    powersOfTen.put(name, 1 - attribute(xml, "display-factor").length());
                }
            }
            case "table-properties" ->
                note(hiddenSheets, attribute(xml, "display").equals("false"));
            case "table-cell-properties" ->
                note(filled, attribute(xml, "background-color").matches("(?i)#(?!f{6}).*"));
            case "map" ->
                note(
                        struckOnCondition,
                        text(attribute(xml, "apply-style-name"), VisibleText.Style.PLAIN)
                                .unseen());
            case "text-properties" -> {
                note(white, attribute(xml, "color").equalsIgnoreCase("#ffffff"));
                String line = attribute(xml, "text-line-through-style") + attribute(xml, "text-line-through-type");
                VisibleText.Style inherited = text(name, VisibleText.Style.PLAIN);
                texts.put(
                        name,
                        (line.isEmpty() ? inherited : inherited.withUnseen("strike", !line.matches("(?:none)+")))
                                .withRaised(attribute(xml, "text-position").matches("super.*|[1-9].*"))
                                .withFont(attribute(xml, "font-name")));
            }
            default -> {}
        }
    }

    private void note(Set<String> styles, boolean among) {
        if (among) {
            styles.add(name);
        }
    }

    VisibleText.Style text(String style, VisibleText.Style otherwise) {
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
}
