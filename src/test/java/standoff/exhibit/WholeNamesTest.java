package standoff.exhibit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import standoff.Devices;
import standoff.assessment.Assessment;
import standoff.chart.ChartKind;
import standoff.exhibit.pictures.Pictures;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Scenario;

class WholeNamesTest {
    private static final String LONG = "with a name that goes on and on ".repeat(7);
    private static final Details DETAILS = Details.NONE
            .with(Detail.PRODUCT, "Product " + LONG + "P1")
            .with(Detail.REPORT_NUMBER, "Report " + LONG.substring(0, 160) + "N1")
            .with(Detail.LAB, "Lab " + LONG + "L1");

    @TempDir
    Path folder;

    private static Device device(String distance) {
        Device device = Devices.under(
                Devices.table(Devices.HEADER + "One " + LONG + "R1,Mode " + LONG + "M1,2437,33,6\nTwo " + LONG
                        + "R2,Mode " + LONG + "M2,5500,20,3\n"),
                distance,
                "fcc",
                "ised");
        return device.withCombinations(List.of(Devices.radiosOf(device, 0, 1).named("Both " + LONG + "C9")));
    }

    @Test
    void noPageHasAShortenedNameAndEachHasTheWholeReportNumber() throws IOException {
        for (String distance : List.of("20 cm", "1 m", "5 mm")) {
            Exhibit exhibit = ExhibitTest.exhibit(device(distance), DETAILS.with(Contents.USUAL.inFull()));
            assertThat(Printed.pages(Printed.pdf(exhibit.manuscript())))
                    .allSatisfy(page -> assertThat(page).contains("N1").doesNotContain("…"));
            assertThat(Printed.body(exhibit.manuscript())).contains(LONG + "C9").doesNotContain("…");
        }
    }

    @Test
    void aChartGivesTheRowsNumberForANameThatIsTooLong() throws IOException {
        for (String distance : List.of("20 cm", "5 mm")) {
            Exhibit exhibit = ExhibitTest.exhibit(device(distance), DETAILS);
            ByteArrayOutputStream svg = new ByteArrayOutputStream();
            Pictures.writeSvg(
                    Arrays.stream(ChartKind.values()).map(exhibit::chart).toList(), svg);
            assertThat(svg.toString(UTF_8))
                    .contains(">Row 1<", ">Row 2's radio<")
                    .doesNotContain("…", "goes on");
        }
    }

    @Test
    void theClientsSummaryListsLessToKeepItsNamesWholeOnOnePage() throws IOException {
        Device device = Devices.table(Devices.gateway(9));
        Project project = Project.of(device)
                .withDetails(DETAILS)
                .withScenarios(IntStream.range(1, 9)
                        .mapToObj(i -> Scenario.between(
                                "Scenario " + LONG + "S" + i,
                                device,
                                Devices.under(device, 20 + i + " cm", "fcc", "ised")))
                        .toList());
        Path file = folder.resolve("summary.pdf");
        new ClientSummary(new Exhibit(project, Project.BASELINE, Assessment.of(device))).write(file);
        assertThat(Printed.pages(Files.readAllBytes(file)))
                .singleElement()
                .asString()
                .contains("P1", "L1", "of 9)")
                .doesNotContain("…");
    }

    @Test
    void anExhibitAtTwentyCentimetresDoesNotPutItselfOnTheSarSide() throws IOException {
        Device device = Devices.under(Devices.table(Devices.MODULE), "20 cm", "ised");
        assertThat(Printed.body(ExhibitTest.exhibit(device, Details.NONE).manuscript()))
                .contains("At 20 cm or more from people")
                .doesNotContain("SAR side");
    }
}
