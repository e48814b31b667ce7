package standoff.exhibit.docx;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The styles that the exhibit is set in: a template's own where it has one of that name, and otherwise ours, added to it. */
final class WordStyles {
    private final Map<String, String> ids = new HashMap<>();
    private final Set<String> numbered = new HashSet<>();

    /** Changes {@code styles}. {@code numbering} is null where the template has no lists. */
    WordStyles(Document styles, @Nullable Document numbering) throws IOException {
        List<Element> theirs = WordXml.all(styles.getDocumentElement(), "style");
        Set<String> taken = theirs.stream().map(WordStyles::id).collect(toSet());
        for (Element ours : WordXml.all(WordXml.parse(builtIn()).getDocumentElement(), "style")) {
            Element same = theirs.stream()
                    .filter(style -> name(style).equalsIgnoreCase(name(ours))
                            && type(style).equals(type(ours)))
                    .findFirst()
                    .orElse(null);
            String id = same != null ? id(same) : taken.contains(id(ours)) ? "Exhibit" + id(ours) : id(ours);
            ids.put(id(ours), id);
            if (same == null) {
                Element added = (Element) styles.getDocumentElement().appendChild(styles.importNode(ours, true));
                added.setAttributeNS(WordXml.W, "w:styleId", id);
                added.removeAttributeNS(WordXml.W, "default");
                Stream.of("basedOn", "next")
                        .flatMap(link -> WordXml.all(added, link).stream())
                        .forEach(link ->
                                link.setAttributeNS(WordXml.W, "w:val", idOf(link.getAttributeNS(WordXml.W, "val"))));
            }
        }
        if (numbering != null) {
            WordNumbering lists = new WordNumbering(styles.getDocumentElement(), numbering.getDocumentElement());
            ids.keySet().stream().filter(ours -> lists.numbers(idOf(ours))).forEach(numbered::add);
        }
    }

    static byte[] builtIn() throws IOException {
        try (InputStream styles = requireNonNull(WordStyles.class.getResourceAsStream("word-styles.xml"))) {
            return styles.readAllBytes();
        }
    }

    private static String id(Element style) {
        return style.getAttributeNS(WordXml.W, "styleId");
    }

    private static String type(Element style) {
        return style.getAttributeNS(WordXml.W, "type");
    }

    private static String name(Element style) {
        return WordXml.value(style, "name", "val");
    }

    /** The id in this document of one of our styles. */
    String idOf(String ours) {
        return ids.getOrDefault(ours, ours);
    }

    /** Whether Word numbers the paragraphs of this style itself. */
    boolean numbers(String ours) {
        return numbered.contains(ours);
    }
}
