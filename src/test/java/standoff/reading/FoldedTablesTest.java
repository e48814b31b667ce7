package standoff.reading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.project.Column;
import standoff.project.Conditions;

/** Tables that hold several rows in a line. Each row is expected as its frequency and its power, as they are printed. */
class FoldedTablesTest {
    private static final String GAIN = "The antenna gain is 2 dBi.\\";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Output power (dBm)\\Mode|2412 MHz|2462 MHz\\802.11b|18|19\\802.11g|-|15              # 2412:18 2462:19 2462:15
            Mode|2412 MHz|2462 MHz\\802.11b|18 dBm|19 dBm                                        # 2412:18 2462:19
            Power (dBm)|2412 MHz|2462 MHz\\802.11b|18|19                                         # 2412:18 2462:19
            Mode|Power (dBm)|Power (dBm)\\Mode|2412|2462\\802.11b|18|19                          # 2412:18 2462:19
            Mode|Power at 2412 MHz (dBm)|Power at 2462 MHz (dBm)\\802.11b|18|19                  # 2412:18 2462:19
            Power (dBm)\\Channel|1|11\\Frequency (MHz)|2412|2462\\802.11b|18|19                  # 2412:18 2462:19
            Power (dBm)|2412 MHz|2462 MHz\\802.11b|18|19\\Mode|5180 MHz|5825 MHz\\802.11a|13|14  # 2412:18 2462:19 5180:13 5825:14
            Mode|Freq (MHz)|Low channel (dBm)|High channel (dBm)\\LoRa|902-928|18|19             # 902-928:18 902-928:19
            Mode|2412 MHz||2462 MHz|\\|Measured (dBm)|Tune-up (dBm)|Measured (dBm)|Tune-up (dBm)\\802.11b|17|18|18|19 # 2412:18 2462:19
            Mode|Ch/Frequency (MHz)|Power (dBm)\\BLE|39/2480|4 # 2480:4
            Mode|Freq (MHz)|Ch 1 (dBm)|Ch 11 (dBm)\\802.11b|2412-2462|18|19 # 2412-2462:18 2412-2462:19
            Freq (MHz)|Power (dBm)|Freq (MHz)|Power (dBm)\\902|18|920|21\\910|19|-|-             # 902:18 910:19 920:21
            Mode|Freq (MHz)|Power (dBm)|Freq (MHz)|Power (dBm)\\LoRa|902|18|920|21               # 902:18 920:21
            """)
    void everyFigureIsARow(String table, String expected) {
        for (Report.Saved saved : new Report.Saved[] {Report.Saved.TEXT, Report.Saved.DOCX, Report.Saved.RULED_PDF}) {
            Reading reading = Report.of(GAIN + table).read(saved);
            assertThat(reading.questions(Conditions.DEFAULT)).as("%s", saved).isEmpty();
            assertThat(reading.rows().stream()
                            .map(row -> row.cell(Column.FREQUENCY).text() + ":"
                                    + row.cell(Column.POWER).text())
                            .collect(joining(" ")))
                    .as("%s", saved)
                    .isEqualTo(expected);
            assertThat(reading.rows())
                    .allSatisfy(row -> assertThat(reading.document()
                                    .text(row.origin(Column.POWER).place()))
                            .startsWith(row.cell(Column.POWER).text()));
        }
    }

    @Test
    void figuresUnderChannelsThatNothingNamesAreShown() {
        Reading reading = Report.of(
                        GAIN
                                + "Freq (MHz)|Power (dBm)\\915|10\\Others\\Frequency (MHz)|2412|2462\\802.11b|18|19\\802.11g|15|15")
                .read(Report.Saved.TEXT);
        assertThat(reading.toConfirm())
                .anyMatch(passage ->
                        passage.text().contains("no header says which column is a power") && passage.take() != null);
    }

    @Test
    void gainsUnderChannelsMakeNoRows() {
        assertThat(Report.of("Gain (dBi)|2412 MHz|2462 MHz\\WLAN|2|3\\Results\\Freq (MHz)|Power (dBm)\\2412|10")
                        .read(Report.Saved.TEXT)
                        .rows())
                .hasSize(1);
    }

    @Test
    void aGarbledFigureIsABadCell() {
        assertThat(Report.of(GAIN + "Power (dBm)|2412 MHz|2462 MHz\\802.11b|18|19\\802.11g|l5|1S")
                        .read(Report.Saved.TEXT)
                        .rows())
                .map(row -> row.cell(Column.POWER).bad())
                .containsExactly(false, false, true, true);
    }

    @Test
    void theNamesOverTwoHalvesNameTheirRadios() {
        assertThat(Report.of(
                                GAIN
                                        + "Radio 1|||Radio 2||\\Mode|Freq (MHz)|Power (dBm)|Mode|Freq (MHz)|Power (dBm)\\802.11a|5200|18|802.11a|5785|19")
                        .read(Report.Saved.DOCX)
                        .rows())
                .map(row -> row.cell(Column.RADIO).text())
                .containsExactly("Wi-Fi Radio 1", "Wi-Fi Radio 2");
    }
}
