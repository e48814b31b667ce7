package standoff.reading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import standoff.Devices;
import standoff.assessment.Assessment;
import standoff.assessment.Finding;
import standoff.assessment.Findings;
import standoff.cli.Run;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Note;
import standoff.project.Project;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.units.Figures;

/** Reports as labs write them. A bar parts cells, and a backslash ends a line. Each row is expected as its EIRP in dBm, worked by hand. */
class ReportReadingTest {
    private static final String HEAD = "Radio|Mode|Frequency (MHz)|Power (dBm)|Gain (dBi)\\";

    static Reading read(String text) {
        return Report.of(text.replace("HEAD", HEAD)).read(Report.Saved.TEXT);
    }

    static Stream<Arguments> read() {
        return Corpus.cases("read");
    }

    static Stream<Arguments> asked() {
        return Corpus.cases("asked");
    }

    private static Conditions conditions(Reading reading) {
        return reading.conditionsOver(Conditions.DEFAULT);
    }

    /** Each row as "EIRP@cm". */
    static String exposures(Reading reading) {
        Assessment assessment = Assessment.of(reading.project().baseline());
        assertThat(assessment.problems().map(reading::locate)).isEmpty();
        return IntStream.range(0, reading.rows().size())
                .mapToObj(row -> assessment.emission(row).exposure())
                .map(exposure -> Figures.plain(Math.rint(100 * Math.log10(exposure.eirpMw())) / 10 + 0) + "@"
                        + Figures.plain(exposure.distanceCm()))
                .collect(joining(" "));
    }

    @ParameterizedTest
    @MethodSource("read")
    void readsWithoutAQuestion(String report, String expected) {
        Reading reading = read(report);
        assertThat(reading.questions(conditions(reading))).isEmpty();
        assertThat(exposures(reading)).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("asked")
    void asksWhatWouldChangeTheVerdict(String report, String asked, String afterTheFirstAnswer) {
        Reading reading = read(report);
        List<Question> questions = reading.questions(conditions(reading));
        assertThat(questions).singleElement().asString().contains(asked);
        for (Question.Option option : questions.get(0).options()) {
            Reading each = reading.with(option.choose().apply(Choices.NONE));
            assertThat(each.questions(conditions(each)))
                    .as(option.argument())
                    .map(Question::text)
                    .doesNotContain(questions.get(0).text());
            assertThat(each.resolved().unmatchedKeys).isEmpty();
            assertThat(exposures(each)).isNotEmpty();
        }
        Reading answered =
                reading.with(questions.get(0).options().get(0).choose().apply(Choices.NONE));
        assertThat(answered.questions(conditions(answered))).isEmpty();
        assertThat(exposures(answered)).isEqualTo(afterTheFirstAnswer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Antenna gain: 3 dBi\\HEADA|x|2412|10|1                                   # open-figure
            Freq (MHz)|ERP/EIRP (dBm)\\700|20 # erp-assumed
            Freq (MHz)|Power (dBm)|Gain|Density (mW/cm2)\\915|20|4|0.0500            # confirmed-by-results
            Type|EIRP (dBm)\\LTE Band 13|24                                          # frequency-from-name
            Frequency range|Zigbee: 2405-2480 MHz\\Results\\HEADLoRa|x|915|10|1       # radio-not-covered
            """)
    void saysWhatItAssumedOrLeftOpen(String report, String code) {
        Reading reading = read(report);
        assertThat(reading.questions(conditions(reading))).isEmpty();
        assertThat(reading.project().notes()).map(Note::code).containsExactly(code);
    }

    /** The uplinks of 3GPP TS 36.101, 38.101, 25.101 and 45.005. */
    @ParameterizedTest
    @CsvSource({
        "LTE Band 71,663-698",
        "LTE B20,832-862",
        "NR n78,3300-3800",
        "WCDMA Band V,824-849",
        "GSM 1900,1850-1910",
        "BLE,2402-2480",
        "868 MHz,868"
    })
    void aNameGivesItsBand(String name, String mhz) {
        assertThat(read("Band|EIRP (dBm)\\" + name + "|20")
                        .rows()
                        .get(0)
                        .cell(Column.FREQUENCY)
                        .text())
                .isEqualTo(mhz);
    }

    @Test
    void aStatedRangeWinsOverAName() {
        Reading reading = read("Operating frequency: 777-782 MHz\\Band|EIRP (dBm)\\LTE Band 13|20\\LTE Band 2|20");
        assertThat(reading.rows())
                .map(row -> row.cell(Column.FREQUENCY).text())
                .containsExactly("777-782", "1850-1910");
    }

    /** No sentence takes a radio out of the sum. Printed sums do, if between them they have every radio. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            It is small.                                             # Bluetooth + Wi-Fi + Cellular
            Bluetooth and Wi-Fi cannot transmit at the same time.    # Bluetooth + Wi-Fi + Cellular
            Only one radio transmits at a time.                      # Bluetooth + Wi-Fi + Cellular
            LTE + BLE = 0.04                                         # Bluetooth + Wi-Fi + Cellular
            LTE + BLE = 0.04\\LTE + Wi-Fi = 0.05                    # Bluetooth + Cellular; Wi-Fi + Cellular
            LTE + BLE = 0.04\\Zigbee + Wi-Fi = 0.05                 # Bluetooth + Wi-Fi + Cellular
            """)
    void takesWhichRadiosTransmitTogether(String sentence, String expected) {
        Assessment assessment = Assessment.of(
                read("Mode|Freq (MHz)|EIRP (dBm)\\BLE|2402|5\\802.11b|2412|15\\LTE B2|1880|23\\" + sentence)
                        .project()
                        .baseline());
        assertThat(assessment.ruleSets().get(0).combinations().stream()
                        .map(each -> assessment.index().name(each.combination()))
                        .collect(joining("; ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Module 1 (FCC ID: XYZ-A)\\Mode|Freq (MHz)|EIRP (dBm)\\802.11a|5200|20\\Module 2 (FCC ID: XYZ-B)\\Mode|Freq (MHz)|EIRP (dBm)\\802.11a|5785|20 # 2
            Mode|Freq (MHz)|EIRP (dBm)\\BLE (chip A)|2402|5\\BLE (chip B)|2402|5 # 2
            Mode|Freq (MHz)|EIRP (dBm)\\BT|2402|0\\WLAN|2412|20\\WLAN|5500|20\\BT and 2.4G WLAN or BT and 5G WLAN can transmit together. # 2
            Technology|Freq (MHz)|EIRP (dBm)\\GSM 900|900|20\\LTE Band 3|1750|20\\WLAN|2412|10\\Cellular and WLAN can transmit together. # 2
            Mode|Freq (MHz)|EIRP (dBm)\\11b|2412|20\\11a|5785|20\\WLAN 2.4 GHz + WLAN 5 GHz = 0.04 # 2
            Mode|Freq (MHz)|EIRP (dBm)\\GFSK|2402|5\\π/4-DQPSK|2402|4\\8DPSK|2402|4 # 1
            """)
    void countsTheRadios(String report, int radios) {
        assertThat(Assessment.of(read(report).project().baseline()).index().radios())
                .hasSize(radios);
    }

    @Test
    void aSentenceReadsTheSameWhereverThePageBreaksIt() {
        for (int words = 18; words < 40; words++) {
            Reading reading = Report.of(HEAD + "WLAN|x|2412|15|1\\The host " + "also ".repeat(words)
                            + "holds LTE Band 13 (777 MHz), 23 dBm with 2 dBi antenna: 0.0629 mW/cm2.")
                    .read(Report.Saved.RULED_PDF);
            assertThat(exposures(reading)).as("%d words", words).isEqualTo("16@20 25@20");
        }
    }

    @Test
    void aHandsetDoesNotTakeItsBaseStationsDistance() {
        Reading reading = Report.of(
                        "# Base\\It is used 20 cm from the body.\\HEADA|x|1921|20|2\\# Handset\\It is held against the ear.\\HEADB|y|1921|19|0"
                                .replace("HEAD", HEAD))
                .read(Report.Saved.DOCX);
        assertThat(reading.questions(conditions(reading)))
                .singleElement()
                .asString()
                .contains("table 2", "how near");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            The limits of 47 CFR 1.1310 and RSS-102 apply.           # fcc ised
            The value must be ≤ 3.0 for 1-g SAR.                     # fcc-v06
            See KDB 447498 D01 v06.\\Freq (MHz)|Power (mW)|Distance (mm)|Threshold (mW)\\2450|2|5|10 # fcc-v06
            Assessed to EN IEC 62311:2020.                           # icnirp-1998
            Assessed to the ICNIRP 2020 guidelines.                  # icnirp-2020
            """)
    void takesTheRulesThatAreCited(String sentence, String expected) {
        assertThat(String.join(" ", read(sentence + "\\HEADA|x|915|10|1").statedRuleSets()))
                .isEqualTo(expected);
    }

    @Test
    void theCommandLineSuppliesExplainsAndTakesTheStatedRules(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("r.pdf"), Report.of("""
                Model: K2
                FCC ID: 2ABCD-K2
                The exclusion value must be <= 3.0 for 1-g SAR, as the procedure of the FCC sets out.
                Mode|Frequency (MHz)|Conducted power (dBm)|Distance (mm)
                BLE|2480|3|5
                Zigbee|2405|0|5""").bytes(Report.Saved.RULED_PDF));
        Run stated = Run.of("evaluate", file, "--rules", "stated", "--format", "json");
        assertThat(List.of(
                        stated.json("/ruleSets/0/id"),
                        stated.json("/ruleSets/0/rows/0/eirpMw"),
                        stated.json("/verdict")))
                .containsExactly("fcc-v06", "null", "unconfirmed");
        Run.of("evaluate", file).assertRefused("page 1, table 1", "the gain is missing", "--set gain=");
        Run set = Run.of(
                "evaluate", file, "--set", "gain=0dBi", "--set", "BLE:gain=7dBi", "--explain", "--format", "json");
        assertThat(set.number("/ruleSets/2/rows/0/eirpMw")).isCloseTo(10, within(1e-9));
        assertThat(set.number("/ruleSets/2/rows/1/eirpMw")).isCloseTo(1, within(1e-9));
        assertThat(set.json("/explanation/inputs/1/place")).isEqualTo("page 1, table 1, line 2");
        Run.of("evaluate", file, "--set", "LTE:gain=1dBi").assertRefused("nothing called \"LTE\"");
        Run.of("evaluate", file, "--set", "distance=5").assertRefused("give the unit");
        Details details =
                Devices.reading("r.pdf", Files.readAllBytes(file)).project().details();
        assertThat(List.of(details.get(Detail.MODEL), details.get(Detail.FCC_ID)))
                .containsExactly("K2", "2ABCD-K2");
    }

    @Test
    void theNoteOnOneRadioGoesWhenTheRowsAreSeveral() {
        Project project = read("Mode|Freq (MHz)|EIRP (dBm)\\x|915|5\\y|915|6").project();
        assertThat(Findings.of(Assessment.of(project.baseline()), project.notes()))
                .map(Finding::code)
                .contains(Note.ONE_RADIO);
        Project split = project.withDevice(Project.BASELINE, Devices.set(project.baseline(), 1, Column.RADIO, "Other"));
        assertThat(Findings.of(Assessment.of(split.baseline()), split.notes()))
                .map(Finding::code)
                .doesNotContain(Note.ONE_RADIO);
    }
}
