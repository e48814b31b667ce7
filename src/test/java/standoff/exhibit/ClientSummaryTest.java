package standoff.exhibit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import standoff.Devices;
import standoff.assessment.Assessment;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Scenario;

class ClientSummaryTest {
    @TempDir
    Path folder;

    private String onePage(Project project) throws IOException {
        Path file = folder.resolve("summary.pdf");
        new ClientSummary(new Exhibit(project, Project.BASELINE, Assessment.of(project.baseline()))).write(file);
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(1);
            return new PDFTextStripper().getText(pdf);
        }
    }

    @Test
    void manyRuleSetsAndScenariosKeepToOnePage() throws IOException {
        String[] all = {"fcc", "fcc-v06", "ised", "icnirp-1998", "icnirp-2020", "australia", "japan"};
        for (String[] rules : List.of(all, new String[] {"ised"})) {
            Device device = Devices.under(Devices.table(Devices.gateway(9)), "20 cm", rules);
            Project project = Project.of(device)
                    .withScenarios(IntStream.range(1, 20)
                            .mapToObj(i -> Scenario.between(
                                    "A scenario with a long name, number " + i,
                                    device,
                                    Devices.under(device, 20 + 5 * i + " cm", rules)))
                            .toList());
            assertThat(onePage(project))
                    .contains("FAIL", "Canada (ISED)", "makes it pass", "The scenarios", "Distance 20 cm → 25 cm");
        }
    }

    @Test
    void anUnconfirmedDeviceHasNoPass() throws IOException {
        assertThat(onePage(Project.of(DraftTest.MODULE)))
                .contains("PASS AS READ", "DRAFT")
                .doesNotContainPattern("(?i)pass(?! as read)");
    }
}
