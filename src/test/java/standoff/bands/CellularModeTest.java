package standoff.bands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.units.FrequencyRange;

class CellularModeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cellular | LTE B13            | 780  | B13
            Cellular | 4G Band 13         | 780  | B13
            Modem    | B13                | 780  | B13
            Modem    | Band 13            | 780  | B13
            Modem    | LTE B2/B25         | 1880 | B2 B25
            Modem    | LTE CA_41C         | 2600 | B41
            Modem    | n41                | 2600 | n41
            Modem    | 5G NR n41 (PC2)    | 2600 | n41
            Modem    | 5GNR_n77           | 3800 | n77
            Modem    | NR Band 41         | 2600 | n41
            Modem    | 5G n78             | 3500 | n78
            Modem    | 5G                 | 3500 | n
            Modem    | LTE                | 780  | B
            5G NR    | Band 41            | 2600 | n41
            5G NR    | B13                | 780  | B13
            Modem    | DC_13A_n41A        | 780  | B13
            Modem    | DC_13A_n41A        | 2600 | n41
            Modem    | LTE/NR Band 2      | 1880 | B2 n2
            Modem    | LTE B2 / NR n2     | 1880 | B2 n2
            Modem    | WCDMA Band 2       | 1880 |
            Modem    | LTE Band 25(2)     | 1880 | B2 B25
            Modem    | Sub-6              | 2600 | n
            Modem    | GSM 850            | 836  |
            WCDMA    | Band 2             | 1880 |
            Wi-Fi    | 5G Band 1          | 5200 |
            Radio 1  | n40                | 2437 |
            Radio 1  | 2.4G               | 2437 |
            Radio 1  | 802.11n20          | 2437 |
            """)
    void aNameGivesItsGenerationAndBands(String radio, String name, double mhz, String expected) {
        CellularMode mode = CellularMode.of(radio, name, FrequencyRange.ofMhz(mhz, mhz));
        String lte = mode.lte() ? "B" + String.join(" B", new TreeSet<>(mode.lteBands())) : "";
        String nr = mode.nr() ? "n" + String.join(" n", new TreeSet<>(mode.nrBands())) : "";
        assertThat((lte + " " + nr).strip()).isEqualTo(expected == null ? "" : expected);
    }
}
