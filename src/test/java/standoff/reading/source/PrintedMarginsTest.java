package standoff.reading.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.reading.OfficeFiles;
import standoff.reading.Reading;
import standoff.reading.choices.Choices;
import standoff.reading.resolve.UnusedPassage;

/** What a workbook prints above and below its sheets. */
class PrintedMarginsTest {
    private static final List<List<String>> TABLE = List.of(
            List.of("Radio", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)"), List.of("Wi-Fi", "2412", "20", "3"));

    @ParameterizedTest
    @CsvSource({"Gateway Rev 2, true", "Evaluated at 5 mm, false", "Worn on the body, false", "Distance: 40 cm, false"})
    void onlyANameLeavesTheTablePlain(String header, boolean plain) throws IOException {
        for (byte[] bytes : List.of(excel(new XSSFWorkbook(), header), excel(oldWorkbook(), header), calc(header))) {
            Reading reading = Reading.of(UnreadTest.read("a", bytes), Choices.NONE);
            assertThat(reading.resolved().plain).isEqualTo(plain);
            assertThat(reading.toConfirm()).map(UnusedPassage::text).isEqualTo(plain ? List.of() : List.of(header));
            assertThat(reading.project().baseline().conditions().distanceCm()).isEqualTo(20);
        }
    }

    private static Workbook oldWorkbook() {
        HSSFWorkbook workbook = new HSSFWorkbook();
        workbook.readProperties(false);
        return workbook;
    }

    private static byte[] excel(Workbook workbook, String header) throws IOException {
        try (workbook) {
            Sheet sheet = workbook.createSheet("Bands");
            for (List<String> cells : TABLE) {
                Row row = sheet.createRow(sheet.getLastRowNum() + 1);
                cells.forEach(
                        cell -> row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell));
            }
            sheet.getHeader().setCenter("&\"Arial,Bold\"&12" + header);
            sheet.getFooter().setLeft("&F &D");
            sheet.getFooter().setRight("Page &P of &N");
            return OfficeFiles.bytes(workbook::write);
        }
    }

    private static byte[] calc(String header) throws IOException {
        StringBuilder rows = new StringBuilder();
        for (List<String> cells : TABLE) {
            String text = String.join("</p></table-cell><table-cell><p>", cells);
            rows.append("<table-row><table-cell><p>" + text + "</p></table-cell></table-row>");
        }
        String page = "<master-page><header><p><span>" + header + "</span></p></header>"
                + "<header display='false'><p>Worn on the wrist</p></header>"
                + "<footer><p><sheet-name>???</sheet-name> Page <page-number>1</page-number></p></footer></master-page>";
        return OfficeFiles.bytes(out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.putNextEntry(new ZipEntry("styles.xml"));
                zip.write(page.getBytes(UTF_8));
                zip.putNextEntry(new ZipEntry("content.xml"));
                zip.write(("<spreadsheet><table name='Bands'>" + rows + "</table></spreadsheet>").getBytes(UTF_8));
            }
        });
    }
}
