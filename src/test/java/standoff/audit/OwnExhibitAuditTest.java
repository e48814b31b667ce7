package standoff.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.assessment.Assessment;
import standoff.exhibit.Exhibit;
import standoff.exhibit.Format;
import standoff.project.Contents;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.Project;
import standoff.reading.OfficeFiles;

class OwnExhibitAuditTest {
    @TempDir
    Path folder;

    private Path export(Device device, Contents contents, Format format) {
        Path file = folder.resolve("out." + Keys.of(format));
        format.write(
                new Exhibit(
                        Project.of(device).withDetails(Details.NONE.with(contents)),
                        Project.BASELINE,
                        Assessment.of(device)),
                file,
                done -> {});
        return file;
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "DOCX", "PDF"})
    void findsNothingAndLeavesNothingUnchecked(Format format) throws IOException {
        for (int seed = 0; seed < Integer.getInteger("seeds", 10); seed++) {
            Device device = seed < 2
                    ? Devices.under(
                            Devices.table(Devices.gateway(4.5)),
                            seed == 0 ? "20" : "5 mm",
                            Devices.ALL_RULES.toArray(String[]::new))
                    : new RandomDevices(seed).deviceWithCombinations();
            Contents contents = Contents.USUAL.with(Contents.Section.CHARTS, false);
            for (Contents.Section section : seed % 2 == 0
                    ? List.<Contents.Section>of()
                    : EnumSet.complementOf(EnumSet.of(Contents.Section.CHARTS))) {
                contents = contents.with(section, true);
            }
            Path file = export(device, contents, format);
            Audit audit = ReportAuditTest.audit(Devices.reading(file.toString(), Files.readAllBytes(file)));
            assertThat(audit.toString()).as("seed %d", seed).endsWith("all agree.\n");
        }
    }

    /** 802.11b is 29 dBm, so 1.580 W/m² at 20 cm, against ISED's 5.366. */
    @Test
    void aFigureThatIsChangedAfterwardsIsFound() throws IOException {
        Path file = export(Devices.table(Devices.gateway(0)), Contents.USUAL, Format.DOCX);
        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(file))) {
            document.getTables().stream()
                    .flatMap(table -> table.getRows().stream())
                    .flatMap(row -> row.getTableCells().stream())
                    .filter(cell -> cell.getText().equals("1.580"))
                    .forEach(
                            cell -> cell.getParagraphs().get(0).getRuns().get(0).setText("1.280", 0));
            Audit audit = ReportAuditTest.audit(Devices.reading("changed.docx", OfficeFiles.bytes(document::write)));
            assertThat(audit.discrepancies())
                    .map(each -> each.printed() + " " + each.trace().rules())
                    .containsExactly("1.280 ised");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "4.5, FAIL. At, PASS. At",
        "0, at least 20 cm, at least 2 cm",
        "0, Pass at 20 cm, Pass at 2 cm",
        "0, au moins 20, au moins 19",
        "4.5, Fail, Pass"
    })
    void aVerdictOrADistanceThatIsChangedAfterwardsIsFound(double gainDbi, String was, String now) throws IOException {
        Path file = export(
                Devices.table(Devices.gateway(gainDbi)),
                Contents.USUAL.with(Contents.Section.CHARTS, false),
                Format.DOCX);
        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(file))) {
            Stream.concat(
                            document.getParagraphs().stream(),
                            document.getTables().stream()
                                    .map(table -> table.getRow(table.getNumberOfRows() - 1))
                                    .filter(row -> row.getCell(1).getText().equals("Sum"))
                                    .flatMap(row -> row.getCell(2).getParagraphs().stream()))
                    .flatMap(paragraph -> paragraph.getRuns().stream())
                    .filter(run -> run.text().contains(was) && !run.text().startsWith("ISED"))
                    .limit(1)
                    .forEach(run -> run.setText(run.text().replace(was, now), 0));
            assertThat(ReportAuditTest.audit(Devices.reading("changed.docx", OfficeFiles.bytes(document::write)))
                            .discrepancies())
                    .hasSize(1);
        }
    }

    @Test
    void aModeThatIsNamedLikeATotalIsNone() throws IOException {
        Device device = Devices.table(Devices.HEADER + "BT,LE,2402,10,0\nLTE,B13,780,24,2\nWi-Fi,MIMO,2412,19,3\n");
        Path file = export(device, Contents.USUAL.with(Contents.Section.CHARTS, false), Format.DOCX);
        Audit audit = ReportAuditTest.audit(Devices.reading(file.toString(), Files.readAllBytes(file)));
        assertThat(audit.toString()).endsWith("all agree.\n");
    }
}
