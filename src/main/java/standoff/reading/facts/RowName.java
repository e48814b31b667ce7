package standoff.reading.facts;

import static standoff.units.Lists.preferring;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.BandNames;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Column;
import standoff.units.FrequencyRange;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Term;

/** What a row's own words, and the titles above it, say that it is. */
public final class RowName {
    private static final int LONGEST_TITLE = 30;
    private static final Pattern MODULE = Pattern.compile(
            "(?i)(?<![a-z])(?:module|radio|transmitter|modem|card|chip(?:set)?|transceiver) ?#?(?:\\d|[a-d])(?![a-z\\d.])");
    private static final Pattern FREQUENCY = Pattern.compile(
            "(?i)(?<![\\d.])(?:\\d{2,5}(?:\\.\\d+)? ?(?:[-~] ?\\d{2,5}(?:\\.\\d+)? ?)?MHz|\\d{1,3}\\.\\d{2,} ?GHz|(?:[1-9]\\d|[789]) ?GHz)");
    private static final Pattern NUMBERED = Pattern.compile("([\\p{L}-]+)[ _]?#?[0-3](?: (?![GgMm]).*)?");
    private static final Pattern SLOTS = Pattern.compile("(?i)(?<!\\d)([1-4])\\W*(?:tx|ul|up|(?:time\\W*)?slot|ts\\b)");

    private final String labels;
    private final Section section;
    private final Listing listing;
    private @Nullable Subject subject;

    RowName(Listing listing, Entry entry) {
        this.labels = listing.labels(entry);
        this.section = entry.section();
        this.listing = listing;
    }

    /** GFSK and π/4-DQPSK could be any radio's, but in one table with 8DPSK they are Bluetooth's. */
    private boolean besideBluetooth() {
        return listing.entries().size() < 100
                && labels().matches("(?:gfsk|(?:π|pi) ?/ ?4\\W*dqpsk)(?: .*)?")
                && listing.entries().stream()
                        .anyMatch(entry -> Texts.folded(listing.labels(entry)).matches("8.?dpsk.*"));
    }

    public boolean blank() {
        return labels.isEmpty();
    }

    private String labels() {
        return Texts.folded(labels);
    }

    public Subject subject() {
        if (subject == null) {
            Subject own = section.narrowing(Subject.of(labels));
            subject = !own.hasTechnology() && besideBluetooth() ? Subject.of("Bluetooth EDR") : own;
        }
        return subject;
    }

    /** What its own words are about, without the titles. */
    public Subject ownSubject() {
        return Subject.of(labels);
    }

    private Stream<String> withTitles() {
        return Stream.concat(Stream.of(labels), section.titles());
    }

    /** Which of a device's several modules it is said to be of, as in "Module 2"; empty if none. */
    public String module() {
        return found(MODULE, withTitles()).findFirst().orElse("");
    }

    private static Stream<String> found(Pattern pattern, Stream<String> texts) {
        return texts.map(pattern::matcher).flatMap(Matcher::results).map(MatchResult::group);
    }

    /** The nearest title that names what the row is, or else the nearest of any kind, in few words. */
    public String title() {
        List<String> titles = section.titles().filter(text -> !text.isEmpty()).toList();
        String nearest = titles.isEmpty()
                ? ""
                : preferring(titles, text -> !Subject.of(text).isEmpty()).get(0);
        String title =
                nearest.replaceFirst("(?i)^(?:.*: *(?=\\S)|\\d+(?:\\.\\d+)*\\.? +(?![mg]hz|g\\b))?(?:for )?", "");
        Subject named = Subject.of(title);
        return title.length() > LONGEST_TITLE && !named.isEmpty() ? named.name() : title;
    }

    /** Whether its title says what it is, and its own words do not. */
    public boolean titleSaysMore() {
        return !ownSubject().hasTechnology() && !Subject.of(title()).isEmpty();
    }

    /** Whether it is a technology and a number, as "LoRa 2" is. A higher number is more often a version, and after LTE a band. */
    public boolean numbered() {
        Matcher label = NUMBERED.matcher(labels.strip());
        Set<Technology> named = label.matches() ? Subject.of(label.group(1)).technologies() : Set.of();
        return !named.isEmpty() && !named.contains(Technology.CELLULAR);
    }

    /** Whether it is of several antennas at once. */
    public boolean total() {
        return Term.TOTAL.in(labels())
                && subject().marks(Subject.Aspect.ANTENNA).size() != 1;
    }

    /** The frequency in a name such as "900 MHz". That of "GSM 850 MHz" is only its band's name. */
    public Optional<FrequencyRange> frequency() {
        Set<Technology> named = subject().technologies();
        return found(FREQUENCY, Stream.of(named.contains(Technology.CELLULAR) ? "" : Texts.normalise(labels)))
                .map(text -> (FrequencyRange) Column.FREQUENCY.cell(text).value())
                .filter(range -> range != null && named.stream().allMatch(each -> each.canUse(range)))
                .findFirst();
    }

    /** The bands that it may name, with as many of the titles above it as leave it one technology. */
    public List<FrequencyRange> bands() {
        String name = labels;
        for (String title :
                section.titles().filter(text -> !Subject.of(text).isEmpty()).toList()) {
            boolean one = Subject.of(name + " " + title).technologies().size() <= 1;
            name = one && BandNames.ranges(name).size() != 1 ? title + " " + name : name;
        }
        return BandNames.ranges(name.strip());
    }

    /** How many of the eight slots a GSM row sends in; empty for any other. */
    public OptionalInt slots() {
        Matcher named = SLOTS.matcher(labels);
        boolean gsm = subject().marks(Subject.Aspect.GENERATION).equals(Set.of("2"));
        return gsm ? OptionalInt.of(named.find() ? Integer.parseInt(named.group(1)) : 1) : OptionalInt.empty();
    }

    /** Whether the user means this row by a radio's, a mode's or a heading's name, in lower case. */
    public boolean answersTo(String target) {
        if (target.matches(".*(?:table|line|list|row|part) \\d+")) {
            return false;
        }
        Pattern words = Pattern.compile("(?<![a-z\\d])" + Pattern.quote(target) + "(?![a-z\\d])");
        Subject named = Subject.of(target);
        return withTitles().anyMatch(text -> words.matcher(Texts.folded(text)).find())
                || (named.hasTechnology() && named.fit(subject(), null) > 0);
    }

    /** Whether the two have the same words, however they are spaced. */
    public boolean sameWords(RowName other) {
        return labels().replace(" ", "").equals(other.labels().replace(" ", ""));
    }

    /** Whether its words hold this name, in lower case. */
    public boolean holds(String name) {
        return labels().contains(name);
    }

    /** Whether a figure's label holds this name of a row. */
    public static boolean isIn(Header label, String name) {
        return label.words().contains(name) && label.says(Pattern.quote(name));
    }

    /** A mode under a heading, with the heading before it unless it says that already. */
    public static String under(String heading, String mode) {
        return Texts.folded(mode).contains(Texts.folded(heading)) ? mode : (heading + " " + mode).strip();
    }

    /** A radio's name with its module's after it, unless it says that already. */
    public static String inModule(String radio, String module) {
        return radio.contains(module) ? radio : radio + " " + module;
    }

    /** "Wi-Fi 802.11b" is the mode "802.11b" of the radio "Wi-Fi". */
    public static String withoutRadio(String mode, String radio) {
        return mode.replaceFirst("(?i)^" + Pattern.quote(radio).replace("-", "\\E-?\\Q") + "(?: +|$)", "");
    }

    /** Whether a name is one cellular band's, as "LTE Band 3" is, and so no radio's. */
    public static boolean isCellularBand(String name) {
        return Subject.of(name).technologies().equals(Set.of(Technology.CELLULAR))
                && name.matches("(?i)[a-z-]+ ?(?:[ft]dd )?(?:(?:band ?|[bn])(?:\\d+|[iv]+)|\\d{3,4})");
    }

    /** As "Radio 2" does. */
    public static boolean namesAModule(String name) {
        return MODULE.matcher(name).find();
    }
}
