package standoff.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.assessment.Assessment;
import standoff.cli.Run;
import standoff.files.ResultsCsv;
import standoff.project.Cell;
import standoff.project.Device;

/** Nobody checks a plain table, so it gets no guesses. */
class PlainTableTest {
    @ParameterizedTest
    @CsvSource({
        "Power (mW), 100*4",
        "Power (mW), 10⁴",
        "Power (dBm), 20 min",
        "Gain (dBi), 3 avg",
        "Cable loss (dB), 4 max",
        "Duty (%), 10 typ",
        "Distance (cm), 50 max"
    })
    void aFigureIsNotReadWithoutWhatMayRaiseIt(String header, String cell) {
        Map<String, String> cells = new LinkedHashMap<>(Map.of("Frequency (MHz)", "915", "Gain (dBi)", "0"));
        cells.put(header.startsWith("Power") ? header : "Power (dBm)", "10");
        cells.put(header, cell);
        String table = String.join(",", cells.keySet()) + "\n" + String.join(",", cells.values()) + "\n";
        assertThat(Devices.reading("table", table.getBytes(UTF_8))
                        .project()
                        .baseline()
                        .rows()
                        .get(0)
                        .cells())
                .filteredOn(Cell::bad)
                .map(Cell::unreadText)
                .containsExactly(cell);
    }

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(
                folder.resolve(name), text.replace("HEAD", Devices.HEADER).replace('\\', '\n') + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        HEADA,x,2437,20,3\\LTE~B12~707~36~6\\B,y,2402,5,2  # stands in one cell
        HEADA,x,2437,20,3\\LTE;B12;707;36;6               # stands in one cell
        HEADA,x,2437,20,3\\LTE B12 707 36 6               # stands in one cell
        HEADA,x,2437,20,3\\LTE B12,Max power,,26,6        # the frequency is missing
        HEADA,x,2437,20,3\\LTE B12,MIMO,,26,6             # the frequency is missing
        HEADA,x,2437,20,3\\Zigbee,,,,                     # the frequency is missing
        """)
    void aLineUnderTheHeaderIsNeverDroppedOrFilledFromAnotherRadio(String table, String problem) throws IOException {
        Run.of("evaluate", file("a.csv", table.replace('~', '\t')), "--confirm").assertRefused("line 3", problem);
    }

    @Test
    void aCellMergedAcrossTwoInputsIsBad() throws IOException {
        Path file = file(
                "a.html",
                "<table><tr><td>Frequency (MHz)<td>Power (dBm)<td>Gain (dBi)<td>Cable loss (dB)<tr><td>2437<td>30<td colspan=2>9</table>");
        Run.of("evaluate", file).assertRefused("Cable loss (dB)", "merged with that of column \"Gain (dBi)\"");
    }

    /** 30 dBm less 1 and 2 dB, for half of a fifth of the time, with the higher gain: 30 − 3 − 10 + 3 = 20 dBm. */
    @Test
    void columnsWithOneUseAllCount() throws IOException {
        Path file = file("a.csv", "Frequency (MHz),Power (dBm),G1,G2,L1,L2,D1,D2\\915,30,1,3,1,2,50,20");
        Stream<String> uses = Stream.of("G1=gain:dBi", "G2=gain:dBi", "L1=loss", "L2=loss", "D1=duty:%", "D2=duty:%")
                .flatMap(use -> Stream.of("--column", use));
        Run run = Run.of(Stream.concat(Stream.of("evaluate", file, "--format", "json"), uses)
                .toArray());
        assertThat(run.number("/ruleSets/0/rows/0/eirpMw")).isCloseTo(100, within(1e-6));
        assertThat(run.status()).isZero();
    }

    @Test
    void aBlankTakesNoDutyOrModeFromAnotherRadio() throws IOException {
        Path file = file(
                "a.csv",
                "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Duty (%)\\A,x,915,20,0,10\\,,920,20,,\\B,,915,20,0,");
        Run run = Run.of("evaluate", file, "--blanks", "above", "--format", "json");
        assertThat(Stream.of(1, 2)
                        .map(row -> run.json("/ruleSets/0/rows/" + row + "/mode") + " "
                                + Math.round(run.number("/ruleSets/0/rows/" + row + "/eirpMw"))))
                .containsExactly("x 10", " 100");
    }

    /** Each passes alone, and together they are 128 % of ISED's limit. */
    @Test
    void theAnswerAboutABlankRadioSettlesIt() throws IOException {
        Path file = file("a.csv", "HEADWi-Fi,11b,2437,27,6\\,LTE B12,707,25,3");
        assertThat(Stream.of("Wi-Fi", "Cellular")
                        .map(radio -> Run.of("evaluate", file, "--set", "line 1, row 2:radio=" + radio)
                                .status()))
                .containsExactly(0, 1);
    }

    /** 41.7 dBm is 2.94 mW/cm² at 20 cm, and a quarter of that at 40 cm. */
    @Test
    void ourOwnCsvKeepsTheProjectsDistanceAsTheProjects() throws IOException {
        Path csv = folder.resolve("out.csv");
        Run.of("export", file("a.csv", "HEADA,x,5800,35,6.7"), "--distance", "40cm", "--rules", "fcc", "-o", csv);
        assertThat(Run.of("evaluate", csv, "--rules", "fcc").status()).isZero();
        Run closer = Run.of("evaluate", csv, "--rules", "fcc", "--distance", "20cm", "--format", "json");
        assertThat(closer.number("/ruleSets/0/worst")).isCloseTo(2.94, within(0.01));
    }

    @Test
    void ourOwnCsvSaysWhatIsSwitchedOffAndWhatIsUnconfirmed() throws IOException {
        Device read = ReportReadingTest.read("Some words.\\HEADA|x|915|10|1\\B|y|2437|40|6")
                .project()
                .baseline();
        Device device = read.withRadioOn(read.rows().get(1).radio().id(), false);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultsCsv.write(Assessment.of(device), out, done -> {});
        String csv = out.toString(StandardCharsets.UTF_8);
        assertThat(csv).contains("Switched off,Confirmed", "unconfirmed").doesNotContain("pass");
        Device back = Devices.table(csv);
        assertThat(back.rows()).map(back::transmits).containsExactly(true, false);
        assertThat(back.confirmed()).isFalse();
    }
}
