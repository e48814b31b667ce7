package standoff.reading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.project.Conditions;
import standoff.reading.choices.Choices;
import standoff.reading.resolve.UnusedPassage;
import standoff.reading.source.Documents;

/** Tables that say more than their inputs do, beside the nearest that do not. A semicolon stands for a line break. */
class HeldTablesTest {
    private static Reading read(String title, String column, String rows) {
        String header = "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi)" + (column.isEmpty() ? "" : "," + column);
        String text = title + "\n" + header + "\n" + rows.replace(';', '\n') + "\n";
        return Reading.of(Documents.ofText(text, "", "table"), Choices.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                    | ''                 | Wi-Fi,b,2412,30,3;Wi-Fi,a (concurrent),5180,30,3  | concurrent
            ''                    | ''                 | Wi-Fi,b,2412,30,3;Wi-Fi,a DBS,5180,30,3           | DBS
            ''                    | ''                 | 2 x Wi-Fi,b,2412,30,3                             | 2 x Wi-Fi
            ''                    | ''                 | Wi-Fi x4,b,2412,30,3                              | x4
            ''                    | ''                 | Wi-Fi (x2),b,2412,30,3                            | (x2)
            ''                    | ''                 | Twin Wi-Fi,b,2412,30,3                            | Twin
            ''                    | ''                 | Wi-Fi,Chain 0,2412,30,3;Wi-Fi,Chain 1,2412,30,3   | Chain 0
            ''                    | ''                 | Wi-Fi,CDD Ant A,2412,30,3                         | CDD
            ''                    | ''                 | UHF,FM (ERP),450,28,0                             | FM (ERP)
            ''                    | ''                 | Wi-Fi,b,2412,30 typ,3                             | 30 typ
            ''                    | Gain unit          | Wi-Fi,b,2412,30,3,dBd                             | dBd
            ''                    | Rule part          | BT,LE,2402,20,0,2.1093                            | 2.1093
            ''                    | Model              | Wi-Fi,b,2412,30,3,W1;,a,5180,30,3,W2              | W2
            ''                    | Ratio (dB)         | Wi-Fi,b,2412,30,3,0.5                             | 0.5
            ''                    | FCC ID             | Wi-Fi,b,2412,30,3,AB-1;Wi-Fi,b,2412,30,3,CD-2     | CD-2
            ''                    | Result             | Wi-Fi,b,2412,30,3,NG                              | NG
            ''                    | Compliant          | Wi-Fi,b,2412,30,3,No                              | "No"
            ''                    | Safe distance (cm) | Wi-Fi,b,2412,30,3,35                              | "35"
            ''                    | Margin (mW/cm2)    | Wi-Fi,b,2412,30,3,-0.6                            | -0.6
            ''                    | Duty (%)           | Wi-Fi,b/g,2412,30,3,12.5/50                       | 12.5/50
            Number of antennas: 4 | ''                 | Wi-Fi,b,2412,30,3                                 | antennas: 4
            Tune-up ±2            | ''                 | Wi-Fi,b,2412,30,3                                 | ±2
            Operating distance: 30 m | ''              | Wi-Fi,b,2412,30,3                                 | 30 m
            ''                    | Tx distance (m)    | Wi-Fi,b,2412,30,3,100                             | range
            ''                    | ''                 | Booster,Uplink,836,24,3;Booster,Downlink,881,24,3 | Downlink
            ''                    | ''                 | Hub,Wi-Fi,2412,30,3;Hub,LTE B13,782,23,2          | LTE B13
            Max EIRP 39           | ''                 | Wi-Fi,b,2412,30,3                                 | EIRP 39
            Result: FAIL          | ''                 | Wi-Fi,b,2412,30,3                                 | FAIL
            """)
    void isHeldWithTheWordsQuoted(String title, String column, String rows, String quoted) {
        Reading reading = read(title, column, rows);
        assertThat(reading.resolved().plain).isFalse();
        assertThat(reading.toConfirm()).map(UnusedPassage::text).anyMatch(text -> text.contains(quoted));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                    | ''                 | Wi-Fi 2x2,b,2412,30,3
            ''                    | FCC ID             | Wi-Fi,b,2412,30,3,AB-1;Wi-Fi,g,2412,30,3,AB-1;BLE,1M,2402,4,0,CD-2
            ''                    | Result             | Wi-Fi,b,2412,30,3,Pass
            ''                    | Safe distance (cm) | Wi-Fi,b,2412,30,3,12.6
            ''                    | Duty (%)           | GSM,850,824,30,3,1/8
            Number of antennas: 1 | ''                 | Wi-Fi,b,2412,30,3
            ''                    | ''                 | Dual-band Wi-Fi,b,2412,30,3
            ''                    | Rule part          | Wi-Fi,b,2412,30,3,15.247
            ''                    | Antenna model      | Wi-Fi,b,2412,30,3,W1;Wi-Fi,a,5180,30,3,W2
            Table 1. Band table   | ''                 | Wi-Fi,b,2412,30,3
            ''                    | ''                 | Combo,Wi-Fi,2412,30,3;Combo,BLE,2402,4,3;Modem,LTE B13,782,23,2
            Gateway R-2291        | ''                 | Wi-Fi,b,2412,30,3
            """)
    void staysPlain(String title, String column, String rows) {
        assertThat(read(title, column, rows).resolved().plain).isTrue();
    }

    /** Alone, 1995 and 3162 mW are 0.74 and 0.65 of ISED's limits at 20 cm. */
    @Test
    void aTotalInMilliwattsAsksWhetherTheModesTransmitTogether() {
        Reading reading = read("", "EIRP (mW)", "Wi-Fi,2.4G,2412,30,3,1995;Wi-Fi,5G,5745,30,5,3162;Total,,,,,5157");
        assertThat(reading.questions(Conditions.DEFAULT))
                .singleElement()
                .asString()
                .contains("5157", "per-path");
    }

    @ParameterizedTest
    @CsvSource({"15, false", "60, true"})
    void aSentenceWithNoKnownWordIsQuotedOrCounted(int others, boolean counted) {
        String text = IntStream.range(0, others)
                .mapToObj(i ->
                        "Sample " + (char) ('A' + i % 26) + "x".repeat(i / 26) + " was received in good condition.\n")
                .collect(joining());
        List<String> quoted = read(text + "A second card is fitted.", "", "Wi-Fi,b,2412,30,3").toConfirm().stream()
                .map(UnusedPassage::text)
                .toList();
        assertThat(quoted.contains("A second card is fitted.")).isTrue();
        assertThat(quoted.stream().anyMatch(each -> each.startsWith("Not shown: 59 more")))
                .isEqualTo(counted);
    }
}
