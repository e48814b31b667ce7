package standoff.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.project.Device;
import standoff.project.Pairing;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.RadioModes;

class TogetherTablesTest {
    private static final String BANDS = """
            | Mode | Frequency (MHz) | EIRP (dBm) |
            |---|---|---|
            | LTE B2 | 1880 | 20 |
            | LTE B13 | 780 | 20 |
            | NR n41 | 2600 | 20 |
            | NR n71 | 680 | 20 |
            | WLAN 2.4 GHz | 2437 | 20 |
            | WLAN 5 GHz | 5500 | 20 |
            | BT | 2440 | 10 |

            """;

    /** A bar parts cells, and a backslash ends a line. */
    private static Device read(String heading, String table) {
        List<String> lines = Stream.of(table.split("\\\\", -1))
                .map(line -> "|" + line + "|\n")
                .toList();
        String rule = "|---".repeat(lines.get(0).split("\\|", -1).length - 2) + "|\n";
        String text = BANDS + "## " + heading + "\n\n" + lines.get(0) + rule
                + String.join("", lines.subList(1, lines.size()));
        Reading reading = Devices.reading("report.md", text.getBytes(StandardCharsets.UTF_8));
        assertThat(reading.resolved().plain).isFalse();
        return reading.project().baseline();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Simultaneous transmission # No.|Configuration\\1|WWAN + WLAN\\2|WWAN + Bluetooth # Cellular + Wi-Fi; Cellular + Bluetooth
            Simultaneous transmission # Mode|Supported\\WWAN + WLAN|Yes\\WWAN + BT|Yes\\WLAN + BT|No # Cellular + Wi-Fi; Cellular + Bluetooth
            Simultaneous transmission # No.|Configuration\\1|LTE + NR + WLAN\\2|LTE + BT # Cellular + Wi-Fi; Cellular + Bluetooth
            Co-location # Case|WWAN|WLAN|BT\\1|✓|✓|\\2|✓||✓ # Cellular + Wi-Fi; Cellular + Bluetooth
            Co-location # Case|WWAN|WLAN|BT\\1|X|X|-\\2|X|-|X # Cellular + Wi-Fi; Cellular + Bluetooth
            Co-location # Case|WWAN|WLAN|BT\\1|O|O|X\\2|O|X|O # Cellular + Wi-Fi; Cellular + Bluetooth
            Combinations # Radio|A|B\\WWAN|Yes|Yes\\WLAN|Yes|No\\BT|No|Yes # Cellular + Wi-Fi; Cellular + Bluetooth
            Simultaneous transmission # |WWAN|WLAN|BT\\WWAN|-|✓|✓\\WLAN||-|✗\\BT|||- # Cellular + Bluetooth; Cellular + Wi-Fi
            Simultaneous transmission # Case|WLAN 2.4 GHz|WLAN 5 GHz|BT\\1|✓|✓|\\2||✓|✓ # Cellular + Wi-Fi 2.4 GHz + Wi-Fi 5 GHz; Cellular + Wi-Fi 5 GHz + Bluetooth
            Simultaneous transmission # |WWAN|WLAN|BT\\WWAN|-|✓|✓\\WLAN||-|✓\\BT|||- #
            Simultaneous transmission # No.|Configuration\\1|WWAN + WLAN\\2|WWAN + BT + Module 2 #
            Models # Model|WWAN|WLAN|BT\\A1|✓|✓|\\A2|✓||✓ #
            """)
    void combinationsAreReadTickedOrListed(String heading, String table, String expected) {
        Device device = read(heading, table);
        assertThat(device.combinations())
                .map(new RadioIndex(device.rows())::name)
                .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split("; ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Item|Value\\EN-DC|DC_2A_n71A, DC_13A_n41A # 2
            Pair|Supported\\DC_2A_n71A|Yes\\DC_13A_n41A|Yes\\DC_2A_n41A|No # 2
            LTE band|NR band\\2|n71\\13|n41 # 2
            LTE / NR|n41|n71\\2||✓\\13|✓| # 2
            No.|Bands\\1|LTE B2 + NR n71\\2|Band 13 + n41 # 2
            Item|Value\\EN-DC|DC_2A_n71A, DC_13A_n41A, DC_66A_n41A # 4
            Item|Value\\EN-DC|DC_2A_n71A, DC_13A_n41A, etc. # 4
            LTE band|NR band\\2|n71\\13|n41\\All|n71 # 4
            Pair|Sum of ratios\\DC_2A_n71A|0.064\\DC_13A_n41A|0.058 # 4
            """)
    void onlyAWholeTableOfPairsTakesThePlaceOfAnyLteWithAnyNr(String table, int count) {
        Device device = read("EN-DC combinations", table);
        Radio modem = device.rows().get(0).radio();
        assertThat(Pairing.of(device.rows()).of(modem).stream()
                        .flatMap(pair -> RadioModes.of(device, modem).modesOf(pair).stream())
                        .distinct())
                .contains(List.of("LTE B2", "NR n71"), List.of("LTE B13", "NR n41"))
                .hasSize(count);
    }
}
