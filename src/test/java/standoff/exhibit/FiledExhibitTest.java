package standoff.exhibit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.exhibit.parts.Part;
import standoff.files.ProjectFiles;
import standoff.project.Column;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Project;

/** The exhibit as a document: how long it is, what it leaves out, and how its pages break. */
class FiledExhibitTest {
    private static final Device WEARABLE =
            Devices.under(Devices.table(Devices.HEADER + "BT,BT,2402-2480,3,0\n"), "5 mm", "fcc", "ised");

    @TempDir
    Path folder;

    private static Device module(int rows) {
        return Devices.table(Devices.FULL_HEADER
                + IntStream.range(0, rows)
                        .mapToObj(i -> List.of("Cellular", "Wi-Fi", "Bluetooth").get(i % 3) + ",Mode " + i + ","
                                + (700 + 130 * i) + ",15,1,2,100\n")
                        .collect(joining()));
    }

    private static List<String> pages(Exhibit exhibit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertThat(exhibit.preview(bytes)).isEmpty();
        try (PDDocument pdf = Loader.loadPDF(bytes.toByteArray())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            stripper.setPageEnd("\f");
            return List.of(stripper.getText(pdf).strip().split("\f", -1));
        }
    }

    private static List<Part> parts(Device device, Contents contents) {
        List<Part> parts = new ArrayList<>();
        ExhibitTest.exhibit(device, Details.NONE.with(contents))
                .manuscript()
                .body()
                .accept(parts::add, done -> {});
        return parts;
    }

    @Test
    void fourRowsTakeFourPagesAndFortySeven() throws IOException {
        assertThat(pages(ExhibitTest.exhibit(Devices.table(Devices.MODULE), Details.NONE)))
                .hasSizeLessThanOrEqualTo(4);
        assertThat(pages(ExhibitTest.exhibit(module(40), Details.NONE))).hasSizeLessThanOrEqualTo(7);
    }

    @Test
    void aPortableDeviceShowsItsThresholdsAndNoDensity() throws IOException {
        // Table 11 at 5 mm has 6, 3 and 2 mW at 1900, 2450 and 3500 MHz, so 3 − 30/1050 at 2480.
        assertThat(String.join(" ", pages(ExhibitTest.exhibit(WEARABLE, Details.NONE)))
                        .replaceAll("\\s+", " "))
                .contains(
                        "1900 6 2450 3 3500 2",
                        "1 BT 2480 5 1.995 2.971",
                        "RSS-102 Issue 6, 6.3, Table 11",
                        "Prepared by")
                .doesNotContain("mW/cm²", "W/m²", "5800", "not been checked");
    }

    @Test
    void noHeadingOrNoteIsPartedFromItsTable() throws IOException {
        for (int rows = 20; rows < 75; rows += 2) {
            for (String page : pages(ExhibitTest.exhibit(
                    module(rows), Details.NONE.with(Contents.USUAL.with(Contents.Section.CHARTS, false))))) {
                List<String> lines = page.strip().lines().toList();
                assertThat(lines.get(0))
                        .as("%d rows", rows)
                        .doesNotMatch("(A power is|Each mode is|Limit reached at:|Figures are).*");
                assertThat(lines.get(lines.size() - 2))
                        .as("%d rows", rows)
                        .doesNotMatch("[\\d.]+  .*|Limits used.*|.*\\(mW\\).*|All radios are.*");
            }
        }
    }

    @Test
    void noSentenceComesTwiceAndNoSectionIsEmpty() {
        for (int seed = 0; seed < 40; seed++) {
            Device random = new RandomDevices(seed).deviceWithCombinations();
            Device device = random.withConditions(random.conditions().withRuleSets(Devices.ALL_RULES));
            List<Part> parts = parts(device, seed % 2 == 0 ? Contents.USUAL : Contents.USUAL.inFull());
            assertThat(parts.stream()
                            .map(part -> part instanceof Part.Noted noted
                                    ? noted.note()
                                    : part instanceof Part.Text text && text.style() == Part.Style.BODY
                                            ? text.text()
                                            : "")
                            .flatMap(text -> Arrays.stream(text.split("(?<=\\.) (?=[A-Z])", -1)))
                            .filter(sentence -> !sentence.isEmpty()))
                    .as("seed %d", seed)
                    .doesNotHaveDuplicates();
            for (int i = 1; i < parts.size(); i++) {
                if (parts.get(i - 1) instanceof Part.Heading above) {
                    assertThat(above.text()).doesNotContainPattern("(ICNIRP \\d+).*\\1");
                    assertThat(parts.get(i) instanceof Part.Heading next && next.level() <= above.level())
                            .as(above.text())
                            .isFalse();
                }
            }
        }
    }

    @Test
    void aCaretInANameIsNoExponent() throws IOException {
        assertThat(pages(ExhibitTest.exhibit(Devices.set(WEARABLE, 0, Column.MODE, "x^2"), Details.NONE))
                        .get(0))
                .contains("x^2");
    }

    @Test
    void eachRegulatorGetsItsOwnRulesAndIdentifiers() throws IOException {
        Exhibit whole = ExhibitTest.exhibit(
                Devices.table(Devices.gateway(4.5)),
                Details.NONE.with(Detail.FCC_ID, "F-1").with(Detail.HVIN, "H-1"));
        List<Filing> filings = Filing.forEachRegulator(whole, folder.resolve("a.b.pdf"));
        assertThat(filings)
                .map(filing -> filing.file().getFileName().toString())
                .containsExactly("a.b-FCC.pdf", "a.b-ISED.pdf");
        assertThat(String.join("", pages(filings.get(0).exhibit())))
                .contains("PASS", "F-1")
                .doesNotContain("ISED", "H-1");
        assertThat(pages(filings.get(1).exhibit()).get(0))
                .contains("FAIL", "H-1")
                .doesNotContain("F-1");
        assertThat(Filing.cautions(whole)).singleElement().asString().contains("does not pass ISED");
    }

    @Test
    void aProjectOfVersionOneKeepsItsLongSections() {
        String saved = new String(
                ProjectFiles.bytes(Project.of(WEARABLE)
                        .withDetails(Details.NONE.with(
                                new Contents(Set.of(Contents.Section.CHARTS), Contents.Paper.A4, "", "")))),
                UTF_8);
        assertThat(ProjectFiles.read(saved.getBytes(UTF_8), "new")
                        .details()
                        .contents()
                        .sections())
                .containsOnly(Contents.Section.CHARTS);
        assertThat(ProjectFiles.read(
                                saved.replace("\"version\": 3", "\"version\": 1")
                                        .getBytes(UTF_8),
                                "old")
                        .details()
                        .contents()
                        .sections())
                .containsOnly(Contents.Section.CHARTS, Contents.Section.ALL_CHARTS);
    }
}
