package standoff.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.VerticalAlign;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STMerge;
import standoff.Devices;
import standoff.cli.Run;
import standoff.files.FileProblem;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;

class OfficeFilesTest {
    @TempDir
    Path folder;

    private static Reading read(byte[] bytes) {
        return Devices.reading("file", bytes);
    }

    @Test
    void aWorkbookWithMergedCellsPercentagesAndStoredFormulas() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            OfficeFiles.fill(
                    workbook.createSheet("Limits"),
                    OfficeFiles.cells("Frequency range (MHz),Power density (mW/cm2)\n30-300,0.2"));
            var sheet = OfficeFiles.fill(workbook.createSheet("MPE"), OfficeFiles.cells("""
                    Report 12
                    Module,Mode,Frequency,Conducted power,,Gain,Duty cycle
                    ,,(MHz),(dBm),(mW),(dBi),
                    Wi-Fi,b,2412,20,100,2.15,0.25
                    ,g,2437,18,63.1,,1,,see note
                    """));
            Stream.of("A1:G1", "A2:A3", "D2:E2", "A4:A5", "F4:F5")
                    .map(CellRangeAddress::valueOf)
                    .forEach(sheet::addMergedRegion);
            CellStyle percent = workbook.createCellStyle();
            percent.setDataFormat((short) 9);
            Stream.of(3, 4).forEach(row -> sheet.getRow(row).getCell(6).setCellStyle(percent));
            sheet.getRow(4).getCell(3).setCellFormula("1+1");

            Reading reading = read(OfficeFiles.bytes(workbook::write));

            assertThat(reading.questions(Conditions.DEFAULT)).isEmpty();
            assertThat(Devices.texts(reading.project().baseline()))
                    .containsExactly(
                            List.of("Wi-Fi", "b", "2412 MHz", "20 dBm", "", "", "2.15 dBi", "", "", "25", ""),
                            List.of("Wi-Fi", "g", "2437 MHz", "18 dBm", "", "", "2.15 dBi", "", "", "100", ""));
            assertThat(reading.project().notes()).singleElement().asString().contains("column 9");
        }
    }

    @Test
    void aDateOrAFormulaWithNoValueIsNoNumber() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            var row = OfficeFiles.fill(
                            workbook.createSheet(), OfficeFiles.cells(Devices.FULL_HEADER + "A,a,46000,1,,0,"))
                    .getRow(1);
            CellStyle date = workbook.createCellStyle();
            date.setDataFormat((short) 16);
            row.getCell(2).setCellStyle(date);
            row.createCell(4).setCellFormula("1+1");
            Run.of("evaluate", Files.write(folder.resolve("a.xlsx"), OfficeFiles.bytes(workbook::write)))
                    .assertRefused("a date", "no stored value");
        }
    }

    @Test
    void severalSheetsAreChosenBetween() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            OfficeFiles.fill(workbook.createSheet("Old"), OfficeFiles.cells(Devices.gateway(1)));
            OfficeFiles.fill(workbook.createSheet("New"), OfficeFiles.cells(Devices.gateway(4.5)));
            Path file = Files.write(folder.resolve("a.xlsx"), OfficeFiles.bytes(workbook::write));
            Run.of("evaluate", file).assertRefused("--sheet", "\"Old\", \"New\"");
            assertThat(List.of(
                            Run.of("evaluate", file, "--sheet", "1").status(),
                            Run.of("evaluate", file, "--sheet", "new").status()))
                    .containsExactly(0, 1);
        }
    }

    @Test
    void aReportWithItsGainAboveTheTableAMergedCellAndAFootnote() throws IOException {
        try (XWPFDocument document = new XWPFDocument()) {
            OfficeFiles.fill(document, OfficeFiles.cells("Applicant,Someone\nModel,X1"));
            document.createParagraph().createRun().setText("The maximum antenna gain is 3.5 dBi.");
            XWPFTable table = OfficeFiles.fill(
                    document, OfficeFiles.cells("Technology,Frequency (MHz),Power (mW)\nBLE,2402,5\n,2480,6\n,2440,7"));
            table.getRow(1).getCell(0).getCTTc().addNewTcPr().addNewVMerge().setVal(STMerge.RESTART);
            table.getRow(2).getCell(0).getCTTc().addNewTcPr().addNewVMerge();
            XWPFRun footnote = table.getRow(3).getCell(2).getParagraphs().get(0).createRun();
            footnote.setText("1");
            footnote.setSubscript(VerticalAlign.SUPERSCRIPT);

            Device device = read(OfficeFiles.bytes(document::write)).project().baseline();

            assertThat(Devices.texts(device).get(1)).startsWith("BLE", "", "2480 MHz", "6 mW", "", "", "3.5 dBi");
            assertThat(device.rows().get(2).cell(Column.POWER).text())
                    .as("7¹ is not 71")
                    .isEqualTo("7 mW");
        }
    }

    private static byte[] zip(Map<String, byte[]> parts) throws IOException {
        return OfficeFiles.bytes(out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(part.getValue());
                }
            }
        });
    }

    @Test
    void whatCannotBeReadSaysWhatToDoInstead() throws IOException {
        byte[] good = OfficeFiles.xlsx(OfficeFiles.cells(Devices.MODULE));
        byte[] old = HexFormat.of().parseHex("d0cf11e0a1b11ae1");
        Run.of("evaluate", Files.write(folder.resolve("a.xls"), old)).assertRefused("a.xls", "damaged");
        Run.of("evaluate", Files.write(folder.resolve("a.xlsx"), old)).assertRefused("damaged");
        Run.of("evaluate", Files.writeString(folder.resolve("a.pdf"), "%PDF-1.7"))
                .assertRefused("damaged");
        Run.of("evaluate", Files.write(folder.resolve("b.xlsx"), Arrays.copyOf(good, good.length / 2)))
                .assertRefused("damaged");
        Run.of("evaluate", Files.write(folder.resolve("a.ods"), zip(Map.of("content.xml", new byte[1]))))
                .assertRefused("damaged");
        Run.of("evaluate", Files.write(folder.resolve("c.xlsx"), zip(Map.of("xl/a.xml", new byte[51 << 20]))))
                .assertRefused("50 MB once unzipped");
    }

    @Test
    void anEntityThatPointsOutsideTheFileIsNotFollowed() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "outside");
        String document = "<!DOCTYPE d [<!ENTITY x SYSTEM \"" + other.toUri()
                + "\">]><d><tbl><tr><tc><p><r><t>&x;</t></r></p></tc></tr></tbl></d>";
        byte[] file = zip(Map.of(
                "_rels/.rels",
                "<R><Relationship Id=\"1\" Target=\"word/document.xml\"/></R>".getBytes(UTF_8),
                "word/document.xml",
                document.getBytes(UTF_8)));
        assertThatThrownBy(() -> Devices.reading("a.docx", file))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining("damaged");
    }
}
