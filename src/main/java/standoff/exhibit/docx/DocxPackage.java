package standoff.exhibit.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.parts.Progress;
import standoff.exhibit.parts.SignedBlocks;
import standoff.files.OwnFiles;

/** Writes a DOCX file: a template's parts as they are, but for its names filled in, the body, its pictures and any styles that it lacks. */
public final class DocxPackage {
    private static final String SPLIT = "standoff-body";
    private static final float TWIPS = 20;

    private final Manuscript manuscript;
    private final Template template;
    private final ZipOutputStream zip;
    private final Set<String> written = new HashSet<>();
    private final Set<String> blank = new TreeSet<>();
    private boolean hasContents;

    private DocxPackage(Manuscript manuscript, Template template, ZipOutputStream zip) {
        this.manuscript = manuscript;
        this.template = template;
        this.zip = zip;
    }

    /** In Standoff's own template if this is null. Gives the warnings. */
    public static List<String> write(
            Manuscript manuscript, @Nullable Template template, OutputStream out, DoubleConsumer progress)
            throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setComment(OwnFiles.MARK);
            Template used = template == null ? BuiltInTemplates.plain(manuscript.paper()) : template;
            String mark = manuscript.draftMark();
            DocxPackage file =
                    new DocxPackage(manuscript, mark.isEmpty() ? used : DraftHeaders.marked(used, mark), zip);
            file.write(new Progress(progress));
            return Stream.of(
                            file.blank.isEmpty()
                                    ? ""
                                    : "The template has a place for " + String.join(", ", file.blank)
                                            + ", which this exhibit leaves blank.",
                            file.hasContents
                                    ? "The template has a table of contents. Have Word update it before filing."
                                    : "")
                    .filter(warning -> !warning.isEmpty())
                    .toList();
        }
    }

    private void write(Progress progress) throws IOException {
        types();
        String stylesPart = template.partsOfType("styles").get(0);
        Document stylesXml = template.xml(stylesPart);
        List<String> lists = template.partsOfType("numbering");
        WordStyles styles = new WordStyles(stylesXml, lists.isEmpty() ? null : template.xml(lists.get(0)));
        put(stylesPart, stylesXml);
        pictures(body(styles, progress));
        for (String part : template.textParts()) {
            if (!written.contains(part)) {
                put(part, filled(template.xml(part)));
            }
        }
        for (String part : template.dataParts()) {
            Document data = template.xml(part);
            if (Placeholders.fillData(data.getDocumentElement(), this::value)) {
                put(part, data);
            }
        }
        for (Map.Entry<String, byte[]> part : template.parts().entrySet()) {
            if (!written.contains(part.getKey())) {
                put(part.getKey(), part.getValue());
            }
        }
    }

    /** A document made from a .dotx is a document. */
    private void types() throws IOException {
        Document types = template.xml(Template.TYPES);
        Element root = types.getDocumentElement();
        WordXml.all(root, "Override")
                .forEach(part -> part.setAttribute(
                        "ContentType", part.getAttribute("ContentType").replace("template.main", "document.main")));
        for (String picture : List.of("png", "jpeg")) {
            if (WordXml.all(root, "Default").stream()
                    .noneMatch(type -> type.getAttribute("Extension").equalsIgnoreCase(picture))) {
                WordXml.add(root, "Default", Map.of("Extension", picture, "ContentType", "image/" + picture));
            }
        }
        put(Template.TYPES, types);
    }

    private Document filled(Document part) {
        Placeholders.fill(part.getDocumentElement(), this::value);
        return part;
    }

    private String value(String name) {
        String value = name.equals("title")
                ? manuscript.title()
                : name.equals("reference")
                        ? manuscript.reference()
                        : manuscript.details().getOrDefault(name, "");
        if (value.isEmpty() && !name.equals(Template.BODY)) {
            blank.add(name);
        }
        return value;
    }

    /** Streams the body into its place, and gives its pictures by their names. */
    private Map<String, byte[]> body(WordStyles styles, Progress progress) throws IOException {
        Document document = template.xml(template.main());
        Element root = document.getDocumentElement();
        Element place = WordXml.all(root, "p").stream()
                .filter(paragraph -> Placeholders.namesIn(paragraph).contains(Template.BODY))
                .findFirst()
                .orElseThrow();
        float width = width(root, place);
        hasContents = Stream.concat(
                        WordXml.all(root, "instrText").stream().map(Node::getTextContent),
                        WordXml.all(root, "fldSimple").stream().map(field -> field.getAttributeNS(WordXml.W, "instr")))
                .anyMatch(field -> field.strip().startsWith("TOC"));
        filled(document);
        root.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:w", WordXml.W);
        // What else its paragraph holds stays: a page break above the body, the end of a section under it.
        boolean endsSection = !WordXml.all(place, "sectPr").isEmpty();
        place.getParentNode().insertBefore(document.createComment(SPLIT), endsSection ? place : place.getNextSibling());
        if (!endsSection
                && Stream.of("br", "pageBreakBefore", "drawing", "pict", "bookmarkStart", "bookmarkEnd")
                        .allMatch(kept -> WordXml.all(place, kept).isEmpty())) {
            place.getParentNode().removeChild(place);
        }
        String[] around = WordXml.text(document).split("<!--" + SPLIT + "-->", 2);
        open(template.main());
        Writer xml = new BufferedWriter(new OutputStreamWriter(zip, UTF_8), 1 << 16);
        xml.write(around[0]);
        String stem = Stream.iterate("exhibit", name -> name + "x")
                .filter(name -> template.parts().keySet().stream().noneMatch(part -> part.contains("media/" + name)))
                .findFirst()
                .orElseThrow();
        DocxPrinter printer = new DocxPrinter(xml, progress, width, styles, !template.hasCover(), stem);
        SignedBlocks.write(manuscript, progress, printer::add, printer::addTogether);
        printer.finish();
        xml.write(around[1]);
        xml.flush();
        return printer.pictures();
    }

    /** Of the text in the body's section, in points. */
    private float width(Element root, Element place) {
        double page = WordXml.all(root, "sectPr").stream()
                .filter(section -> (place.compareDocumentPosition(section) & Node.DOCUMENT_POSITION_FOLLOWING) != 0)
                .findFirst()
                .map(section -> (twips(WordXml.value(section, "pgSz", "w"))
                                - Stream.of("left", "right", "gutter")
                                        .mapToDouble(side -> twips(WordXml.value(section, "pgMar", side)))
                                        .sum())
                        / Math.max(1, twips(WordXml.value(section, "cols", "num"))))
                .orElse(0.0);
        return (float) (page > 0 ? page : TWIPS * manuscript.textWidth()) / TWIPS;
    }

    private static double twips(String text) {
        return text.matches("\\d{1,6}(\\.\\d+)?") ? Double.parseDouble(text) : 0;
    }

    private void pictures(Map<String, byte[]> pictures) throws IOException {
        Document related = template.xml(template.relationships());
        for (Map.Entry<String, byte[]> picture : pictures.entrySet()) {
            String target = "media/" + picture.getKey();
            WordXml.add(
                    related.getDocumentElement(),
                    "Relationship",
                    Map.of("Id", picture.getKey(), "Type", BuiltInTemplates.RELATIONSHIP + "/image", "Target", target));
            put(template.main().replaceFirst("[^/]*$", target), picture.getValue());
        }
        put(template.relationships(), related);
    }

    private void open(String part) throws IOException {
        written.add(part);
        zip.putNextEntry(new ZipEntry(part));
    }

    private void put(String part, Document xml) throws IOException {
        put(part, WordXml.text(xml).getBytes(UTF_8));
    }

    private void put(String part, byte[] bytes) throws IOException {
        open(part);
        zip.write(bytes);
    }
}
