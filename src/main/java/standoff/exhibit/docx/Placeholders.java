package standoff.exhibit.docx;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import standoff.units.Texts;

/** Fills in names such as {@code {{report-number}}}, wherever Word has split them across runs. A value takes the look of its name's first letter. */
final class Placeholders {
    private static final Pattern NAME = Pattern.compile("\\{\\{([^{}]*)\\}\\}");

    private Placeholders() {}

    /** A paragraph's own texts, without those of a text box in it. */
    private static List<Element> texts(Element paragraph) {
        return WordXml.all(paragraph, "t").stream()
                .filter(text -> WordXml.around(text, "p").orElseThrow().isSameNode(paragraph))
                .toList();
    }

    static String textOf(Element paragraph) {
        return texts(paragraph).stream().map(Node::getTextContent).collect(joining());
    }

    /** Word capitalises a first letter and makes dashes of hyphens, and an underscore or a space is as good as one. */
    private static String key(String written) {
        return Texts.folded(Texts.label(written)).replaceAll("[\\s_‐‑–—-]+", "-");
    }

    static List<String> namesIn(Element paragraph) {
        return NAME.matcher(textOf(paragraph))
                .results()
                .map(name -> key(name.group(1)))
                .toList();
    }

    /** Whether two opening or closing braces are left that belong to no name. */
    static boolean isBroken(Element paragraph) {
        return NAME.matcher(textOf(paragraph)).replaceAll("").matches("(?s).*(?:\\{\\{|\\}\\}).*");
    }

    /** Fills the body, a header, a footer or the notes, so that the values stay when Word opens the file. */
    static void fill(Element part, UnaryOperator<String> values) {
        Set<Element> filled = new LinkedHashSet<>();
        WordXml.all(part, "p").forEach(paragraph -> fill(paragraph, values, filled));
        if (filled.isEmpty()) {
            return;
        }
        BoundText.release(part, filled);
        filled.removeIf(text -> text.getParentNode() == null);
        filled.forEach(Placeholders::breakLines);
        filled.stream()
                .map(text -> (Element) text.getParentNode())
                .distinct()
                .toList()
                .forEach(WordRuns::direct);
    }

    /** Fills the known names in a part that holds properties, custom XML or variables. Gives whether it had any. */
    static boolean fillData(Element element, UnaryOperator<String> values) {
        List<Element> children = WordXml.children(element);
        List<Node> holders = new ArrayList<>(children.isEmpty() ? List.of(element) : List.of());
        IntStream.range(0, element.getAttributes().getLength())
                .mapToObj(element.getAttributes()::item)
                .forEach(holders::add);
        boolean any = false;
        for (Node holder : holders) {
            String text = holder.getTextContent();
            String now = NAME.matcher(text)
                    .replaceAll(name -> Matcher.quoteReplacement(
                            Template.names().contains(key(name.group(1)))
                                    ? WordXml.clean(values.apply(key(name.group(1))))
                                    : name.group()));
            if (!now.equals(text)) {
                holder.setTextContent(now);
                any = true;
            }
        }
        for (Element child : children) {
            any |= fillData(child, values);
        }
        return any;
    }

    /** From the last name back, so that no value is searched for names in its turn. */
    private static void fill(Element paragraph, UnaryOperator<String> values, Set<Element> filled) {
        List<Element> texts = texts(paragraph);
        List<MatchResult> names =
                new ArrayList<>(NAME.matcher(textOf(paragraph)).results().toList());
        Collections.reverse(names);
        for (MatchResult name : names) {
            int start = 0;
            for (Element text : texts) {
                String own = text.getTextContent();
                int from = Math.max(0, name.start() - start);
                int to = Math.min(own.length(), name.end() - start);
                if (from < to) {
                    text.setTextContent(own.substring(0, from)
                            + (name.start() >= start ? WordXml.clean(values.apply(key(name.group(1)))) : "")
                            + own.substring(to));
                    text.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
                    filled.add(text);
                }
                start += own.length();
            }
        }
    }

    private static void breakLines(Element text) {
        String[] lines = text.getTextContent().split("\n", -1);
        for (int i = 0; i < lines.length - 1; i++) {
            Node line = text.getParentNode().insertBefore(text.cloneNode(false), text);
            line.setTextContent(lines[i]);
            text.getParentNode().insertBefore(text.getOwnerDocument().createElementNS(WordXml.W, "w:br"), text);
        }
        text.setTextContent(lines[lines.length - 1]);
    }
}
