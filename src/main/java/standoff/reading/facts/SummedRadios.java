package standoff.reading.facts;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.reading.document.Place;

/** The radios that one printed sum adds up, as in "WLAN 5 GHz + Bluetooth = 0.31". */
public record SummedRadios(List<Subject> members, Place place) {
    private static final Pattern RESULT = Pattern.compile("\\d[.,]\\d{2}");
    private static final Pattern LISTED = Pattern.compile("([^+]+?)[:=] *[\\d.,/ ]+(?:\\+[\\d.,/ ]+)+=.*");
    private static final int MOST_LINES = 200;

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
                        Stream.concat(inText, inTables)
                                .filter(sum -> !tabled.contains(Place.ofLine(sum.place.part(), sum.place.line()))),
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
        return !member.marks(Subject.Aspect.GIGAHERTZ).isEmpty()
                ? new Subject(Set.of(Technology.WIFI), member.marks())
                : member.marks(Subject.Aspect.BAND).isEmpty()
                        ? member
                        : new Subject(Set.of(Technology.CELLULAR), member.marks());
    }
}
