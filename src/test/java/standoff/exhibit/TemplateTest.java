package standoff.exhibit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.audit.Audit;
import standoff.exhibit.docx.Template;
import standoff.files.FileProblem;
import standoff.project.Conditions;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.reading.OfficeFiles;
import standoff.reading.Reading;

class TemplateTest {
    private static final Details DETAILS = Details.NONE
            .with(Detail.PRODUCT, "<b>R&D</b> {{model}} $1")
            .with(Detail.MODEL, "M-1")
            .with(Detail.LAB, "Lab")
            .with(Detail.REPORT_NUMBER, "R-7")
            .with(Detail.LAB_ADDRESS, "1 Road\nTown");
    private static final Device DEVICE = Devices.table(Devices.gateway(4.5));

    @TempDir
    Path folder;

    private Path export(Path template) {
        Path file = folder.resolve("out.docx");
        var unused = Format.DOCX.write(ExhibitTest.exhibit(DEVICE, DETAILS), file, Template.read(template), done -> {});
        return file;
    }

    private Path template(String... paragraphs) throws IOException {
        try (XWPFDocument document = new XWPFDocument()) {
            document.createStyles();
            Arrays.stream(paragraphs)
                    .forEach(text -> document.createParagraph().createRun().setText(text));
            return Files.write(folder.resolve("lab.docx"), OfficeFiles.bytes(document::write));
        }
    }

    /** Saved by LibreOffice, on A4 with numbered headings, and with its names split across runs. */
    @Test
    void aLabsTemplateKeepsItsCoverHeaderAndStylesAndReadsBack() throws Exception {
        Path file = export(Path.of(
                TemplateTest.class.getResource("libreoffice-template.docx").toURI()));
        try (XWPFDocument document = new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            assertThat(document.getHeaderList())
                    .anyMatch(header -> header.getText().contains("Lab | Report R-7"));
            assertThat(document.getTables().get(0).getText()).contains("<b>R&D</b> {{model}} $1 (M-1)", "1 Road\nTown");
            assertThat(document.getParagraphs())
                    .map(XWPFParagraph::getText)
                    .startsWith("Test report")
                    .contains("Summary")
                    .endsWith("End of report")
                    .doesNotContain("RF exposure evaluation");
            assertThat(document.getStyles().getStyle("Heading1").getCTStyle().xmlText())
                    .containsIgnoringCase("7a1f1f");
            // A4 less margins of 2 cm is 17 cm.
            assertThat(document.getTables().get(1).getWidth()).isCloseTo(9638, within(3));
        }
        Reading reading = Devices.reading("out.docx", Files.readAllBytes(file));
        assertThat(Devices.texts(reading.project().baseline())).isEqualTo(Devices.texts(DEVICE));
        assertThat(Audit.of(reading, reading.conditionsOver(Conditions.DEFAULT)).toString())
                .endsWith("all agree.\n");
    }

    @Test
    void theStarterIsATemplate() throws IOException {
        Template.writeStarter(folder.resolve("starter.docx"), Contents.Paper.A4);
        try (XWPFDocument document = new XWPFDocument(
                new ByteArrayInputStream(Files.readAllBytes(export(folder.resolve("starter.docx")))))) {
            assertThat(document.getParagraphs())
                    .map(XWPFParagraph::getText)
                    .contains("Report number: R-7", "1  Summary");
        }
    }

    @Test
    void aBlankDetailThatTheTemplateUsesGetsAWarning() throws IOException {
        assertThat(Format.DOCX.write(
                        ExhibitTest.exhibit(DEVICE, DETAILS),
                        folder.resolve("o.docx"),
                        Template.read(template("{{ FCC ID }}", "{{Exhibit}}")),
                        done -> {}))
                .singleElement()
                .asString()
                .contains("fcc-id");
    }

    @ParameterizedTest
    @CsvSource({
        "{{exhibit}}, {{reprot-number}}, '{{reprot-number}}, which is not a name'",
        "Cover, {{date}}, no {{exhibit}}",
        "{{exhibit}}, {{exhibit}}, 2 times",
        "{{exhibit}}, {{date}, not closed",
        "See {{exhibit}} here, End, among other words"
    })
    void aMistakeInATemplateIsNamed(String first, String second, String message) throws IOException {
        Path file = template(first, second);
        assertThatThrownBy(() -> Template.read(file))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining(message);
    }

    @Test
    void anotherKindOfFileIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("lab.docx"), "not a zip");
        assertThatThrownBy(() -> Template.read(file)).hasMessageContaining("Save it as .docx");
    }
}
