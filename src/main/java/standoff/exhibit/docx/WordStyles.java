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
            } else if (numbering != null && isNumbered(same, numbering.getDocumentElement())) {
                numbered.add(id(ours));
            }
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

    /** LibreOffice gives every heading a list, whose format is "none" unless it is numbered. */
    private static boolean isNumbered(Element style, Element numbering) {
        String level = WordXml.value(style, "ilvl", "val");
        return WordXml.all(numbering, "num").stream()
                .filter(list -> list.getAttributeNS(WordXml.W, "numId").equals(WordXml.value(style, "numId", "val")))
                .flatMap(list -> WordXml.all(numbering, "abstractNum").stream()
                        .filter(form -> form.getAttributeNS(WordXml.W, "abstractNumId")
                                .equals(WordXml.value(list, "abstractNumId", "val"))))
                .flatMap(form -> WordXml.all(form, "lvl").stream())
                .anyMatch(each -> each.getAttributeNS(WordXml.W, "ilvl").equals(level.isEmpty() ? "0" : level)
                        && !WordXml.value(each, "numFmt", "val").equals("none"));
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
