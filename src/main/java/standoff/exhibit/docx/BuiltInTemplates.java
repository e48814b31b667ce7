package standoff.exhibit.docx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import standoff.exhibit.parts.Manuscript;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Keys;

/** The template of an exhibit that has none from its lab, and one for a lab to start from. */
final class BuiltInTemplates {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    static final String RELATIONSHIP = SCHEMAS + "officeDocument/2006/relationships";

    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final int TWIPS = 20;

    private BuiltInTemplates() {}

    static Template plain(Contents.Paper paper) throws IOException {
        return new Template("Standoff's template", parts(paper, "", ""), false);
    }

    static Map<String, byte[]> starter(Contents.Paper paper) throws IOException {
        String cover = paragraph("Subtitle", "{{lab}}") + paragraph("BodyText", "{{lab-address}}")
                + "<w:p><w:pPr><w:pStyle w:val=\"Title\"/><w:spacing w:before=\"3200\"/></w:pPr>"
                + WordRuns.of("{{title}}", "") + "</w:p>"
                + paragraph("Subtitle", "{{product}}")
                + Stream.of(Detail.MODEL, Detail.APPLICANT, Detail.REPORT_NUMBER, Detail.DATE)
                        .map(detail -> paragraph("BodyText", detail.title() + ": {{" + Keys.of(detail) + "}}"))
                        .collect(joining())
                + "<w:p><w:r><w:br w:type=\"page\"/></w:r></w:p>";
        return parts(paper, cover, "{{lab}}");
    }

    private static Map<String, byte[]> parts(Contents.Paper paper, String cover, String header) throws IOException {
        List<String> names = List.of("styles", "header", "footer", "settings");
        String margin = "\"" + Math.round(TWIPS * Manuscript.MARGIN) + "\"";
        Map<String, String> xml = new LinkedHashMap<>();
        xml.put(
                Template.TYPES,
                DECLARATION + "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/><Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + override("document", "document.main")
                        + names.stream().map(name -> override(name, name)).collect(joining()) + "</Types>");
        xml.put("_rels/.rels", relationships(relationship("officeDocument", "word/document.xml")));
        xml.put(
                "word/_rels/document.xml.rels",
                relationships(names.stream()
                        .map(name -> relationship(name, name + ".xml"))
                        .collect(joining())));
        xml.put(
                "word/document.xml",
                root(
                        "document",
                        "<w:body>" + cover + paragraph("BodyText", "{{exhibit}}")
                                + "<w:sectPr><w:headerReference w:type=\"default\" r:id=\"header\"/><w:footerReference w:type=\"default\" r:id=\"footer\"/><w:pgSz w:w=\""
                                + Math.round(TWIPS * paper.width()) + "\" w:h=\"" + Math.round(TWIPS * paper.height())
                                + "\"/><w:pgMar w:top=" + margin + " w:right=" + margin + " w:bottom=\"1040\" w:left="
                                + margin + " w:header=\"500\" w:footer=\"560\" w:gutter=\"0\"/>"
                                + (cover.isEmpty() ? "" : "<w:titlePg/>") + "</w:sectPr></w:body>"));
        xml.put(
                "word/settings.xml",
                root(
                        "settings",
                        "<w:compat><w:compatSetting w:name=\"compatibilityMode\" w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat>"));
        xml.put("word/header.xml", root("hdr", paragraph("Footer", header)));
        xml.put(
                "word/footer.xml",
                root(
                        "ftr",
                        "<w:p><w:pPr><w:pStyle w:val=\"Footer\"/><w:tabs><w:tab w:val=\"right\" w:pos=\""
                                + Math.round(TWIPS * (paper.width() - 2 * Manuscript.MARGIN)) + "\"/></w:tabs></w:pPr>"
                                + WordRuns.of("{{reference}}", "") + "<w:r><w:tab/></w:r>" + WordRuns.of("Page ", "")
                                + field("PAGE") + WordRuns.of(" of ", "") + field("NUMPAGES") + "</w:p>"));
        Map<String, byte[]> parts = new LinkedHashMap<>();
        xml.forEach((name, text) -> parts.put(name, text.getBytes(UTF_8)));
        parts.put("word/styles.xml", WordStyles.builtIn());
        return parts;
    }

    private static String root(String element, String content) {
        return DECLARATION + "<w:" + element + " xmlns:w=\"" + WordXml.W + "\" xmlns:r=\"" + RELATIONSHIP + "\">"
                + content + "</w:" + element + ">";
    }

    private static String paragraph(String style, String text) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/></w:pPr>" + WordRuns.of(text, "") + "</w:p>";
    }

    private static String field(String name) {
        return "<w:fldSimple w:instr=\"" + name + "\">" + WordRuns.of("1", "") + "</w:fldSimple>";
    }

    private static String override(String part, String type) {
        return "<Override PartName=\"/word/" + part
                + ".xml\" ContentType=\"application/vnd.openxmlformats-officedocument.wordprocessingml." + type
                + "+xml\"/>";
    }

    private static String relationship(String type, String target) {
        return "<Relationship Id=\"" + type + "\" Type=\"" + RELATIONSHIP + "/" + type + "\" Target=\"" + target
                + "\"/>";
    }

    private static String relationships(String list) {
        return DECLARATION + "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + list
                + "</Relationships>";
    }
}
