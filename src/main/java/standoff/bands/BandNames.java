package standoff.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/** Finds the frequencies that a name such as "LTE Band 12", "GSM 850" or "BLE" stands for. */
public final class BandNames {
    private static final String NUMBER = "(?:\\d{1,3}|viii|iv|v|i{1,3})(?![\\da-z]|[.,]\\d)";
    private static final Pattern NUMBERED = Pattern.compile(
            "(?:(?<![a-z])|(?<=lte|cdma|umts|dd|nr))(?:bands?|b|(?<!11)n(?!i)|lte|[ft]dd|w-?cdma|umts)[-_ .:]{0,2}("
                    + NUMBER + "(?: ?(?:[/,&]|and) ?(?:band ?|b|n)?" + NUMBER + ")*)(?! ?(?:[mg]hz|db))");
    private static final Pattern BY_MEGAHERTZ = Pattern.compile("(?<![\\d.])(850|900|1700|1800|1900|2100)(?![\\d.])");
    private static final Map<String, String> ROMAN =
            Map.of("i", "1", "ii", "2", "iii", "3", "iv", "4", "v", "5", "viii", "8");
    private static final Map<String, String> WCDMA_BY_MEGAHERTZ =
            Map.of("850", "5", "900", "8", "1700", "4", "1800", "3", "1900", "2", "2100", "1");
    private static final Map<String, String> WIFI_PARTS = Map.of(
            "5 GHz U-NII-1", "nii[- ]?(?:band ?)?1|5\\.[12] ?g",
            "5 GHz U-NII-2A", "nii[- ]?(?:band ?)?2(?![- ]?[ce])|5\\.3 ?g",
            "5 GHz U-NII-2C", "nii[- ]?(?:band ?)?2(?![- ]?a)|5\\.[56] ?g",
            "5 GHz U-NII-3", "nii[- ]?(?:band ?)?3|5\\.[78] ?g");

    private BandNames() {}

    /**
     * The ranges that the name may mean. One is an answer, and spans every band that is named; several differ by
     * region, or by what the name leaves out; none means that it names no band that is known.
     */
    public static List<FrequencyRange> ranges(String name) {
        Subject subject = Subject.of(name);
        String text = Texts.folded(name).replace('_', ' ');
        if (subject.technologies().size() != 1) {
            return List.of();
        }
        return switch (subject.technologies().iterator().next()) {
            case BLUETOOTH -> each("Bluetooth LE");
            case ZIGBEE -> each("802.15.4 2.4 GHz");
            case NFC -> each("NFC 13.56 MHz");
            case WIFI -> wifi(subject, text);
            case CELLULAR -> cellular(subject, text);
            case DECT -> each("DECT 1920–1930 MHz", "DECT 1880–1900 MHz");
            case UWB -> each("UWB Channel 5", "UWB Channel 9");
            case LORA, SIGFOX, Z_WAVE, HALOW -> subGigahertz(text);
            default -> List.of();
        };
    }

    /** The band numbers in a folded text, with Roman numerals as digits. */
    public static List<String> numbers(String text) {
        return NUMBERED.matcher(text)
                .results()
                .flatMap(match -> Arrays.stream(match.group(1).split(" ?(?:[/,&]|and) ?(?:band ?|b|n)?", -1)))
                .map(number -> ROMAN.getOrDefault(number, number.replaceFirst("^0+(?=.)", "")))
                .filter(number -> !WCDMA_BY_MEGAHERTZ.containsKey(number))
                .distinct()
                .toList();
    }

    static String without(String text) {
        return BY_MEGAHERTZ.matcher(NUMBERED.matcher(text).replaceAll(" ")).replaceAll(" ");
    }

    private static List<FrequencyRange> subGigahertz(String text) {
        boolean european = text.matches("(?s).*(?<!\\d)86[389](?!\\d).*");
        boolean american = text.matches("(?s).*(?<!\\d)9(?:02|08|15|2[03])(?!\\d).*");
        if (european != american) {
            return each(european ? "Sub-GHz 863–870 MHz" : "Sub-GHz 902–928 MHz");
        }
        return each("Sub-GHz 902–928 MHz", "Sub-GHz 863–870 MHz");
    }

    private static List<FrequencyRange> wifi(Subject subject, String text) {
        List<String> named = new ArrayList<>();
        WIFI_PARTS.forEach((mode, pattern) -> {
            if (Pattern.compile(pattern).matcher(text).find()) {
                named.add("Wi-Fi " + mode);
            }
        });
        boolean part = !named.isEmpty();
        for (String gigahertz : subject.marks(Subject.Aspect.GIGAHERTZ)) {
            if (!part || !gigahertz.equals("5")) {
                named.add("Wi-Fi " + gigahertz + " GHz" + (gigahertz.equals("2.4") ? " (channels 1–13)" : ""));
            }
        }
        return named.isEmpty() ? each("Wi-Fi 2.4 GHz (channels 1–13)", "Wi-Fi 5 GHz", "Wi-Fi 6 GHz") : spanning(named);
    }

    private static List<FrequencyRange> cellular(Subject subject, String text) {
        Set<String> generations = subject.marks(Subject.Aspect.GENERATION);
        List<String> named = new ArrayList<>();
        for (String number : numbers(text)) {
            // A number means the same frequencies in every generation that has it.
            boolean lte = !each("Cellular LTE B" + number).isEmpty();
            named.add("Cellular " + (lte ? "LTE B" : "NR n") + number);
        }
        if (named.isEmpty() && (generations.contains("2") || generations.contains("3"))) {
            BY_MEGAHERTZ
                    .matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .forEach(mhz -> named.add("Cellular "
                            + (generations.contains("2") ? "GSM " + mhz : "WCDMA B" + WCDMA_BY_MEGAHERTZ.get(mhz))));
        }
        return spanning(named);
    }

    /** Nothing if one of the bands is not known: the rest would not be the whole. */
    private static List<FrequencyRange> spanning(List<String> names) {
        List<FrequencyRange> ranges = each(names.toArray(String[]::new));
        return ranges.size() < names.size()
                ? List.of()
                : ranges.stream().reduce(FrequencyRange::spanning).stream().toList();
    }

    private static List<FrequencyRange> each(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Band.ALL.stream().filter(band -> name.equals(band.radio() + " " + band.mode())))
                .map(Band::range)
                .toList();
    }
}
