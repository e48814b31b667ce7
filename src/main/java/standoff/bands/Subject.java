package standoff.bands;

import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/**
 * What a label is about, as far as its words tell: "5 GHz WLAN, antenna 2". It decides which rows a figure that is
 * stated elsewhere belongs to.
 *
 * @param marks what narrows the technology down
 */
public record Subject(Set<Technology> technologies, Map<Aspect, Set<String>> marks) {
    public static final Subject ANY = new Subject(Set.of(), Map.of());

    /** The result of {@link #fit} where two subjects cannot be the same. */
    public static final int CONFLICT = -1;

    /** The mark of Bluetooth that is not LE. */
    public static final String CLASSIC = "classic";

    private static final int LONGEST = 400;
    private static final int MOST_REMEMBERED = 5_000;
    private static final Map<String, Subject> KNOWN = new ConcurrentHashMap<>();

    /** The ways in which modes of one technology differ. */
    public enum Aspect {
        BLUETOOTH_KIND,
        GIGAHERTZ,
        STANDARD,
        WIDTH,
        GENERATION,
        BAND,
        ANTENNA
    }

    /** A pattern's match gives {@code value}, or where that is empty its first group, split at slashes. */
    private record Mark(Aspect aspect, String value, Pattern pattern) {
        Mark(Aspect aspect, String value, String pattern) {
            this(aspect, value, Pattern.compile("(?<![a-z])(?:" + pattern + ")"));
        }
    }

    /** What may follow "Main" where that names an antenna, as "main beam" does not. */
    private static final String OF_AN_ANTENNA =
            "(?=[^a-z]*$|\\W*(?:[(\\d]|(?:ant|antenna|chain|port|path|power|gain|mpe|and aux|aux)\\b))";

    private static final List<Mark> MARKS = List.of(
            new Mark(Aspect.BLUETOOTH_KIND, "le", "(?:ble|btle|le|low energy)(?![a-z])"),
            new Mark(Aspect.BLUETOOTH_KIND, CLASSIC, "(?:bdr|edr|br|classic|8-?dpsk|[123]?-?dh[135])(?![a-z])"),
            new Mark(Aspect.GIGAHERTZ, "2.4", "(?<![\\d.])2[.,]4\\d? ?g(?!f)"),
            new Mark(Aspect.GIGAHERTZ, "5", "(?<![\\d.])5(?:[.,]\\d)? ?g(?!f| ?nr)|u-?nii[- ]?[1-4]"),
            new Mark(Aspect.GIGAHERTZ, "6", "(?<![\\d.])6 ?g(?!f)|fi ?6e|u-?nii[- ]?[5-8]"),
            new Mark(Aspect.STANDARD, "", "(?<![1-9])11 ?((?:a[cx]?|be?|[gn])(?: ?/ ?(?:a[cx]?|be?|[gn]))*)(?![a-z])"),
            new Mark(Aspect.WIDTH, "", "(?:v?ht|hew?|eht|n|a[cx])[-_ (]?(20|40|80|160)(?!\\d)"),
            new Mark(Aspect.GENERATION, "2", "[ef]?-?gsm|e?gprs|dcs|pcs ?\\d"),
            new Mark(Aspect.GENERATION, "3", "w-?cdma|umts|hs[du]?pa"),
            new Mark(Aspect.GENERATION, "4", "lte|e-?utra|nb-?iot|cat[-. ]?(?:m|nb)|emtc"),
            new Mark(Aspect.GENERATION, "5", "nr(?![a-z])"),
            new Mark(
                    Aspect.ANTENNA,
                    "",
                    "(?:(?:ant(?:enna)?|chain|port|core|path)[-. _#]{0,2}j?|tx(?=[0-3]))([0-9]|[a-d])(?![a-z\\d.])(?! ?db)"),
            new Mark(Aspect.ANTENNA, "main", "(?:main|primary)" + OF_AN_ANTENNA),
            new Mark(Aspect.ANTENNA, "aux", "(?:aux(?:iliary)?|secondary)" + OF_AN_ANTENNA));

    /** The 802.11 standards that exist in one part of the spectrum. */
    private static final Map<String, String> ONLY_IN = Map.of("b", "2.4", "g", "2.4", "a", "5", "ac", "5");

    public static Subject of(String label) {
        if (label.isEmpty()) {
            return ANY;
        }
        if (KNOWN.size() > MOST_REMEMBERED) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(label.substring(0, Math.min(label.length(), LONGEST)), Subject::read);
    }

    private static Subject read(String label) {
        // A converter may drop the space before an acronym, as in "PredictionBLE".
        String text =
                Texts.folded(label.replaceAll("(?<=[a-z]{4})(?=[A-Z]{2})", " ")).replace('_', ' ');
        Map<Aspect, Set<String>> marks = new EnumMap<>(Aspect.class);
        for (Mark mark : MARKS) {
            for (Matcher match = mark.pattern.matcher(text); match.find(); ) {
                String[] values = (mark.value.isEmpty() ? match.group(1) : mark.value).split(" ?/ ?", -1);
                Collections.addAll(marks.computeIfAbsent(mark.aspect, key -> new HashSet<>()), values);
            }
        }
        if (!marks.containsKey(Aspect.GIGAHERTZ)) {
            marks.getOrDefault(Aspect.STANDARD, Set.of()).stream()
                    .map(ONLY_IN::get)
                    .filter(Objects::nonNull)
                    .forEach(part -> marks.computeIfAbsent(Aspect.GIGAHERTZ, key -> new HashSet<>())
                            .add(part));
        }
        Set<Technology> technologies = Technology.in(text);
        List<String> bands = technologies.isEmpty() || technologies.contains(Technology.CELLULAR)
                ? BandNames.numbers(text)
                : List.of();
        if (!bands.isEmpty()) {
            marks.put(Aspect.BAND, Set.copyOf(bands));
        }
        if (technologies.equals(Set.of(Technology.CELLULAR))) {
            marks.remove(Aspect.GIGAHERTZ);
        }
        return new Subject(technologies, marks);
    }

    /** A text in lower case, less the names of technologies, bands and standards. */
    public static String without(String text) {
        String rest = BandNames.without(text.replaceAll("(?<!\\d)[256](?:[ .,]\\d)? ?g(?:hz)?(?![a-z])", " "));
        for (Mark mark : those(MARKS, each -> each.aspect != Aspect.ANTENNA)) {
            rest = mark.pattern.matcher(rest).replaceAll(" ");
        }
        return Technology.without(rest).replaceAll("(?<![a-z])(?:ieee|hz|802\\.?)(?![a-z\\d])", " ");
    }

    public boolean isEmpty() {
        return technologies.isEmpty() && marks.isEmpty();
    }

    public boolean hasTechnology() {
        return !technologies.isEmpty();
    }

    /** Whether one of its technologies can send there, if it names any. */
    public boolean canUse(FrequencyRange range) {
        return technologies.isEmpty() || technologies.stream().anyMatch(each -> each.canUse(range));
    }

    /** Its technologies alone. */
    public Subject unmarked() {
        return new Subject(technologies, Map.of());
    }

    public boolean ofOneAntenna() {
        return marks(Aspect.ANTENNA).size() == 1;
    }

    /** This, with what a wider label, such as a heading, adds to it. A heading about something else adds nothing. */
    public Subject under(Subject wider) {
        if (wider.isEmpty() || (hasTechnology() && !technologies.containsAll(wider.technologies))) {
            return this;
        }
        Map<Aspect, Set<String>> all = new EnumMap<>(Aspect.class);
        all.putAll(wider.marks);
        all.putAll(marks);
        return new Subject(technologies.isEmpty() ? wider.technologies : technologies, all);
    }

    /** This, with the part of the spectrum that a frequency puts it in. */
    public Subject at(@Nullable FrequencyRange range) {
        if (range == null) {
            return this;
        }
        Set<String> parts = new HashSet<>();
        for (double mhz : new double[] {range.lowMhz(), range.highMhz()}) {
            parts.add(mhz < 2390 ? "below" : mhz < 2500 ? "2.4" : mhz < 4900 ? "between" : mhz < 5925 ? "5" : "6");
        }
        Map<Aspect, Set<String>> all = new EnumMap<>(Aspect.class);
        all.putAll(marks);
        all.put(Aspect.GIGAHERTZ, parts);
        return new Subject(technologies, all);
    }

    /** How closely this names a row: higher for closer, 0 if it says nothing of it, and {@link #CONFLICT}. */
    public int fit(Subject row, @Nullable FrequencyRange frequency) {
        int shared = 0;
        int unshared = 0;
        if (!technologies.isEmpty() && !row.technologies.isEmpty()) {
            if (Collections.disjoint(technologies, row.technologies)) {
                return CONFLICT;
            }
            shared++;
        } else if (frequency != null && !canUse(frequency)) {
            return CONFLICT;
        }
        Map<Aspect, Set<String>> theirs = row.at(frequency).marks;
        for (Map.Entry<Aspect, Set<String>> mark : marks.entrySet()) {
            Set<String> values = theirs.get(mark.getKey());
            if (values == null) {
                unshared++;
            } else if (Collections.disjoint(values, mark.getValue())) {
                return CONFLICT;
            } else {
                shared++;
            }
        }
        return Math.max(0, 8 * shared - unshared);
    }

    /** Words that say what it is about, such as "Wi-Fi 5 GHz 802.11a". */
    public String name() {
        List<String> words =
                new ArrayList<>(technologies.stream().map(Technology::toString).toList());
        for (Aspect aspect : Aspect.values()) {
            marks(aspect).stream()
                    .sorted()
                    .map(value -> switch (aspect) {
                        case BLUETOOTH_KIND -> value.equals("le") ? "LE" : "BR/EDR";
                        case GIGAHERTZ -> value + " GHz";
                        case STANDARD -> "802.11" + value;
                        case WIDTH -> "HT" + value;
                        case GENERATION -> List.of("GSM", "WCDMA", "LTE", "NR").get(Integer.parseInt(value) - 2);
                        case BAND -> "Band " + value;
                        case ANTENNA -> "Ant " + value;
                    })
                    .forEach(words::add);
        }
        return String.join(" ", words);
    }

    public Set<String> marks(Aspect aspect) {
        return marks.getOrDefault(aspect, Set.of());
    }
}
