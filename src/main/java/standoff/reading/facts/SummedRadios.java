package standoff.reading.facts;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.ArrayList;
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
        List<SummedRadios> sums = new ArrayList<>();
        for (Sentence each :
                those(facts.sentences(), sentence -> sentence.text().contains("+"))) {
            if (each.section().sums() || RESULT.matcher(each.text()).find()) {
                sums.add(new SummedRadios(members(each.text()), each.place()));
            }
        }
        for (Listing listing : facts.listings()) {
            for (Entry entry : concat(listing.sums(), listing.sample(MOST_LINES))) {
                first(entry.cells(), cell -> cell.contains("+"))
                        .ifPresent(cell -> sums.add(new SummedRadios(members(cell), entry.place())));
            }
        }
        for (TogetherTable table : those(tables, each -> !each.together().isEmpty())) {
            sums.removeIf(sum -> table.lines().contains(sum.place.wholeLine()));
            table.together().stream()
                    .map(names -> names.stream().map(SummedRadios::member).toList())
                    .forEach(members ->
                            sums.add(new SummedRadios(members, table.lines().get(0))));
        }
        return those(sums, sum -> sum.members.size() > 1);
    }

    /** None if a term names several technologies: that is a sentence, and no sum. */
    private static List<Subject> members(String text) {
        Stream<Subject> named = terms(new NormalText(text).text).stream().map(SummedRadios::member);
        List<Subject> members = named.filter(Subject::hasTechnology).toList();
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
        Map<Aspect, Set<String>> marks = member.marks();
        boolean implied =
                !member.hasTechnology() && (marks.containsKey(Aspect.GIGAHERTZ) || marks.containsKey(Aspect.BAND));
        Technology technology = marks.containsKey(Aspect.GIGAHERTZ) ? Technology.WIFI : Technology.CELLULAR;
        return implied ? new Subject(Set.of(technology), marks) : member;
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
