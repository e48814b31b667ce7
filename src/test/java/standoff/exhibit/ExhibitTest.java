package standoff.exhibit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.assessment.Assessment;
import standoff.chart.Chart;
import standoff.chart.ChartKind;
import standoff.chart.RadioColours;
import standoff.exhibit.pdf.PdfPrinter;
import standoff.exhibit.pictures.Pictures;
import standoff.project.Column;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.Project;

public class ExhibitTest {
    private static final Device FAILING = Devices.table(Devices.gateway(4.5));
    private static final Device PASSING = Devices.table(Devices.gateway(1));

    @TempDir
    Path folder;

    public static Exhibit exhibit(Device device, Details details) {
        return new Exhibit(Project.of(device).withDetails(details), Project.BASELINE, Assessment.of(device));
    }

    private Path write(Format format, Device device, Details details) {
        Path file = folder.resolve("exhibit." + Keys.of(format));
        assertThat(format.write(exhibit(device, details), file, done -> {})).isEmpty();
        return file;
    }

    private static String pages(byte[] pdf, int first, int last) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setStartPage(first);
            stripper.setEndPage(last);
            return stripper.getText(document).replaceAll("\\s+", " ");
        }
    }

    private String text(Format format, Device device, Details details) throws IOException {
        Path file = write(format, device, details);
        if (format == Format.PDF) {
            return pages(Files.readAllBytes(file), 1, 1000);
        }
        try (XWPFWordExtractor extractor =
                new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(file))))) {
            return extractor.getText().replaceAll("\\s+", " ");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "DOCX"})
    void holdsTheAssessmentsFigures(Format format) throws IOException {
        // LTE B12: 25 dBm into 4.5 dBi is 891.3 mW, or 0.1773 mW/cm² at 20 cm, against 699/1500.
        assertThat(text(format, FAILING, Details.NONE))
                .contains(
                        "699-716 24 1 4.5 100 891.3",
                        "699 20 891.3 0.1773 0.4660 0.3805 4.20 12.34 Pass",
                        "699 0.2 891.3 1.773 2.302 0.7703")
                .contains("106.9 %", "Fail 1.069", "47 CFR 1.1310", "RSS-102 Issue 6", "4πR²", "≤")
                .doesNotContain("^", "complies", "Applicant", "Loss (dB)");
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "DOCX"})
    void aDeviceThatPassesGetsItsStatementInBothLanguages(Format format) throws IOException {
        Device device = Devices.under(Devices.set(PASSING, 6, Column.RADIO, "<b>R&D</b> µé"), "22.5 cm", "fcc", "ised");
        assertThat(text(format, device, Details.NONE.with(Detail.APPLICANT, "=1+41")))
                .contains(
                        "at least 22.5 cm",
                        "au moins 22,5 cm",
                        "CNR-102",
                        "non contrôlé",
                        "<b>R&D</b> µé",
                        "Applicant =1+41");
    }

    @Test
    void sectionsCanBeSwitchedOffAndAskedFor() throws IOException {
        Details details = Details.NONE.with(Contents.USUAL
                .with(Contents.Section.METHOD, false)
                .with(Contents.Section.GAINS, true)
                .with(Contents.Section.ALL_WORKING, true));
        assertThat(text(Format.DOCX, PASSING, details))
                .contains(
                        "Allowed antenna gain",
                        "No. 4, Cellular LTE B2",
                        "must not exceed the values in this table",
                        "LTE B4 1710–1755 5.0")
                .doesNotContain("far-field model");
    }

    @Test
    void pageOneSaysWhatDoesNotPass() throws IOException {
        assertThat(pages(Files.readAllBytes(write(Format.PDF, FAILING, Details.NONE)), 1, 1))
                .contains("FAIL. At 20 cm the device exceeds the ISED");
        assertThat(pages(
                        Files.readAllBytes(write(Format.PDF, Devices.under(PASSING, "5 mm", "fcc"), Details.NONE)),
                        1,
                        1))
                .contains("NEEDS EVALUATION", "a SAR test is due");
    }

    @Test
    void thePdfHasItsPaperBookmarksFontsPageNumbersAndRepeatedHeaders() throws IOException {
        Device device = Devices.table(Devices.HEADER
                + IntStream.range(0, 450)
                        .mapToObj(i -> "A,m" + i + "x,2412,10,0\n")
                        .collect(joining()));
        byte[] pdf =
                Files.readAllBytes(write(Format.PDF, device, Details.NONE.with(Contents.USUAL.on(Contents.Paper.A4))));
        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(document.getPage(0).getMediaBox().getHeight()).isCloseTo(842, within(0.5f));
            assertThat(document.getDocumentCatalog()
                            .getDocumentOutline()
                            .getFirstChild()
                            .getTitle())
                    .isEqualTo("1  Summary");
            for (COSName font : document.getPage(0).getResources().getFontNames()) {
                assertThat(document.getPage(0).getResources().getFont(font).isEmbedded())
                        .isTrue();
            }
            for (int page = 2; page < 10; page++) {
                assertThat(pages(pdf, page, page))
                        .contains("Page " + page + " of " + document.getNumberOfPages(), "No. Radio");
            }
        }
        assertThat(Pattern.compile("A m\\d+x 2412")
                        .matcher(pages(pdf, 1, 1000))
                        .results()
                        .count())
                .as("each row, in three tables")
                .isEqualTo(3 * 450);
    }

    @Test
    void aCharacterThatNoFontHasIsNeverDroppedSilently() throws IOException {
        for (Format format : Format.values()) {
            assertThat(format.write(
                            exhibit(Devices.set(PASSING, 0, Column.MODE, "\uE5A9"), Details.NONE),
                            folder.resolve("odd"),
                            done -> {}))
                    .as("%s", format)
                    .singleElement()
                    .asString()
                    .contains("U+E5A9");
        }
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        List<String> warnings = PdfPrinter.write(
                exhibit(PASSING, Details.NONE.with(Detail.PRODUCT, "\uE5A9")).manuscript(), pdf, done -> {});
        assertThat(warnings).singleElement().asString().contains("No installed font has \uE5A9");
        assertThat(pages(pdf.toByteArray(), 1, 1)).contains("[U+E5A9]");
    }

    @Test
    void theDocxHasRealHeadingsTablesAndTheLogo() throws IOException {
        Path picture = Files.write(
                folder.resolve("logo.png"), Pictures.png(new BufferedImage(1500, 300, BufferedImage.TYPE_INT_ARGB)));
        try (XWPFDocument document = new XWPFDocument(new ByteArrayInputStream(
                Files.readAllBytes(write(Format.DOCX, PASSING, Details.NONE.withLogo(PictureFiles.logo(picture))))))) {
            assertThat(document.getParagraphs())
                    .filteredOn(paragraph -> "Heading1".equals(paragraph.getStyle()))
                    .map(XWPFParagraph::getText)
                    .startsWith("1  Summary", "2  Device");
            assertThat(document.getStyles().getStyle("Heading1").getName()).isEqualTo("heading 1");
            assertThat(document.getTables().get(0).getRow(0).isRepeatHeader()).isTrue();
            assertThat(document.getAllPictures()).hasSize(2);
            assertThat(document.getTables().stream()
                            .flatMap(table -> table.getRows().stream())
                            .flatMap(row -> row.getTableCells().stream())
                            .flatMap(cell -> cell.getParagraphs().get(0).getRuns().stream()))
                    .filteredOn(run -> run.getVerticalAlignment().toString().equals("superscript"))
                    .map(XWPFRun::text)
                    .contains("0.6834");
        }
    }

    @Test
    void chartsAreWrittenAsSvgAndPng() throws Exception {
        Device device = Devices.set(FAILING, 6, Column.RADIO, "<b>R&amp;D</b>");
        String svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(write(Format.SVG, device, Details.NONE).toFile())
                .getDocumentElement()
                .getTextContent();
        assertThat(svg)
                .contains("ISED, all radios: 20.7 cm", "FCC 0.466 at 699 MHz", "106.9 % · Fail", "<b>R&amp;D</b> 1M");
        BufferedImage png = ImageIO.read(write(Format.PNG, device, Details.NONE).toFile());
        assertThat(Arrays.stream(png.getRGB(0, 0, png.getWidth(), 1800, null, 0, png.getWidth()))
                        .filter(rgb -> (rgb & 0xFFFFFF) == RadioColours.rgb(0))
                        .count())
                .isGreaterThan(1000);
    }

    @Test
    void everyChartDrawsForAnyDevice() {
        for (int seed = 0; seed < 150; seed++) {
            Exhibit exhibit = exhibit(new RandomDevices(seed).deviceWithCombinations(), Details.NONE);
            for (ChartKind kind : ChartKind.values()) {
                Chart chart = exhibit.chart(kind);
                chart.image(700, 300, 0.2);
                assertThat(chart.labels() + " " + chart.readOff(200, 100))
                        .as("seed %d", seed)
                        .doesNotContain("NaN", "Infinity");
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "DOCX", "XLSX", "CSV"})
    void aCancelledExportLeavesTheOldFile(Format format) throws IOException {
        Path file = Files.writeString(folder.resolve("old"), "old");
        assertThatThrownBy(() -> format.write(exhibit(PASSING, Details.NONE), file, done -> {
                    if (done > 0.3) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
