package standoff.exhibit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.model.XWPFHeaderFooterPolicy;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import standoff.Devices;
import standoff.ReadDevices;
import standoff.assessment.Assessment;
import standoff.chart.Chart;
import standoff.chart.ChartKind;
import standoff.cli.Run;
import standoff.exhibit.docx.Template;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.reading.OfficeFiles;

class DraftTest {
    private static final String PLAIN_PASS = "(?i)\\bpass\\b(?!\\s+as\\s+read)";
    private static final Details DETAILS = Details.NONE.with(Detail.APPROVED_BY, "The approver");
    static final Device MODULE = ReadDevices.asRead(Devices.table(Devices.MODULE), "M1 at 5 mm, 9 dBi.pdf");
    private static final Device WEARABLE = ReadDevices.asRead(
            Devices.under(Devices.table(Devices.HEADER + "BT,LE,2402-2480,3,0\n"), "5 mm", "fcc", "ised"));

    @TempDir
    Path folder;

    private Path write(Format format, Device device, Template template) {
        Path file = folder.resolve("exhibit." + Keys.of(format));
        var unused = format.write(ExhibitTest.exhibit(device, DETAILS), file, template, done -> {});
        return file;
    }

    private List<String> pages(Device device) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(write(Format.PDF, device, null).toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return List.of(stripper.getText(pdf).strip().split("\f", -1));
        }
    }

    @Test
    void everyPageSaysDraftAndNothingVouchesForIt() throws IOException {
        for (Device device : List.of(MODULE, WEARABLE)) {
            List<String> pages = pages(device);
            assertThat(pages).hasSizeGreaterThan(1).allMatch(page -> page.contains("DRAFT"));
            assertThat(String.join("", pages))
                    .contains("PASS AS READ")
                    .doesNotContainPattern(PLAIN_PASS)
                    .doesNotContain(
                            "complies", "conforme", "device meets", "for the manual", "Signature", "The approver");
            assertThat(ManualStatement.of(ExhibitTest.exhibit(device, DETAILS))).isEmpty();
        }
    }

    @Test
    void onceConfirmedItIsWholeAndNamesItsSource() throws IOException {
        assertThat(String.join("", pages(WEARABLE.withAllConfirmed())))
                .contains(
                        "PASS.", "complies", "Signature", "The approver", "module.pdf, report R-2291, FCC ID 2ABCD-M1")
                .doesNotContain("DRAFT", "as read");
        Exhibit ised =
                Filing.byRegulator(ExhibitTest.exhibit(WEARABLE, DETAILS)).get("ISED");
        assertThat(ised.facts()).contains(List.of("Read from", "module.pdf, report R-2291"));
        assertThat(ised.isDraft()).isTrue();
    }

    @Test
    void everyKindOfPageInAnyTemplateIsMarkedAndItsSignatureBlockIsVoid() throws Exception {
        Path bare;
        try (XWPFDocument document = new XWPFDocument()) {
            document.createStyles();
            List.of("{{exhibit}}", "Signed: {{approved-by}}")
                    .forEach(text -> document.createParagraph().createRun().setText(text));
            bare = Files.write(folder.resolve("lab.docx"), OfficeFiles.bytes(document::write));
        }
        Path lab =
                Path.of(DraftTest.class.getResource("libreoffice-template.docx").toURI());
        for (Template template : new Template[] {null, Template.read(lab), Template.read(bare)}) {
            byte[] bytes = Files.readAllBytes(write(Format.DOCX, MODULE, template));
            try (XWPFDocument document = new XWPFDocument(new ByteArrayInputStream(bytes))) {
                XWPFHeaderFooterPolicy headers = document.getHeaderFooterPolicy();
                assertThat(List.of(
                                headers.getFirstPageHeader(), headers.getEvenPageHeader(), headers.getDefaultHeader()))
                        .allMatch(header -> header.getText().startsWith("DRAFT"));
                assertThat(new XWPFWordExtractor(document).getText())
                        .doesNotContainPattern(PLAIN_PASS)
                        .doesNotContain("complies", "Signature", "The approver");
            }
        }
    }

    @Test
    void noFormulaOfTheWorkbookCanGiveAPlainPass() throws IOException {
        for (Device device : List.of(MODULE, WEARABLE)) {
            byte[] bytes = Files.readAllBytes(write(Format.XLSX, device, null));
            try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
                List<String> texts = new ArrayList<>();
                workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
                    texts.add(cell.toString());
                    if (cell.getCellType() == CellType.FORMULA
                            && cell.getCachedFormulaResultType() == CellType.STRING) {
                        texts.add(cell.getStringCellValue());
                    }
                })));
                assertThat(String.join("\n", texts)).contains("DRAFT").doesNotContainPattern("Pass(?! as read)");
                workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
                assertThat(workbook.getSheet("Summary").getRow(3).getCell(1).getStringCellValue())
                        .isEqualTo("Pass as read");
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void noChartClaimsAPass(ChartKind kind) throws IOException {
        for (Device device : List.of(MODULE, WEARABLE)) {
            Chart chart = ExhibitTest.exhibit(device, DETAILS).chart(kind);
            assertThat(String.join("\n", chart.labels()))
                    .contains("Pass as read")
                    .doesNotContainPattern(PLAIN_PASS);
            Path svg = folder.resolve("chart.svg");
            Format.SVG.writeCharts(List.of(chart), svg);
            assertThat(Files.readString(svg)).as("the green of a Pass").doesNotContain("rgb(26,127,55)");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "DOCX", "XLSX"})
    void draftOrNotItReadsBackUnconfirmedAndAuditsClean(Format format) {
        for (Device device : List.of(MODULE, WEARABLE, MODULE.withAllConfirmed())) {
            Path file = write(format, device, null);
            Run audit = Run.of("audit", file);
            assertThat(audit.status()).as(audit.out() + audit.err()).isZero();
            Run read = Run.of("evaluate", file, "--format", "json");
            assertThat(read.json("/verdict")).as(read.err()).isEqualTo("unconfirmed");
            assertThat(read.number("/ruleSets/0/worst"))
                    .isCloseTo(Assessment.of(device).ruleSets().get(0).worst(), withinPercentage(0.01));
        }
    }
}
