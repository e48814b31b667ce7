package standoff.exhibit.docx;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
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

    /** From the last name back, so that no value is searched for names in its turn. */
    static void fill(Element paragraph, UnaryOperator<String> values) {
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
                }
                start += own.length();
            }
        }
        if (!names.isEmpty()) {
            texts.forEach(Placeholders::breakLines);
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
