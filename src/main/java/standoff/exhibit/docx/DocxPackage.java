package standoff.exhibit.docx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The parts of a DOCX file around its text: content types, relationships, styles, the footer and the pictures. */
final class DocxPackage {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    static final String PICTURE = SCHEMAS + "drawingml/2006/picture";

    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String RELATIONSHIP = SCHEMAS + "officeDocument/2006/relationships";

    private DocxPackage() {}

    static String root(String element) {
        return DECLARATION + "<" + element + " xmlns:w=\"" + SCHEMAS + "wordprocessingml/2006/main\" xmlns:r=\""
                + RELATIONSHIP + "\" xmlns:wp=\"" + SCHEMAS + "drawingml/2006/wordprocessingDrawing\" xmlns:a=\""
                + SCHEMAS + "drawingml/2006/main\" xmlns:pic=\"" + PICTURE + "\">";
    }

    static void open(ZipOutputStream zip, String reference, int textWidthTwips) throws IOException {
        String word = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
        put(
                zip,
                "[Content_Types].xml",
                DECLARATION + "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/><Default Extension=\"png\" ContentType=\"image/png\"/>"
                        + Stream.of("document", "styles", "footer", "settings")
                                .map(part -> "<Override PartName=\"/word/" + part + ".xml\" ContentType=\"" + word
                                        + part + (part.equals("document") ? ".main" : "") + "+xml\"/>")
                                .collect(joining())
                        + "</Types>");
        put(zip, "_rels/.rels", relationships(relationship("document", "officeDocument", "word/document.xml")));
        try (InputStream styles = requireNonNull(DocxPackage.class.getResourceAsStream("word-styles.xml"))) {
            put(zip, "word/styles.xml", new String(styles.readAllBytes(), UTF_8));
        }
        put(
                zip,
                "word/settings.xml",
                root("w:settings")
                        + "<w:compat><w:compatSetting w:name=\"compatibilityMode\" w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat></w:settings>");
        put(
                zip,
                "word/footer.xml",
                root("w:ftr") + "<w:p><w:pPr><w:pStyle w:val=\"Footer\"/><w:tabs><w:tab w:val=\"right\" w:pos=\""
                        + textWidthTwips + "\"/></w:tabs></w:pPr>" + run(reference, "")
                        + "<w:r><w:tab/></w:r>" + run("Page ", "") + field("PAGE") + run(" of ", "") + field("NUMPAGES")
                        + "</w:p></w:ftr>");
    }

    static void close(ZipOutputStream zip, List<byte[]> images) throws IOException {
        StringBuilder related = new StringBuilder(Stream.of("styles", "footer", "settings")
                .map(part -> relationship(part, part, part + ".xml"))
                .collect(joining()));
        for (int number = 1; number <= images.size(); number++) {
            related.append(relationship("image" + number, "image", "media/image" + number + ".png"));
            zip.putNextEntry(new ZipEntry("word/media/image" + number + ".png"));
            zip.write(images.get(number - 1));
        }
        put(zip, "word/_rels/document.xml.rels", relationships(related.toString()));
    }

    /** A run of text, which stays text whatever it holds. */
    static String run(String text, String properties) {
        return "<w:r>" + (properties.isEmpty() ? "" : "<w:rPr>" + properties + "</w:rPr>")
                + "<w:t xml:space=\"preserve\">"
                + escape(text).replace("\n", "</w:t><w:br/><w:t xml:space=\"preserve\">") + "</w:t></w:r>";
    }

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint((c < ' ' && c != '\n') || c == 0xFFFE || c == 0xFFFF ? ' ' : c);
            }
        });
        return escaped.toString();
    }

    private static String field(String name) {
        return "<w:fldSimple w:instr=\"" + name + "\">" + run("1", "") + "</w:fldSimple>";
    }

    private static String relationship(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + RELATIONSHIP + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String relationships(String list) {
        return DECLARATION + "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + list
                + "</Relationships>";
    }

    private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(UTF_8));
    }
}
