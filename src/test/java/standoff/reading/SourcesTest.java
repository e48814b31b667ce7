package standoff.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;
import standoff.cli.Run;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Note;
import standoff.reading.choices.Choices;
import standoff.reading.document.Box;
import standoff.reading.document.Place;
import standoff.reading.source.Documents;

/** What each kind of file shows and hides. The files among the resources were saved by LibreOffice. */
class SourcesTest {
    private static final String TABLE = "Radio,Mode,Frequency (MHz),Power (mW),Gain (dBi)\nA,x,915,100,2\n";
    private static final Report REPORT = Report.of(TABLE.replace(',', '|'));

    @TempDir
    Path folder;

    private Reading saved(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream(name)) {
            return Devices.reading(name, in.readAllBytes());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.docx", "report.pdf"})
    void aReportWithMergedCellsAndItsGainsOnAnotherPage(String name) throws IOException {
        Reading reading = saved(name);
        assertThat(ReportReadingTest.exposures(reading)).isEqualTo("21@25 19@25 7.5@25");
        assertThat(reading.rows())
                .map(row -> row.cell(Column.RADIO).text())
                .containsExactly("Wi-Fi", "Wi-Fi", "Bluetooth");
        assertThat(reading.statedRuleSets()).containsExactly("fcc");
        assertThat(reading.document()
                        .text(reading.rows().get(2).origin(Column.GAIN).place()))
                .isEqualTo("1.5 dBi");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bands.xlsx", "bands.xls", "bands.ods"})
    void aWorkbookWithUnitsInItsFormatsStruckTextAndAHiddenSheetAndRow(String name) throws IOException {
        Reading reading = saved(name);
        assertThat(ReportReadingTest.exposures(reading)).isEqualTo("22@20 34@20");
        assertThat(reading.project().notes())
                .map(Note::message)
                .anyMatch(text -> text.equals("Sheet 2 is hidden, and was not read."))
                .anyMatch(text -> text.contains("struck out"))
                .noneMatch(text -> text.contains("-4"));
        assertThat(reading.questions(Conditions.DEFAULT))
                .singleElement()
                .asString()
                .contains("hidden rows");
    }

    @Test
    void aFigureOfAPdfIsFoundAgainWhereItIsPrinted() throws IOException {
        Reading reading = saved("report.pdf");
        Box box = reading.document()
                .boxes(reading.rows().get(0).origin(Column.POWER).place())
                .get(0);
        Place point = reading.document()
                .at(box.page(), (box.left() + box.right()) / 2, (box.top() + box.bottom()) / 2)
                .orElseThrow();
        assertThat(box.page()).isEqualTo(2);
        assertThat(Picked.at(reading, point).orElseThrow().text()).isEqualTo("18.0 dBm");
    }

    @Test
    void wordShowsTheSymbolFontAndHidesWhatIsStruckOut() throws IOException {
        try (XWPFDocument document = new XWPFDocument()) {
            var row = OfficeFiles.fill(document, OfficeFiles.cells(TABLE.replace("100,2", "1000 ,")))
                    .getRow(1);
            var power = row.getCell(3).getParagraphs().get(0);
            var micro = power.createRun();
            micro.setFontFamily("Symbol");
            micro.setText("m");
            power.createRun().setText("W");
            var gain = row.getCell(4).getParagraphs().get(0);
            var struck = gain.createRun();
            struck.setStrikeThrough(true);
            struck.setText("-2");
            gain.createRun().setText("7");
            var mark = gain.createRun();
            mark.setStyle("FootnoteReference");
            mark.setText("1");
            assertThat(ReportReadingTest.exposures(Devices.reading("a.docx", OfficeFiles.bytes(document::write))))
                    .isEqualTo("7@20");
        }
    }

    @Test
    void theClipboardsHtmlKeepsMergedCells() {
        String html =
                "<table><tr><td>Frequency<br>(MHz)<td>Power (dBm)<td>Gain (dBi)<tr><td>915<td>10<td rowspan=2>3<tr><td>920<td>12<sup>1</sup></table>";
        assertThat(ReportReadingTest.exposures(
                        Reading.of(Documents.ofText("unlike it", html, "clipboard"), Choices.NONE)))
                .isEqualTo("13@20 15@20");
    }

    @Test
    void aConvertersMarkupIsNotContent() {
        String text =
                "## Results\n\n- **Antenna gain:** $3$ dBi\n\n| Freq (MHz) | Power (dBm) | S (mW/cm<sup>2</sup>) |\n|---|---|---|\n| 915 | **10** | 0.004 |\n";
        assertThat(ReportReadingTest.exposures(Devices.reading("a.md", text.getBytes(UTF_8))))
                .isEqualTo("13@20");
    }

    private Run evaluate(byte[] pdf) throws IOException {
        return Run.of("evaluate", Files.write(folder.resolve("a.pdf"), pdf));
    }

    private static byte[] encrypted(String password) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(REPORT.bytes(Report.Saved.RULED_PDF))) {
            StandardProtectionPolicy policy = new StandardProtectionPolicy("owner", password, new AccessPermission(0));
            policy.setEncryptionKeyLength(256);
            pdf.protect(policy);
            return OfficeFiles.bytes(pdf::save);
        }
    }

    @Test
    void anOwnersRestrictionsAreReadAndAPasswordIsAskedAbout() throws IOException {
        Reading restricted = Devices.reading("a.pdf", encrypted(""));

        assertThat(ReportReadingTest.exposures(restricted)).isEqualTo("22@20");
        evaluate(encrypted("secret")).assertRefused("needs a password");
    }

    private static byte[] pages(int count) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            IntStream.range(0, count).forEach(page -> pdf.addPage(new PDPage()));
            return OfficeFiles.bytes(pdf::save);
        }
    }

    @Test
    void whatHasNoTextOrTooMuchIsRefused() throws IOException {
        evaluate(pages(2)).assertRefused("scan");
        evaluate(pages(501)).assertRefused("500 pages");
        byte[] whole = REPORT.bytes(Report.Saved.RULED_PDF);
        evaluate(Arrays.copyOf(whole, whole.length / 3)).assertRefused("damaged");
    }

    @Test
    void aSmallPdfThatUnpacksWithoutEndIsRefused() throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            PDStream stream = new PDStream(pdf);
            stream.getCOSObject().setItem(COSName.FILTER, COSName.FLATE_DECODE);
            try (OutputStream out = new DeflaterOutputStream(
                    stream.getCOSObject().createRawOutputStream(), new Deflater(Deflater.BEST_SPEED))) {
                byte[] spaces = " ".repeat(1 << 20).getBytes(UTF_8);
                for (int megabytes = 0; megabytes < 600; megabytes++) {
                    out.write(spaces);
                }
            }
            PDPage page = new PDPage();
            page.setContents(stream);
            pdf.addPage(page);
            evaluate(OfficeFiles.bytes(pdf::save)).assertRefused("unpacks");
        }
    }

    @Test
    void readingReportsProgressAndCanBeCancelled() {
        byte[] pdf = REPORT.bytes(Report.Saved.RULED_PDF);
        assertThatThrownBy(() -> Documents.read(Path.of("a.pdf"), pdf, null, share -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }
}
