package standoff.reading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.cli.Run;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.facts.SetAside;

/** In these tables a bar stands for a tab, and a backslash for the end of a line. */
class TableReadingTest {
    private static String text(String table) {
        return table.replace('|', '\t').replace('\\', '\n') + "\n";
    }

    private static String inputs(Row row) {
        return Column.ALL.stream()
                .filter(column -> !column.isName() && !row.cell(column).blank())
                .map(column -> Keys.of(column) + " " + row.cell(column).textWithUnit())
                .collect(joining("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            Channel Freq. (MHz)|RF Output Power(dBm)|Ant gain (dBd)\\2437|20|1                  # frequency 2437 MHz; power 20 dBm; gain 1 dBd
            FREQUENCY (GHZ)|MAX POWER (MW)|ANTENNA GAIN (NUMERIC)\\2.4|250|2                    # frequency 2.4 GHz; power 250 mW; gain 2 numeric
            Tx Frequency|Maximum ERP (mW)\\915|100                                              # frequency 915 MHz; power 100 mW ERP
            Low Frequency (MHz)|High Frequency (MHz)|EIRP (dBm)\\824|849|30                     # frequency 824-849 MHz; power 30 dBm EIRP
            Freq (MHz)|Field strength @ 3 m (dBμV/m)\\433.92|80.5                               # frequency 433.92 MHz; power 80.5 dBµV/m @ 3 m
            Freq (MHz)|Field strength (dBuV/m)|Test distance (m)\\433.92|80.5|10                # frequency 433.92 MHz; power 80.5 dBµV/m @ 10 m
            Freq (MHz)|Output power (dBm)|Tune up tolerance (dBm)|Max. tune-up (dBm)|Gain (dBi)\\2402|7.3|8±1|9|0 # frequency 2402 MHz; power 8 dBm; tolerance 1 dB; measured 7.3 dBm; gain 0 dBi
            Freq (MHz)|Measured power (dBm)|Max tune-up power (dBm)|Max. Gain (dBi)\\2402|9.2|9|0 # frequency 2402 MHz; power 9 dBm; measured 9.2 dBm; gain 0 dBi
            Freq (MHz)|Target power (dBm)|Tolerance|Tune-up power (dBm)|Gain (dBi)\\2402|8|±1|9|0 # frequency 2402 MHz; power 8 dBm; tolerance 1 dB; gain 0 dBi
            Frequency (MHz)|Measured (dBm)|Power (dBm)|Tolerance (dB)|Gain (dBi)\\2402|12|13|1|0 # frequency 2402 MHz; power 13 dBm; tolerance 1 dB; measured 12 dBm; gain 0 dBi
            Output power: 20 (dBm)\\Output power: 100 (mW)\\Antenna gain: 3 (dBi)\\Antenna gain: 2 (numeric)\\Frequency: 915 (MHz) # frequency 915 MHz; power 20 dBm; gain 3 dBi
            Freq (MHz)|Power (mW)|Power (dBm)|EIRP (dBm)|Gain (dBi)\\2402|100|20|22|2           # frequency 2402 MHz; power 20 dBm; gain 2 dBi
            Freq (MHz)|Power (W)|Gain (dBi)|Line losses (dB)|Duty factor|Min. Distance (mm)\\146|5|0|1|50%|25 # frequency 146 MHz; power 5 W; gain 0 dBi; loss 1 dB; duty 50; distance 25 mm
            Freq (MHz)|Power (dBm)|Gain (dBi)|Tolerance (dB)\\2,480|1.5|0|N/A                   # frequency 2480 MHz; power 1.5 dBm; gain 0 dBi
            Freq (MHz)|Power (dBm)|Gain (dBi)|Tolerance (dB)\\2,480|1,5|0|--                    # frequency 2.48 MHz; power 1.5 dBm; gain 0 dBi
            Title\\Antenna gain = 2 dBi, cable loss = 1 dB\\Freq|Power\\MHz|dBm\\2402|5\\Total||5 # frequency 2402 MHz; power 5 dBm; gain 2 dBi; loss 1 dB
            Freq (MHz)|Power (dBm)\\2402|5\\Note: the antenna gain is 4 dBi                      # frequency 2402 MHz; power 5 dBm; gain 4 dBi
            Output power|0.5|W\\Antenna gain:|3 dBi\\Frequency (MHz)|902-928\\Duty cycle|%|10\\Prediction distance|30|cm # frequency 902-928 MHz; power 0.5 W; gain 3 dBi; duty 10
            """)
    void readsKindsOfHeaderAndShape(String table, String expected) {
        Reading reading = Devices.reading(text(table));
        assertThat(reading.questions(Conditions.DEFAULT)).isEmpty();
        assertThat(reading.project().baseline().rows())
                .map(TableReadingTest::inputs)
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            Freq (MHz)|Power (dBm)|Gain (dBi)\\2,480|10|2                           # 2480 or 2.48      # --decimal point
            Freq (MHz)|Power|Gain (dBi)\\2480|10|2                                  # has no unit       # Power=power:dBm
            Freq (MHz)|Power (dBm)|Gain\\2480|10|2                                  # has no unit       # Gain=gain:dBi
            Freq|Power (dBm)|Gain (dBi)\\2.4|10|2                                   # has no unit       # Freq=frequency:GHz
            Freq (MHz)|Power (dBm)|Gain (dBi)|Distance\\2480|10|2|5                 # has no unit       # Distance=distance:mm
            Freq (MHz)|Power (dBm)|Gain (dBi)|Duty\\2480|10|2|0.25                  # no % sign         # Duty=duty:factor
            Freq (MHz)|Peak power (dBm)|Average power (dBm)|Gain (dBi)\\2480|13|10|2 # could each be     # Peak power (dBm)=power
            Freq (MHz)|Power (dBm)|Ant 1 gain (dBi)|Ant 2 gain (dBi)\\2480|10|2|5   # could each be     # Ant 2 gain (dBi)=gain
            Freq (MHz)|Tune-up power (dBm)|Tolerance (dB)|Gain (dBi)\\2480|10|1|2   # already include   # Tolerance (dB)=tolerance
            Freq (MHz)|Frame average power (dBm)|Duty (%)|Gain (dBi)\\900|24|25|2   # already included # Duty (%)=ignore
            Freq (MHz)|Power (dBm)|Gain (dBi)|Test distance (m)\\2480|10|2|3        # emissions         # field-distance
            Band|Freq (MHz)|Power (dBm)|Gain (dBi)\\b|2412|10|2\\|2437|10|          # blank             # --blanks above
            Band|Freq (MHz)|Power (dBm)|Gain (dBi)|Separation (mm)\\b|2412|1|2|5\\|2437|10|2| # blank     # --blanks above
            Mode|Freq (MHz)|Power (dBm)|Gain (dBi)\\a|2412|33|0\\b|2437|33|0        # no Radio column   # --radios per-label
            """)
    void asksWhereAGuessWouldChangeTheAnswer(String table, String question, String argument) {
        Reading reading = Devices.reading(text(table));
        List<Question> questions = reading.questions(Conditions.DEFAULT);
        assertThat(questions).singleElement().asString().contains(question, argument);
        for (Question.Option option : questions.get(0).options()) {
            assertThat(reading.with(option.choose().apply(Choices.NONE)).questions(Conditions.DEFAULT))
                    .as(option.argument())
                    .isEmpty();
        }
    }

    @Test
    void theCommandLineStopsAndTakesTheAnswer(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.tsv"), text("Radio|Freq (MHz)|Out|Gain (dBi)|Remark\\A|2412|100|0|x"));
        Run.of("evaluate", file).assertRefused("row 1 (line 2), Power (dBm), for which the table has no column");
        Run.of("evaluate", file, "--column", "Output=power:mW").assertRefused("no column \"Output\"");
        Run run = Run.of("evaluate", file, "--column", "out=power:mW", "--format", "json");
        assertThat(run.number("/ruleSets/0/rows/0/eirpMw")).isEqualTo(100);
        assertThat(run.json("/findings/0/message")).contains("Remark");
    }

    @Test
    void eachBlockTakesItsOwnGainAndNeverItsNeighbours() {
        String rows = "\\Frequency (MHz)|Power (dBm)|Power density at R = 30 cm (mW/cm2)\\2402|3|0\\2480|4|0\\\\";
        Device device = Devices.table(text(
                "Report\\BLE\\Antenna Gain: 1.24 dBi" + rows + "Wi-Fi\\Antenna Gain: 2 dBi" + rows + "Zigbee" + rows));
        assertThat(device.rows())
                .map(row -> row.name() + " " + row.cell(Column.GAIN).text())
                .containsExactly(
                        "Bluetooth BLE 1.24",
                        "Bluetooth BLE 1.24",
                        "Wi-Fi 2",
                        "Wi-Fi 2",
                        "802.15.4 Zigbee ",
                        "802.15.4 Zigbee ");
        assertThat(device.conditions().distanceCm()).isEqualTo(30);
    }

    @Test
    void aTotalIsASumRowOnlyIfItAddsUpTheFrequenciesToo() {
        String chains = "Mode|Frequency (MHz)|Power (dBm)|Gain (dBi)\\Ant 1|2412|10|0\\Ant 2|2412|10|0\\";
        assertThat(Devices.reading(text(chains + "Total|2412|13|0")).rows()).hasSize(3);
        assertThat(Devices.reading(text(chains + "Total|4824|20|0")).rows()).hasSize(2);
    }

    @Test
    void aRadioInAnotherLetterCaseIsTheSameRadio() {
        assertThat(new RadioIndex(Devices.table(Devices.HEADER + "Wi-Fi,b,2412,1,0\nWI-FI,g,2412,1,0\n")
                                .rows())
                        .radios())
                .hasSize(1);
    }

    @Test
    void aRowIsNeverTakenForATitleOrASum() {
        Reading reading = Devices.reading(
                text(
                        "Radio|Mode|Frequency (MHz)|Power (dBm)|Gain (dBi)\\Max|Max power|2402|1|0\\Note|Antenna gain: 2 dBi|2402|1|0\\SUM||||0.4"));
        assertThat(reading.rows()).hasSize(2);
        assertThat(reading.resolved().asides()).map(SetAside::reason).containsExactly("a sum row");
    }
}
