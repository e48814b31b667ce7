package standoff.reading.facts;

import static java.util.stream.Collectors.toSet;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.those;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.bands.Subject.Aspect;
import standoff.bands.Technology;
import standoff.reading.document.Place;

/** The radios that one printed sum adds up, as in "WLAN 5 GHz + Bluetooth = 0.31". */
public record SummedRadios(List<Subject> members, Place place) {
    private static final Pattern RESULT = Pattern.compile("\\d[.,]\\d{2}");
    private static final Pattern LISTED = Pattern.compile("([^+]+?)[:=] *[\\d.,/ ]+(?:\\+[\\d.,/ ]+)+=.*");
    private static final int MOST_LINES = 200;
    private static final List<Aspect> PARTS =
            List.of(Aspect.ANTENNA, Aspect.GENERATION, Aspect.BLUETOOTH_KIND, Aspect.GIGAHERTZ);

    /** Those that are printed, then those of these tables, whose own lines are no sums. */
    static List<SummedRadios> in(Facts facts, List<TogetherTable> tables) {
        Set<Place> tabled = tables.stream()
                .filter(table -> !table.together().isEmpty())
                .flatMap(table -> table.lines().stream())
                .collect(toSet());
        Stream<SummedRadios> inText = facts.sentences().stream()
                .filter(sentence -> sentence.text().contains("+"))
                .filter(sentence -> sentence.section().sums()
                        || RESULT.matcher(sentence.text()).find())
                .map(sentence -> new SummedRadios(members(sentence.text()), sentence.place()));
        Stream<SummedRadios> inTables = facts.listings().stream()
                .flatMap(listing -> Stream.concat(
                        listing.sums().stream(), listing.entries().stream().limit(MOST_LINES)))
                .flatMap(entry -> entry.cells().stream()
                        .filter(cell -> cell.contains("+"))
                        .limit(1)
                        .map(cell -> new SummedRadios(members(cell), entry.place())));
        return Stream.concat(
                        Stream.concat(inText, inTables).filter(sum -> !tabled.contains(sum.place.wholeLine())),
                        tables.stream().flatMap(TogetherTable::summed))
                .filter(sum -> sum.members.size() > 1)
                .toList();
    }

    /** None if a term names several technologies: that is a sentence, and no sum. */
    private static List<Subject> members(String text) {
        List<Subject> members = terms(new NormalText(text).text).stream()
                .map(SummedRadios::member)
                .filter(member -> !member.technologies().isEmpty())
                .toList();
        return members.stream().allMatch(member -> member.technologies().size() == 1) ? members : List.of();
    }

    /** Where words list as many radios as the figures after them add up, each is a term. */
    private static List<String> terms(String text) {
        Matcher listed = LISTED.matcher(text);
        List<String> terms = List.of(text.split("\\+", -1));
        List<String> names = listed.matches() ? List.of(listed.group(1).split(",? and |[,&]", -1)) : List.of();
        return names.size() == terms.size() ? names : terms;
    }

    /** "5 GHz" alone is Wi-Fi's, and "Band 13" cellular. */
    public static Subject member(String name) {
        Subject member = Subject.of(name.strip());
        if (!member.technologies().isEmpty()) {
            return member;
        }
        return !member.marks(Aspect.GIGAHERTZ).isEmpty()
                ? new Subject(Set.of(Technology.WIFI), member.marks())
                : member.marks(Aspect.BAND).isEmpty()
                        ? member
                        : new Subject(Set.of(Technology.CELLULAR), member.marks());
    }

    /** The technologies that have two radios, since a sum adds two of their parts, with what tells those apart. */
    public static Map<Technology, Aspect> parted(List<SummedRadios> sums) {
        Map<Technology, Aspect> parted = new EnumMap<>(Technology.class);
        for (SummedRadios sum : sums) {
            for (Subject one : sum.members) {
                those(sum.members, other -> one.technologies().equals(other.technologies())).stream()
                        .flatMap(other ->
                                PARTS.stream().filter(part -> differ(part, one.marks(part), other.marks(part))))
                        .forEach(part -> one.technologies().forEach(technology -> parted.put(technology, part)));
            }
        }
        return parted;
    }

    /** LTE and NR are modes of one modem, which pair. Bluetooth that is not called LE is classic. */
    private static boolean differ(Aspect aspect, Set<String> one, Set<String> other) {
        boolean paired = aspect == Aspect.GENERATION && Set.of("4", "5").containsAll(concat(one, other));
        boolean named = !one.isEmpty() && (aspect == Aspect.BLUETOOTH_KIND || !other.isEmpty());
        return named && !paired && Collections.disjoint(one, other);
    }
}
