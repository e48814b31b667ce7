package standoff.exhibit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.exhibit.docx.Template;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.parts.Outline;
import standoff.files.FileProblem;
import standoff.project.Contents;

/** What Word itself puts in a lab's template: bound controls, fields and lists. */
class WordTemplateTest {
    private static final String W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    private static final String BODY = "word/document.xml";
    private static final String NAME = "<w:r><w:t>{{mo</w:t></w:r><w:r><w:t>del}}</w:t></w:r>";

    @TempDir
    Path folder;

    private Map<String, byte[]> parts = Map.of();

    @BeforeEach
    void startFromTheStarter() throws IOException {
        Template.writeStarter(folder.resolve("starter.docx"), Contents.Paper.A4);
        parts = Printed.parts(Files.readAllBytes(folder.resolve("starter.docx")));
        put(BODY, root("document", "<w:body><w:p><w:r><w:t>{{exhibit}}</w:t></w:r></w:p></w:body>"));
    }

    private static String root(String name, String content) {
        return "<w:" + name + " xmlns:w='" + W + "'>" + content + "</w:" + name + ">";
    }

    private void put(String part, String xml) {
        parts.put(part, xml.getBytes(UTF_8));
    }

    private void edit(String part, String from, String to) {
        put(part, new String(parts.getOrDefault(part, new byte[0]), UTF_8).replace(from, to));
    }

    private byte[] export(String model) throws IOException {
        Path file = folder.resolve("lab.docx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return Printed.docx(
                new Manuscript("", "", "", Contents.Paper.A4, Map.of("model", model), (writer, progress) -> {
                    Outline out = new Outline(writer);
                    out.chapter("Results");
                    out.section("FCC");
                    out.text("Text.");
                    out.unnumbered("Declaration");
                    out.text("Text.");
                }),
                Template.read(file));
    }

    private static String field(String instruction, String result) {
        return "<w:r><w:fldChar w:fldCharType='begin'/></w:r><w:r><w:instrText> " + instruction
                + " </w:instrText></w:r><w:r><w:fldChar w:fldCharType='separate'/></w:r>" + result
                + "<w:r><w:fldChar w:fldCharType='end'/></w:r>";
    }

    private static String control(String path, String content) {
        return "<w:sdt><w:sdtPr><w:showingPlcHdr/><w:dataBinding w:xpath='" + path + "'/></w:sdtPr><w:sdtContent>"
                + content + "</w:sdtContent></w:sdt>";
    }

    @Test
    void aDetailIsCutLooseFromASourceThatWouldReplaceItAndOthersKeepTheirs() throws IOException {
        String other = "<w:r><w:t>Other</w:t></w:r>";
        String content = control("/lost", "<w:p>" + NAME + "</w:p>") + "<w:p>" + control("/lost", NAME)
                + "<w:fldSimple w:instr='DOCPROPERTY lost'>" + NAME + "</w:fldSimple>" + field("DOCPROPERTY lost", NAME)
                + field("HYPERLINK link", field("SUBJECT lost", NAME)) + control("/kept", other)
                + field("DOCPROPERTY Own", other)
                + "</w:p>";
        edit(BODY, "<w:body>", "<w:body>" + content);
        put("word/header.xml", root("hdr", content));
        byte[] docx = export("M-1");
        for (String part : new String[] {BODY, "word/header.xml"}) {
            String xml = Printed.part(docx, part);
            assertThat(xml)
                    .contains("/kept", "DOCPROPERTY Own", "HYPERLINK link")
                    .doesNotContain("lost", "{{")
                    .containsOnlyOnce("showingPlcHdr");
            assertThat(xml.split("M-1", -1)).hasSize(6);
            // Two fields are left, of three marks each.
            assertThat(xml.split("<w:fldChar ", -1)).hasSize(7);
        }
    }

    @Test
    void aNameInAPropertyOrInCustomXmlIsFilledThere() throws IOException {
        String[] sources = {"docProps/core.xml", "docProps/app.xml", "docProps/custom.xml", "customXml/item1.xml"};
        for (String part : sources) {
            put(part, "<a><b>Model {{model}}</b><c d='{{model}}'>{{theirs}}</c></a>");
        }
        byte[] docx = export("R&D $1");
        for (String part : sources) {
            assertThat(Printed.part(docx, part)).contains("<b>Model R&amp;D $1</b>", "d=\"R&amp;D $1\"", "{{theirs}}");
        }
    }

    @Test
    void aDetailInHebrewGetsARunOfItsOwn() throws IOException {
        edit(
                BODY,
                "<w:body>",
                "<w:body><w:p><w:r><w:rPr><w:i/><w:lang/></w:rPr><w:t>Model: {{model}}</w:t></w:r></w:p>");
        assertThat(Printed.part(export("דגם חדש"), BODY))
                .containsOnlyOnce("<w:rtl/>")
                .contains("<w:i/><w:rtl/><w:lang/></w:rPr><w:t xml:space=\"preserve\">דגם חדש<");
    }

    /** List 1 numbers two levels, list 2 takes them through a list style, and list 3 overrides the second with none. */
    @ParameterizedTest
    @CsvSource({
        "<w:ilvl w:val='1'/>, Heading1, FCC",
        "'', Heading1, FCC",
        "'', Second, FCC",
        "<w:ilvl w:val='1'/><w:numId w:val='2'/>, Normal, FCC",
        "<w:numId w:val='0'/>, Second, 1.1  FCC",
        "<w:numId w:val='3'/>, Second, 1.1  FCC",
        "'', Heading2, 1.1  FCC"
    })
    void aHeadingIsNumberedOnce(String own, String parent, String heading) throws IOException {
        String style =
                "<w:style w:type='paragraph' w:styleId='%s'><w:name w:val='%s'/><w:basedOn w:val='%s'/><w:pPr><w:numPr>%s</w:numPr></w:pPr></w:style>";
        put(
                "word/styles.xml",
                root(
                        "styles",
                        String.join(
                                "",
                                fill(style, "Base", "Base", "Normal", "<w:numId w:val='1'/>"),
                                fill(style, "Outline", "Outline", "", "<w:numId w:val='1'/>"),
                                fill(style, "Second", "Second", "Base", "<w:ilvl w:val='1'/>"),
                                fill(style, "Heading1", "heading 1", "Base", ""),
                                fill(style, "Heading2", "heading 2", parent, own))));
        String level = "<w:lvl w:ilvl='%s'><w:numFmt w:val='%s'/><w:lvlText w:val='%s'/></w:lvl>";
        String list = "<w:num w:numId='%s'><w:abstractNumId w:val='%s'/>%s</w:num>";
        put(
                "word/numbering.xml",
                root(
                        "numbering",
                        "<w:abstractNum w:abstractNumId='0'>" + fill(level, "0", "decimal", "%1")
                                + fill(level, "1", "decimal", "%1.%2")
                                + "</w:abstractNum><w:abstractNum w:abstractNumId='1'><w:numStyleLink w:val='Outline'/></w:abstractNum>"
                                + fill(list, "1", "0", "") + fill(list, "2", "1", "")
                                + fill(
                                        list,
                                        "3",
                                        "0",
                                        "<w:lvlOverride w:ilvl='1'>" + fill(level, "1", "none", "")
                                                + "</w:lvlOverride>")));
        edit(
                "[Content_Types].xml",
                "</Types>",
                "<Override PartName='/word/numbering.xml' ContentType='application/vnd.openxmlformats-officedocument.wordprocessingml.numbering+xml'/></Types>");
        assertThat(Printed.part(export(""), BODY))
                .contains(">Results<", ">" + heading + "<")
                .containsPattern("<w:numId w:val=\"0\"/></w:numPr></w:pPr><w:r><w:t[^>]*>Declaration<");
    }

    private static String fill(String form, String... values) {
        String filled = form;
        for (String value : values) {
            filled = filled.replaceFirst("%s", value);
        }
        return filled;
    }

    @Test
    void strictOpenXmlIsRefusedWithWhatToDo() {
        edit(BODY, W, "http://purl.oclc.org/ooxml/wordprocessingml/main");
        assertThatThrownBy(() -> export(""))
                .isInstanceOf(FileProblem.class)
                .hasMessageContainingAll("Strict Open XML", "Save As", "Word Document (.docx)");
    }
}
