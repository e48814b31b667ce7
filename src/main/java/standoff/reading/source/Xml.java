package standoff.reading.source;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A part of an Office file as a stream of events, less the fallbacks that say again, for older programs, what came before. */
final class Xml {
    private static final Set<String> OFF = Set.of("0", "false", "off", "none");

    private final XMLStreamReader reader;
    private int depth;

    Xml(XMLStreamReader reader) {
        this.reader = reader;
    }

    /** Hands on each event up to the end of the element that opens here, or of the part. */
    void within(Consumer<Xml> handler) {
        for (int outer = depth; nextWithin(outer); ) {
            handler.accept(this);
        }
    }

    int depth() {
        return depth;
    }

    /** Goes to the next event, and says whether that is still within the element at this depth. */
    boolean nextWithin(int outer) {
        try {
            if (reader.next() == XMLStreamConstants.END_DOCUMENT) {
                return false;
            }
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException(e);
        }
        depth += reader.isStartElement() ? 1 : reader.isEndElement() ? -1 : 0;
        if (opens("Fallback")) {
            text();
        }
        return depth >= outer;
    }

    /** The name of the element that opens here; empty at any other event. */
    String opening() {
        return reader.isStartElement() ? reader.getLocalName() : "";
    }

    String closing() {
        return reader.isEndElement() ? reader.getLocalName() : "";
    }

    boolean opens(String name) {
        return opening().equals(name);
    }

    boolean opensIn(String namespace) {
        return reader.isStartElement() && namespace.equals(reader.getNamespaceURI());
    }

    /** Empty unless the event is text. */
    String characters() {
        return reader.isCharacters() ? reader.getText() : "";
    }

    /** Takes all the text of the element that opens here. */
    String text() {
        StringBuilder text = new StringBuilder();
        within(event -> text.append(characters()));
        return text.toString();
    }

    /** An attribute; empty if the element does not have it. */
    String get(String name) {
        return requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    int number(String name, int otherwise) {
        return get(name).isEmpty() ? otherwise : Integer.parseInt(get(name));
    }

    /** Whether an element such as {@code <strike/>} switches its property on, and not off. */
    boolean switchesOn() {
        return !OFF.contains(get("val"));
    }
}
