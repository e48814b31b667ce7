package standoff.reading.facts;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.vocabulary.Meaning;

/** The rules that a document cites or prints, and where. */
public final class Citations {
    private static final Map<String, Pattern> SIGNS = RuleSets.ALL.stream()
            .collect(toMap(RuleSet::id, rules -> Pattern.compile(rules.signs().citation())));

    private static final Pattern OTHERS =
            Pattern.compile("\\bgb ?(?:8702|21288)|anatel|\\blp0002|ieee (?:std )?c95\\.1");

    private record Citation(String id, Section section, Place place) {}

    private final List<Citation> citations = new ArrayList<>();
    private final Facts facts;
    private String other = "";

    Citations(Facts facts) {
        this.facts = facts;
        for (Passage passage : facts.passages()) {
            String words = passage.words();
            if (words.length() > 3) {
                RuleSets.ALL.stream()
                        .map(RuleSet::id)
                        .filter(id ->
                                requireNonNull(SIGNS.get(id)).matcher(words).find())
                        .forEach(id -> citations.add(new Citation(id, passage.section(), passage.place())));
                other = other.isEmpty()
                        ? OTHERS.matcher(words)
                                .results()
                                .map(MatchResult::group)
                                .findFirst()
                                .orElse("")
                        : other;
            }
        }
        // Its table of thresholds is the test exclusion, unless the exemptions that replaced it are cited too.
        boolean citesD01 =
                says("447498.{0,12}d01|447498.{0,60}v0[56]") && !says("1\\.1307 ?\\(b\\) ?\\(3\\)|447498.{0,4}d04");
        for (Listing listing : facts.listings()) {
            boolean threshold = IntStream.range(0, listing.headers().size())
                    .anyMatch(column -> listing.headers().get(column).kind().printed()
                            && listing.headers().get(column).unit().isEmpty()
                            && !listing.has(Meaning.PRINTED_DENSITY)
                            && listing.entries().stream()
                                    .allMatch(entry -> entry.cell(column).matches("[<≤]? ?(?:3(?:[.,]0+)?|7[.,]50?)")));
            if (threshold || (citesD01 && comparesPowers(listing))) {
                citations.add(new Citation("fcc-v06", listing.section(), listing.place()));
            }
        }
        facts.figures().stream()
                .filter(figure -> citesD01
                        && figure.kind() == Meaning.PRINTED_THRESHOLD
                        && !printsDensity()
                        && !at(figure.section()).contains("ised"))
                .limit(1)
                .forEach(figure -> citations.add(new Citation("fcc-v06", figure.section(), figure.place())));
        citations.sort(comparing(Citation::place, Place.IN_ORDER));
    }

    private boolean says(String pattern) {
        Pattern sign = Pattern.compile(pattern, Pattern.DOTALL);
        return facts.passages().stream()
                .anyMatch(passage -> sign.matcher(passage.words()).find());
    }

    /** Whether it is the table of thresholds, or holds powers against it, in a document that works out no density. */
    private boolean comparesPowers(Listing listing) {
        return !printsDensity()
                && (TablePurpose.isGrid(listing.entries()) || listing.has(Meaning.PRINTED_THRESHOLD))
                && !at(listing.section()).stream().limit(1).toList().contains("ised");
    }

    private boolean printsDensity() {
        return facts.listings().stream()
                        .anyMatch(listing ->
                                listing.has(Meaning.PRINTED_DENSITY) && listing.purpose() != TablePurpose.LIMITS)
                || facts.figures().stream().anyMatch(figure -> figure.kind() == Meaning.PRINTED_DENSITY);
    }

    /** The rule sets that the document names, in its order. A SAR test exclusion comes first, since it is what such a report is about. */
    public List<String> stated() {
        List<String> ids = citations.stream().map(Citation::id).distinct().toList();
        boolean density = printsDensity();
        return ids.stream()
                .sorted(comparing(id -> id.equals("fcc-v06") == density))
                .toList();
    }

    /** A standard that it cites and Standoff does not have; empty if there is none. */
    public String other() {
        return other.toUpperCase(Locale.ROOT);
    }

    /** Whether it is a report, and not a bare table under a title. */
    public boolean inReport() {
        return facts.document().pages() > 0
                || facts.listings().stream().anyMatch(listing -> listing.purpose() == TablePurpose.LIMITS)
                || facts.passages().stream().anyMatch(passage -> passage.text().matches("(?s)(?:\\S+\\s+){8}.*[.:]"))
                || facts.document().parts().stream()
                                .filter(part -> part.kind() == Part.Kind.HEADING)
                                .count()
                        > 1;
    }

    /** The rule sets cited in the smallest section around this one that cites any, the nearest above it first. */
    public List<String> at(Section section) {
        for (Section around : section.outwards()) {
            List<String> ids = citations.stream()
                    .filter(citation -> around.holds(citation.section))
                    .sorted(comparingInt(citation -> citation.section.position() <= section.position()
                            ? section.position() - citation.section.position()
                            : 1_000_000))
                    .map(Citation::id)
                    .distinct()
                    .toList();
            if (!ids.isEmpty()) {
                return ids;
            }
        }
        return List.of();
    }
}
