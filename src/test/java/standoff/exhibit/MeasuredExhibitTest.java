package standoff.exhibit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import standoff.Devices;
import standoff.audit.Audit;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.Tier;
import standoff.reading.OfficeFiles;
import standoff.reading.Reading;

/** Exhibits of measurements, of a duty that needs its reason, and of dishes. */
class MeasuredExhibitTest {
    private static final Details PLAIN = Details.NONE.with(Contents.USUAL.with(Contents.Section.CHARTS, false));

    private static final String HANDHELD = """
            Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Duty (%),Distance (cm),SAR 1 g (W/kg)
            FRS,FM,462-467,28.5,0,50,2.5,0.348 @ 28.03 dBm
            """;

    private static final String DISH = """
            Radio,Mode,Frequency (MHz),Power (W),Gain (dBi),Distance (m),Diameter (m)
            Terminal,Ku,14250,5,46.6,50,1.8
            """;

    @TempDir
    Path folder;

    private static String pages(Device device, Details details) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(ExhibitTest.exhibit(device, details).preview(out)).isEmpty();
        try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
        }
    }

    private static Audit audit(Reading reading) {
        return Audit.of(reading, reading.conditionsOver(Conditions.DEFAULT));
    }

    private Path written(Device device, Format format) {
        Path file = folder.resolve("out." + Keys.of(format));
        assertThat(format.write(ExhibitTest.exhibit(device, PLAIN), file, done -> {}))
                .isEmpty();
        return file;
    }

    /** 0.348 W/kg at 28.03 dBm is 0.3878 at 28.5 dBm, which is 0.2424 of 1.6. */
    @Test
    void aMeasurementIsShownAsMadeAndAsScaledWithItsReport() throws IOException {
        assertThat(pages(
                        Devices.table(HANDHELD),
                        PLAIN.with(Detail.TEST_REPORT, "S-14").with(Detail.DUTY_REASON, "A timer ends each call.")))
                .contains(
                        "test report S-14",
                        "0.348 W/kg 0.3878 W/kg 1.6 W/kg 0.2424",
                        "28.03 dBm",
                        "A timer ends each call.",
                        "Statement for the manual")
                .doesNotContain("DRAFT", "contains no SAR");
    }

    @Test
    void aVoidMeasurementSaysWhy() throws IOException {
        assertThat(pages(Devices.set(Devices.table(HANDHELD), 0, Column.GAIN, "3"), PLAIN))
                .contains("Void", "the gain has changed")
                .doesNotContain("Statement for the manual");
    }

    @Test
    void aDutyWithNoReasonMakesADraftInTheGeneralTierOnly() {
        Device device = Devices.table(HANDHELD);
        Exhibit exhibit = ExhibitTest.exhibit(device, PLAIN.with(Detail.DUTY_REASON, " "));
        assertThat(exhibit.draftReasons()).containsExactly(DraftReason.DUTY_UNEXPLAINED);
        assertThat(ManualStatement.of(exhibit)).isEmpty();
        assertThat(ExhibitTest.exhibit(device.withConditions(device.conditions().withTier(Tier.OCCUPATIONAL)), PLAIN)
                        .isDraft())
                .isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "DOCX", "PDF"})
    void rowsWithNoPowerAndVoidMeasurementsReadBackAsTheyWereMade(Format format) throws IOException {
        String charger = """
                Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),Measured E (V/m),Measured H (A/m)
                Qi,15 W,0.111-0.148,,,15,4.2,0.35
                NFC,ASK,13.56,,,15,2.1,0.02
                """;
        for (Device device :
                List.of(Devices.table(charger), Devices.set(Devices.table(HANDHELD), 0, Column.GAIN, "3"))) {
            Path file = written(device, format);
            Reading reading = Devices.reading(file.toString(), Files.readAllBytes(file));
            assertThat(reading.project().baseline().rows().stream()
                            .map(row -> row.measurements())
                            .toList())
                    .isEqualTo(device.rows().stream()
                            .map(row -> row.measurements())
                            .toList());
            assertThat(audit(reading).toString()).endsWith("all agree.\n");
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 0.3878 W/kg, 0.2878 W/kg", "true, 0.7860, 0.3930"})
    void aFigureThatIsChangedAfterwardsIsFound(boolean dish, String was, String now) throws IOException {
        Path file = written(Devices.table(dish ? DISH : HANDHELD), Format.DOCX);
        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(file))) {
            document.getTables().stream()
                    .flatMap(table -> table.getRows().stream())
                    .flatMap(row -> row.getTableCells().stream())
                    .filter(cell -> cell.getText().equals(was))
                    .limit(1)
                    .forEach(
                            cell -> cell.getParagraphs().get(0).getRuns().get(0).setText(now, 0));
            assertThat(audit(Devices.reading("changed.docx", OfficeFiles.bytes(document::write)))
                            .discrepancies())
                    .hasSize(1);
        }
    }

    /** IBFS SES-AMD-20100407-00406: 0.786 and 0.498 mW/cm², 38.5 m, 92.4 m and 0.213 mW/cm². */
    @Test
    void aDishHasItsRegionsAsFiled() throws IOException {
        assertThat(pages(Devices.table(DISH), PLAIN))
                .contains(
                        "Surface 0 to 1.8 0.786",
                        "Near field 1.8 to 38.5 0.49",
                        "Far field from 92.4 0.21",
                        "Presumed over the limit",
                        "(kW)",
                        "228.5");
    }

    @Test
    void withNoDiameterTheDensityIsTheMostThatItCanBe() throws IOException {
        Device device =
                Devices.set(Devices.set(Devices.table(DISH), 0, Column.DIAMETER, ""), 0, Column.DISTANCE, "10 m");
        assertThat(pages(device, PLAIN)).contains("at most 18.19", "Give the dish's diameter");
    }

    @Test
    void japanSaysThatWorkersAreHeldToThePublicLevels() throws IOException {
        Device device = Devices.under(Devices.table(Devices.MODULE), "20", "japan");
        assertThat(pages(device.withConditions(device.conditions().withTier(Tier.OCCUPATIONAL)), PLAIN))
                .contains("the levels for the general public were applied");
    }
}
