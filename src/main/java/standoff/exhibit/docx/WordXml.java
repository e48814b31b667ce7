package standoff.exhibit.docx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads, searches and writes the XML parts of a Word file. Nothing outside the file is ever fetched. */
final class WordXml {
    static final String W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    private WordXml() {}

    static Document parse(byte[] bytes) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "200");
            javax.xml.parsers.DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(bytes));
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    static String text(Document document) throws IOException {
        try {
            StringWriter text = new StringWriter();
            Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
            transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            transformer.transform(new DOMSource(document), new StreamResult(text));
            return "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + text;
        } catch (TransformerException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** The elements with this name anywhere inside, in the document's order. */
    static List<Element> all(Element inside, String name) {
        NodeList nodes = inside.getElementsByTagNameNS(name.matches("[A-Z].*") ? "*" : W, name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    static List<Element> children(Element parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    static Optional<Element> child(Element parent, String name) {
        return children(parent).stream()
                .filter(child -> name.equals(child.getLocalName()))
                .findFirst();
    }

    /** Adds an entry to the list of a package's content types, or of a part's relationships. */
    static void add(Element root, String name, Map<String, String> attributes) {
        Element element = root.getOwnerDocument().createElementNS(root.getNamespaceURI(), name);
        attributes.forEach(element::setAttribute);
        root.insertBefore(element, root.getFirstChild());
    }

    /** An attribute of the first element with this name inside; empty if there is none. */
    static String value(Element inside, String name, String attribute) {
        return all(inside, name).stream()
                .findFirst()
                .map(element -> element.getAttributeNS(W, attribute))
                .orElse("");
    }

    /** The nearest element with this name around a node. */
    static Optional<Element> around(Node node, String name) {
        return Stream.iterate(node.getParentNode(), Objects::nonNull, Node::getParentNode)
                .filter(parent -> name.equals(parent.getLocalName()))
                .map(Element.class::cast)
                .findFirst();
    }

    /** Text that stays text whatever it holds, without the characters that XML cannot. */
    static String clean(String text) {
        return text.codePoints()
                .map(c ->
                        (c < ' ' && c != '\n') || c == 0xFFFE || c == 0xFFFF || (c >= 0xD800 && c <= 0xDFFF) ? ' ' : c)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    static String escape(String text) {
        return clean(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
