package standoff.exhibit.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import standoff.exhibit.parts.Typeset;
import standoff.units.Direction;

/** Text as Word's runs. Word orders Arabic and Hebrew rightly only in runs that say which way they go. */
final class WordRuns {
    /** The properties that the schema puts after {@code rtl}. */
    private static final Set<String> AFTER_RTL =
            Set.of("cs", "em", "lang", "eastAsianLayout", "specVanish", "oMath", "rPrChange");

    private record Piece(String text, boolean rightToLeft) {}

    private WordRuns() {}

    /** For a paragraph that runs from the right if the text as a whole does. */
    static String of(String text, String properties) {
        boolean rightToLeft = Direction.isRightToLeft(text);
        StringBuilder xml = new StringBuilder();
        for (Typeset.Run run : Typeset.runs(text)) {
            for (Piece piece : pieces(run.text(), rightToLeft)) {
                String all = (piece.rightToLeft ? forAnyScript(properties) : properties)
                        + (run.raised() ? "<w:vertAlign w:val=\"superscript\"/>" : "")
                        + (piece.rightToLeft ? "<w:rtl/>" : "");
                xml.append("<w:r>")
                        .append(all.isEmpty() ? "" : "<w:rPr>" + all + "</w:rPr>")
                        .append("<w:t xml:space=\"preserve\">")
                        .append(WordXml.escape(piece.text).replace("\n", "</w:t><w:br/><w:t xml:space=\"preserve\">"))
                        .append("</w:t></w:r>");
            }
        }
        return xml.toString();
    }

    /** Such a run has a weight and a size of its own. */
    private static String forAnyScript(String properties) {
        return properties.replace("<w:b/>", "<w:b/><w:bCs/>").replaceAll("<w:sz( [^>]*)>", "$0<w:szCs$1>");
    }

    private static List<Piece> pieces(String plain, boolean rightToLeft) {
        if (!Direction.isMixed(plain)) {
            return List.of(new Piece(plain, false));
        }
        String text = Direction.marked(plain, rightToLeft);
        byte[] levels = Direction.levels(text.replace('\n', ' '), rightToLeft);
        List<Piece> pieces = new ArrayList<>();
        for (int from = 0, to = 0; from < text.length(); from = to) {
            while (to < text.length() && levels[to] == levels[from]) {
                to++;
            }
            String piece = text.substring(from, to);
            // A number among such words is of their run.
            pieces.add(new Piece(
                    piece,
                    levels[from] % 2 == 1
                            || (levels[from] > 0 && piece.codePoints().noneMatch(Character::isLetter))));
        }
        return pieces;
    }

    /** Parts a template's run by direction, once a detail is in it. Each piece keeps the run's look. */
    static void direct(Element run) {
        if (!Direction.isMixed(run.getTextContent())) {
            return;
        }
        List<Element> children = WordXml.children(run);
        for (Element child : children) {
            if ("t".equals(child.getLocalName())) {
                for (Piece piece : pieces(child.getTextContent(), false)) {
                    Element text = (Element) child.cloneNode(false);
                    text.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
                    text.setTextContent(piece.text);
                    insertLike(run, text, piece.rightToLeft);
                }
            } else if (!"rPr".equals(child.getLocalName())) {
                insertLike(run, child, false);
            }
        }
        run.getParentNode().removeChild(run);
    }

    private static void insertLike(Element run, Element content, boolean rightToLeft) {
        Node copy = run.getParentNode().insertBefore(run.cloneNode(false), run);
        Element properties = WordXml.child(run, "rPr")
                .map(own -> (Element) own.cloneNode(true))
                .orElseGet(() -> run.getOwnerDocument().createElementNS(WordXml.W, "w:rPr"));
        WordXml.child(properties, "rtl").ifPresent(properties::removeChild);
        if (rightToLeft) {
            properties.insertBefore(
                    run.getOwnerDocument().createElementNS(WordXml.W, "w:rtl"),
                    WordXml.children(properties).stream()
                            .filter(property -> AFTER_RTL.contains(property.getLocalName()))
                            .findFirst()
                            .orElse(null));
        }
        copy.appendChild(properties);
        copy.appendChild(content);
    }
}
