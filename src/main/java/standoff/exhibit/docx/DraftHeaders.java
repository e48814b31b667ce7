package standoff.exhibit.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import standoff.exhibit.parts.Ink;

/** Puts a draft's mark at the head of every page of a template, its cover included. */
final class DraftHeaders {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.header+xml";
    private static final List<String> KINDS = List.of("default", "first", "even");

    private final Template template;
    private final String header;
    private final Map<String, byte[]> parts;

    private DraftHeaders(Template template, String mark) {
        this.template = template;
        this.parts = new LinkedHashMap<>(template.parts());
        this.header = "<w:hdr xmlns:w=\"" + WordXml.W + "\"><w:p><w:pPr><w:spacing w:before=\"0\" w:after=\"0\"/>"
                + "<w:jc w:val=\"center\"/></w:pPr>"
                + WordRuns.of(mark, "<w:b/><w:color w:val=\"" + Ink.hex(Ink.DRAFT) + "\"/><w:sz w:val=\"18\"/>")
                + "</w:p></w:hdr>";
    }

    static Template marked(Template template, String mark) throws IOException {
        DraftHeaders headers = new DraftHeaders(template, mark);
        headers.markThoseItHas();
        headers.addThoseItLacks();
        return template.withParts(headers.parts);
    }

    private void markThoseItHas() throws IOException {
        Element paragraph = WordXml.all(WordXml.parse(header.getBytes(UTF_8)).getDocumentElement(), "p")
                .get(0);
        for (String part : template.partsOfType("header")) {
            Document xml = template.xml(part);
            Element root = xml.getDocumentElement();
            root.insertBefore(xml.importNode(paragraph, true), root.getFirstChild());
            put(part, xml);
        }
    }

    /** A section with no header of some kind takes that of the section before, so only the first needs them all. */
    private void addThoseItLacks() throws IOException {
        Document main = template.xml(template.main());
        Document types = template.xml(Template.TYPES);
        Document related = template.xml(template.relationships());
        Element body = WordXml.all(main.getDocumentElement(), "body").get(0);
        if (WordXml.all(body, "sectPr").isEmpty()) {
            body.appendChild(main.createElementNS(WordXml.W, "w:sectPr"));
        }
        Element section = WordXml.all(body, "sectPr").get(0);
        String folder = template.main().replaceFirst("[^/]*$", "");
        for (String kind : KINDS) {
            if (WordXml.all(section, "headerReference").stream()
                    .anyMatch(held -> held.getAttributeNS(WordXml.W, "type").equals(kind))) {
                continue;
            }
            String id = Stream.iterate("header-draft-" + kind, name -> name + "x")
                    .filter(name -> !parts.containsKey(folder + name + ".xml"))
                    .findFirst()
                    .orElseThrow();
            parts.put(folder + id + ".xml", header.getBytes(UTF_8));
            WordXml.add(
                    types.getDocumentElement(),
                    "Override",
                    Map.of("PartName", "/" + folder + id + ".xml", "ContentType", TYPE));
            WordXml.add(
                    related.getDocumentElement(),
                    "Relationship",
                    Map.of("Id", id, "Type", BuiltInTemplates.RELATIONSHIP + "/header", "Target", id + ".xml"));
            Element reference = main.createElementNS(WordXml.W, "w:headerReference");
            reference.setAttributeNS(WordXml.W, "w:type", kind);
            reference.setAttributeNS(BuiltInTemplates.RELATIONSHIP, "r:id", id);
            section.insertBefore(reference, section.getFirstChild());
        }
        put(template.main(), main);
        put(Template.TYPES, types);
        put(template.relationships(), related);
    }

    private void put(String part, Document xml) throws IOException {
        parts.put(part, WordXml.text(xml).getBytes(UTF_8));
    }
}
