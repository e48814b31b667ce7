package standoff.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
            ''                    | FCC ID             | Wi-Fi,b,2412,30,3,AB-1;Wi-Fi,b,2412,30,3,CD-2     | CD-2
            ''                    | Result             | Wi-Fi,b,2412,30,3,NG                              | NG
            ''                    | Compliant          | Wi-Fi,b,2412,30,3,No                              | "No"
            ''                    | Safe distance (cm) | Wi-Fi,b,2412,30,3,35                              | "35"
            ''                    | Margin (mW/cm2)    | Wi-Fi,b,2412,30,3,-0.6                            | -0.6
            ''                    | Duty (%)           | Wi-Fi,b/g,2412,30,3,12.5/50                       | 12.5/50
            Number of antennas: 4 | ''                 | Wi-Fi,b,2412,30,3                                 | antennas: 4
            Tune-up ±2            | ''                 | Wi-Fi,b,2412,30,3                                 | ±2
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
            Gateway R-2291        | ''                 | Wi-Fi,b,2412,30,3
            """)
    void staysPlain(String title, String column, String rows) {
        assertThat(read(title, column, rows).resolved().plain).isTrue();
    }
}
