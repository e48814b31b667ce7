package standoff.ui.bands;

import java.util.List;
import java.util.Locale;
import standoff.units.Texts;

/** A band that a radio can start from: names and the frequencies on which a device transmits, never a power or a gain. */
record CommonBand(String radio, String mode, String mhz, String otherNames) {
    static final List<CommonBand> ALL = """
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
            Cellular;GSM 850;824-849;GPRS EDGE 2G
            Cellular;GSM 900;880-915;GPRS EDGE 2G
            Cellular;GSM 1800;1710-1785;DCS GPRS EDGE 2G
            Cellular;GSM 1900;1850-1910;PCS GPRS EDGE 2G
            Cellular;LTE B1;1920-1980;4G band
            Cellular;LTE B2;1850-1910;4G band
            Cellular;LTE B3;1710-1785;4G band
            Cellular;LTE B4;1710-1755;4G band
            Cellular;LTE B5;824-849;4G band
            Cellular;LTE B7;2500-2570;4G band
            Cellular;LTE B8;880-915;4G band
            Cellular;LTE B12;699-716;4G band
            Cellular;LTE B13;777-787;4G band
            Cellular;LTE B14;788-798;4G band
            Cellular;LTE B17;704-716;4G band
            Cellular;LTE B20;832-862;4G band
            Cellular;LTE B25;1850-1915;4G band
            Cellular;LTE B26;814-849;4G band
            Cellular;LTE B28;703-748;4G band
            Cellular;LTE B30;2305-2315;4G band
            Cellular;LTE B38;2570-2620;4G band
            Cellular;LTE B40;2300-2400;4G band
            Cellular;LTE B41;2496-2690;4G band
            Cellular;LTE B48;3550-3700;4G band CBRS
            Cellular;LTE B66;1710-1780;4G band
            Cellular;LTE B71;663-698;4G band
            Cellular;NR n2;1850-1910;5G
            Cellular;NR n5;824-849;5G
            Cellular;NR n25;1850-1915;5G
            Cellular;NR n41;2496-2690;5G
            Cellular;NR n48;3550-3700;5G CBRS
            Cellular;NR n66;1710-1780;5G
            Cellular;NR n71;663-698;5G
            Cellular;NR n77;3300-4200;5G
            Cellular;NR n78;3300-3800;5G
            Cellular;NR n260;37000-40000;5G mmWave
            Cellular;NR n261;27500-28350;5G mmWave
            UWB;Channel 5;6240-6739.2;ultra-wideband
            UWB;Channel 9;7737.6-8236.8;ultra-wideband
            NFC;13.56 MHz;13.56;RFID
            """.lines()
            .map(line -> line.split(";", -1))
            .map(f -> new CommonBand(f[0], f[1], f[2], f[3]))
            .toList();

    /** The bands that hold every word of the query, whatever its case and hyphens. */
    static List<CommonBand> matching(String query) {
        List<String> words = List.of(simple(query).split(" +", -1));
        return ALL.stream()
                .filter(band -> words.stream().allMatch(simple(band + " " + band.otherNames)::contains))
                .toList();
    }

    private static String simple(String text) {
        return Texts.normalise(text).toLowerCase(Locale.ROOT).replace("-", "");
    }

    @Override
    public String toString() {
        return radio + " " + mode + " · " + mhz.replace('-', '–') + " MHz";
    }
}
