package standoff.exhibit.docx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Word fills a bound content control, and a field, from its source again. One that a detail was put in is cut loose from it. */
final class BoundText {
    /** These repeat the document's own text, or keep theirs. */
    private static final Pattern HARMLESS =
            Pattern.compile("(?is)\\s*(?:TOC|HYPERLINK|REF|PAGEREF|NOTEREF|STYLEREF)\\b.*");

    private static final Set<String> BINDING = Set.of("dataBinding", "showingPlcHdr");

    /** A field that is written as a beginning, an instruction, a separator, its result and an end. */
    private static final class Field {
        final List<Element> code = new ArrayList<>();
        final StringBuilder instruction = new StringBuilder();
        boolean inResult;
        boolean filled;
    }

    private BoundText() {}

    /** {@code filled} are the texts of this part that held a name. */
    static void release(Element part, Set<Element> filled) {
        for (Element control : WordXml.all(part, "sdt")) {
            if (holds(control, filled)) {
                unbind(control);
            }
        }
        for (Element field : WordXml.all(part, "fldSimple")) {
            if (holds(field, filled)
                    && !HARMLESS.matcher(field.getAttributeNS(WordXml.W, "instr"))
                            .matches()) {
                WordXml.children(field).stream()
                        .filter(child -> !"fldData".equals(child.getLocalName()))
                        .forEach(child -> field.getParentNode().insertBefore(child, field));
                remove(field);
            }
        }
        unlinkComplexFields(part, filled);
    }

    private static boolean holds(Element around, Set<Element> filled) {
        return WordXml.all(around, "t").stream().anyMatch(filled::contains);
    }

    /** A control that showed the name as its prompt now has it as its content, and not in a prompt's grey. */
    private static void unbind(Element control) {
        WordXml.child(control, "sdtPr").stream()
                .flatMap(properties -> WordXml.children(properties).stream())
                .filter(property -> BINDING.contains(property.getLocalName()))
                .forEach(BoundText::remove);
        WordXml.all(control, "rStyle").stream()
                .filter(style -> style.getAttributeNS(WordXml.W, "val").equals("PlaceholderText"))
                .forEach(BoundText::remove);
    }

    private static void unlinkComplexFields(Element part, Set<Element> filled) {
        Deque<Field> open = new ArrayDeque<>();
        for (Element element : WordXml.all(part, "*")) {
            String name = element.getLocalName();
            String mark = name.equals("fldChar") ? element.getAttributeNS(WordXml.W, "fldCharType") : "";
            if (mark.equals("begin")) {
                open.push(new Field());
            }
            if (open.isEmpty() || (mark.isEmpty() && !name.equals("instrText") && !name.equals("t"))) {
                continue;
            }
            for (Field field : open) {
                if (field.inResult) {
                    field.filled |= filled.contains(element);
                } else {
                    field.code.add(element);
                }
            }
            Field inner = open.element();
            inner.inResult |= mark.equals("separate");
            if (name.equals("instrText")) {
                inner.instruction.append(element.getTextContent());
            } else if (mark.equals("end")) {
                open.pop();
                if (inner.filled && !HARMLESS.matcher(inner.instruction).matches()) {
                    inner.code.forEach(BoundText::remove);
                    remove(element);
                }
            }
        }
    }

    private static void remove(Node node) {
        if (node.getParentNode() != null) {
            node.getParentNode().removeChild(node);
        }
    }
}
