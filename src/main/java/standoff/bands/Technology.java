package standoff.bands;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import standoff.units.FrequencyRange;

/** A family of modes that one transceiver provides, and that therefore take turns. */
public enum Technology {
    BLUETOOTH(
            "Bluetooth",
            "blue ?tooth|bt|ble|btle|bt-le|bdr|edr|br(?=[ /+]*edr)|[123]-?dh[135]|dh[135]|8-?dpsk|le(?=[- _]?(?:[12] ?m|coded))",
            2400,
            2484),
    HALOW("Wi-Fi HaLow", "halow|802\\.?11 ?ah", 750, 930),
    WIFI(
            "Wi-Fi",
            "wi-? ?fi(?! halow)|[wr]-?lan|802\\.?11(?! ?ah)[a-z]{0,2}|(?<![\\d.])11(?:[abgn]|a[cx]|be)|u-?nii",
            2400,
            71_000),
    CELLULAR(
            "Cellular",
            "cellular|wwan|lte|e-?utra|[efd]?-?gsm|e?gprs|edge(?= ?\\d)|dcs|pcs(?= ?\\d)|w-?cdma|umts|hs[du]?pa|cdma|ev-?do"
                    + "|nb-?iot|cat[-. ]?(?:m|nb)|emtc|nr|[ft]dd",
            400,
            48_000),
    LORA("LoRa", "lora(?:wan)?", 130, 2484),
    SIGFOX("Sigfox", "sigfox", 860, 930),
    ZIGBEE("802.15.4", "zig-?bee|thread|802\\.?15\\.?4", 770, 2484),
    Z_WAVE("Z-Wave", "z-?wave", 860, 930),
    NFC("NFC", "nfc", 13, 14),
    RFID("RFID", "rfid", 0.1, 2484),
    UWB("UWB", "uwb|ultra-? ?wide-?band", 3100, 10_600),
    DECT("DECT", "dect|upcs", 1880, 1930),
    RADAR("Radar", "radar|fmcw", 1000, 300_000),
    CHARGER("Wireless power", "wpt|qi|wireless (?:power|charg[a-z]*)", 0.08, 14),
    SHORT_RANGE("SRD", "srd|sub-? ?1? ?ghz", 20, 6000);

    private static final List<Technology> ALL = List.of(values());

    private final String title;
    private final Pattern names;
    private final double lowMhz;
    private final double highMhz;

    Technology(String title, String names, double lowMhz, double highMhz) {
        this.title = title;
        // "2.4GWIFI" is written without its space.
        this.names = Pattern.compile("(?:(?<![a-z])|(?<=\\dg)|(?<=\\dghz))(?:" + names + ")(?![a-z])");
        this.lowMhz = lowMhz;
        this.highMhz = highMhz;
    }

    /** Those that a folded text names. */
    static Set<Technology> in(String folded) {
        Set<Technology> named = EnumSet.noneOf(Technology.class);
        ALL.stream().filter(each -> each.names.matcher(folded).find()).forEach(named::add);
        return named;
    }

    static String without(String folded) {
        String rest = folded;
        for (Technology each : ALL) {
            rest = each.names.matcher(rest).replaceAll(" ");
        }
        return rest;
    }

    public boolean canUse(FrequencyRange range) {
        return range.highMhz() >= lowMhz && range.lowMhz() <= highMhz;
    }

    @Override
    public String toString() {
        return title;
    }
}
