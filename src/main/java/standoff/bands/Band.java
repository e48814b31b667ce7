package standoff.bands;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import standoff.units.FrequencyRange;
import standoff.units.Notation;
import standoff.units.Texts;

/**
 * A band in which devices transmit. A cellular band is its uplink, from 3GPP TS 45.005, 25.101, 36.101 and 38.101.
 *
 * @param mhz the range as it is typed
 */
public record Band(String radio, String mode, String mhz, String otherNames) {
    private static final String LTE = """
            1 1920-1980, 2 1850-1910, 3 1710-1785, 4 1710-1755, 5 824-849, 7 2500-2570, 8 880-915, 12 699-716,
            13 777-787, 14 788-798, 17 704-716, 18 815-830, 19 830-845, 20 832-862, 24 1626.5-1660.5, 25 1850-1915,
            26 814-849, 27 807-824, 28 703-748, 30 2305-2315, 31 452.5-457.5, 34 2010-2025, 38 2570-2620, 39 1880-1920,
            40 2300-2400, 41 2496-2690, 42 3400-3600, 43 3600-3800, 48 3550-3700, 53 2483.5-2495, 65 1920-2010,
            66 1710-1780, 68 698-728, 70 1695-1710, 71 663-698, 72 451-456, 85 698-716, 87 410-415, 88 412-417,
            103 787-788, 106 896-901""";
    private static final String NR = """
            1 1920-1980, 2 1850-1910, 3 1710-1785, 5 824-849, 7 2500-2570, 8 880-915, 12 699-716, 13 777-787,
            14 788-798, 20 832-862, 24 1626.5-1660.5, 25 1850-1915, 26 814-849, 28 703-748, 30 2305-2315, 38 2570-2620,
            40 2300-2400, 41 2496-2690, 48 3550-3700, 53 2483.5-2495, 65 1920-2010, 66 1710-1780, 70 1695-1710,
            71 663-698, 77 3300-4200, 78 3300-3800, 79 4400-5000, 85 698-716, 257 26500-29500, 258 24250-27500,
            260 37000-40000, 261 27500-28350""";
    private static final String WCDMA = "1 1920-1980, 2 1850-1910, 3 1710-1785, 4 1710-1755, 5 824-849, 8 880-915";
    private static final String GSM = "850 824-849, 900 880-915, 1800 1710-1785, 1900 1850-1910";
    private static final Map<String, String> NICKNAMES =
            Map.of("48", " CBRS", "257", " mmWave", "258", " mmWave", "260", " mmWave", "261", " mmWave");
    private static final String OTHERS = """
            Bluetooth;BR/EDR;2402-2480;BT classic
            Bluetooth;LE;2402-2480;BLE BT low energy
            Wi-Fi;2.4 GHz;2412-2462;WLAN 802.11b/g/n/ax
            Wi-Fi;2.4 GHz (channels 1–13);2412-2472;WLAN 802.11b/g/n/ax Europe
            Wi-Fi;5 GHz;5150-5850;WLAN 802.11a/n/ac/ax
            Wi-Fi;5 GHz U-NII-1;5150-5250;WLAN
            Wi-Fi;5 GHz U-NII-2A;5250-5350;WLAN
            Wi-Fi;5 GHz U-NII-2C;5470-5725;WLAN
            Wi-Fi;5 GHz U-NII-3;5725-5850;WLAN
            Wi-Fi;6 GHz;5925-7125;WLAN 6E 7 802.11ax/be
            802.15.4;2.4 GHz;2405-2480;Zigbee Thread Matter
            Sub-GHz;902–928 MHz;902-928;LoRa ISM 915 Z-Wave RFID
            Sub-GHz;863–870 MHz;863-870;LoRa SRD 868 Europe
            DECT;1920–1930 MHz;1920-1930;UPCS
            DECT;1880–1900 MHz;1880-1900;Europe
            UWB;Channel 5;6240-6739.2;ultra-wideband
            UWB;Channel 9;7737.6-8236.8;ultra-wideband
            NFC;13.56 MHz;13.56;RFID
            """;

    public static final List<Band> ALL = Stream.of(
                    OTHERS.lines().map(line -> line.split(";", -1)).map(f -> new Band(f[0], f[1], f[2], f[3])),
                    cellular("GSM ", GSM, "GPRS EDGE DCS PCS 2G"),
                    cellular("WCDMA B", WCDMA, "UMTS HSPA 3G band"),
                    cellular("LTE B", LTE, "4G band"),
                    cellular("NR n", NR, "5G"))
            .flatMap(bands -> bands)
            .toList();

    private static Stream<Band> cellular(String prefix, String table, String otherNames) {
        return Arrays.stream(table.split(",\\s+", -1))
                .map(entry -> entry.split(" ", -1))
                .map(f -> new Band("Cellular", prefix + f[0], f[1], otherNames + NICKNAMES.getOrDefault(f[0], "")));
    }

    /** The bands that hold every word of the query, whatever its case and hyphens. */
    public static List<Band> matching(String query) {
        List<String> words = List.of(simple(query).split(" +", -1));
        return ALL.stream()
                .filter(band -> words.stream().allMatch(simple(band + " " + band.otherNames)::contains))
                .toList();
    }

    private static String simple(String text) {
        return Texts.folded(text).replace("-", "");
    }

    public FrequencyRange range() {
        return FrequencyRange.parse(mhz, Notation.PLAIN);
    }

    @Override
    public String toString() {
        return radio + " " + mode + " · " + mhz.replace('-', '–') + " MHz";
    }
}
