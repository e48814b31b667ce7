package standoff.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import standoff.Devices;
import standoff.assessment.Assessment;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Row;
import standoff.project.Source;
import standoff.reading.choices.Choices;
import standoff.reading.resolve.UnusedPassage;

/** What counts as typed, and what a person is shown of anything else. */
class ConfirmingTest {
    private static final String ROWS = "HEADWi-Fi|b|2437|20|3\\BLE|1M|2402|5|0";
    private static final List<String> SUBJECTS = List.of(
            "The unit",
            "It",
            "This product",
            "Each radio",
            "A user",
            "The antenna",
            "Wi-Fi",
            "Firmware 3",
            "Both bands",
            "Output",
            "Staff");
    private static final List<String> VERBS = List.of(
            "is", "may be", "sits", "goes", "runs", "adds", "has", "stays", "reaches", "sends", "is not", "doubles",
            "rests");
    private static final List<String> ENDS = List.of(
            "in a shirt pocket",
            "on the dashboard",
            "3 dB more",
            "at 36 dBm",
            "12 dBi",
            "4 cm off",
            "60 cm away",
            "at once",
            "twice that",
            "half the time",
            "as shown",
            "at 10 %",
            "near a cot",
            "one watt",
            "the same");
    private static final List<String> WORDS = List.of(
            "Scaling",
            "factor",
            "Extra",
            "Offset",
            "TX",
            "fraction",
            "Count",
            "Gap",
            "Boost",
            "Level",
            "Carriers",
            "Height",
            "Trim",
            "Spread");
    private static final List<String> UNITS = List.of("", "", " (dB)", " (%)", " (mm)", " (W)", " (dBi)", " (MHz)");

    static Stream<Arguments> plain() {
        return Corpus.cases("plain");
    }

    static Stream<Arguments> quoted() {
        return Corpus.cases("quoted");
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static boolean passes(Reading reading) {
        Device device = reading.project().baseline();
        return reading.questions(device.conditions()).isEmpty()
                && Assessment.of(device).shown().passes();
    }

    @ParameterizedTest
    @MethodSource("plain")
    void onlyWhatIsWhollyUnderstoodCountsAsTyped(String text, String expected) {
        Reading reading = ReportReadingTest.read(text);
        assertThat(reading.project().baseline().confirmed() ? "plain" : "held").isEqualTo(expected);
        assertThat(passes(reading)).isEqualTo(expected.equals("plain"));
    }

    @ParameterizedTest
    @MethodSource("quoted")
    void wordsThatAreNotUsedAreQuoted(String report, String words, String rows) {
        Reading reading = ReportReadingTest.read(report);
        assertThat(reading.questions(reading.conditionsOver(Conditions.DEFAULT)))
                .isEmpty();
        assertThat(reading.resolved().plain).isFalse();
        assertThat(reading.toConfirm()).anyMatch(passage -> passage.text().contains(words));
        assertThat(ReportReadingTest.exposures(reading)).isEqualTo(rows);
    }

    @ParameterizedTest
    @EnumSource(names = {"DOCX", "RULED_PDF"})
    void aPdfOrAWordFileIsNeverPlain(Report.Saved saved) {
        assertThat(passes(Report.of("Radio|Frequency (MHz)|Power (dBm)|Gain (dBi)\\A|915|10|1")
                        .read(saved)))
                .isFalse();
    }

    @Test
    void noAddedSentenceLeavesAConfirmedPassAndEachIsQuoted() {
        assertThat(passes(ReportReadingTest.read(ROWS))).isTrue();
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            String sentence = any(random, SUBJECTS) + " " + any(random, VERBS) + " " + any(random, ENDS) + ".";
            String text = any(
                    random,
                    List.of(
                            sentence + "\\" + ROWS,
                            ROWS + "\\" + sentence,
                            ROWS.replace("\\", "\\" + sentence + "\\")));
            Reading reading = ReportReadingTest.read(text);
            assertThat(passes(reading)).as(text).isFalse();
            assertThat(reading.toConfirm())
                    .as(text)
                    .anyMatch(passage -> passage.text().contains(sentence));
        }
    }

    @Test
    void noUnknownColumnOfNumbersLeavesAConfirmedPassAndEachIsNamed() {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            String header = any(random, List.of("Scaling", "Extra", "Offset", "Boost", "Trim", "Gap")) + " "
                    + any(random, WORDS) + any(random, UNITS);
            int at = random.nextInt(6);
            String text = Stream.of(
                            "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi)", "Wi-Fi,b,2437,20,3", "BLE,1M,2402,5,0")
                    .map(line -> {
                        List<String> cells = new ArrayList<>(List.of(line.split(",", -1)));
                        cells.add(
                                at,
                                line.startsWith("Radio")
                                        ? header
                                        : any(random, List.of("0.5", "1", "2", "3.5", "40", "0")));
                        return String.join(",", cells) + "\n";
                    })
                    .collect(joining());
            Reading reading = Devices.reading("table.csv", text.getBytes(UTF_8));
            assertThat(passes(reading)).as(text).isFalse();
            assertThat(reading.toConfirm())
                    .as(text)
                    .anyMatch(passage -> passage.text().contains(header));
        }
    }

    /** 30 dBm into 9 dBi is 1.58 mW/cm² at 20 cm. */
    @Test
    void aFigureThatWouldWorsenTheVerdictComesFirstAndCanBeTaken() {
        Reading reading = ReportReadingTest.read(
                "HEADA|x|2412|20|9\\The level may drift by 0.5 dB.\\Firmware 2 raises the output to 30 dBm.");
        UnusedPassage first = reading.toConfirm().get(0);
        assertThat(List.of(first.text(), first.where(), first.worsens()))
                .containsExactly("Firmware 2 raises the output to 30 dBm.", "line 4", true);
        assertThat(reading.toConfirm().get(1).worsens()).isFalse();
        assertThat(ReportReadingTest.exposures(
                        reading.with(first.take().choose().apply(Choices.NONE))))
                .isEqualTo("39@20");
    }

    @Test
    void aLongReportQuotesWhatIsSaidOfTheDeviceAndNoRule() {
        String rules = IntStream.range(0, 20)
                .mapToObj(n -> "According to section " + n
                        + ", the limits apply to separation distances of less than 20 cm.\\")
                .collect(joining());
        Reading reading = ReportReadingTest.read(rules + "Distance: 20 cm\\" + ROWS
                + "\\The unit is carried on a belt.\\Both radios are on at once.\\It also has NFC.");
        assertThat(reading.toConfirm())
                .map(passage -> passage.topic() + " " + passage.text())
                .containsExactly(
                        "TRANSMITTERS It also has NFC.",
                        "DISTANCE The unit is carried on a belt.",
                        "TOGETHER Both radios are on at once.");
    }

    @Test
    void aProjectKeepsWhereEachValueStandsAndNoPath() {
        Device device = Devices.reading(
                        "/home/lab/r.pdf",
                        Report.of(
                                        "Report No.: R-26-1\\FCC ID: 2ABCD-K2\\Separation: 25 cm\\Frequency (MHz)|Power (dBm)|Gain (dBi)|S (mW/cm2)\\915|20.00|0|0.0127")
                                .bytes(Report.Saved.RULED_PDF))
                .project()
                .baseline();
        Source source = device.sources().get(0);
        Row row = device.rows().get(0);
        assertThat(List.of(source.name(), source.reportNumber(), source.module().fccId()))
                .containsExactly("r.pdf", "R-26-1", "2ABCD-K2");
        assertThat(Stream.of(Column.POWER, Column.DISTANCE)
                        .map(column -> device.origin(row, column).orElseThrow()))
                .map(origin -> origin.printed() + " on " + origin.place())
                .containsExactly("20.00 on page 1, table 1, line 2", "25 cm on page 1");
        assertThat(device.reproduces(row)).isTrue();
    }
}
