package standoff.reading.facts;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;

/** The rules that a document cites or prints, and where. */
public final class Citations {
    private static final String V06 = "fcc-v06";
    private static final Pattern OTHERS =
            Pattern.compile("\\bgb ?(?:8702|21288)|anatel|\\blp0002|ieee (?:std )?c95\\.1");

    private record Citation(String id, Section section, Place place) {}

    private final List<Citation> citations = new ArrayList<>();
    private final Facts facts;
    private final boolean printsDensity;

    Citations(Facts facts) {
        this.facts = facts;
        this.printsDensity = !facts.figures(Meaning.PRINTED_DENSITY).isEmpty()
                || facts.listings().stream()
                        .anyMatch(each -> each.has(Meaning.PRINTED_DENSITY) && each.purpose() != TablePurpose.LIMITS);
        for (RuleSet rules : RuleSets.ALL) {
            saying(rules.signs().citation())
                    .forEach(each -> citations.add(new Citation(rules.id(), each.section(), each.place())));
        }
        // Its table of thresholds is the test exclusion, unless the exemptions that replaced it are cited too.
        boolean exclusion = !printsDensity
                && !saying("(?s)447498.{0,12}d01|447498.{0,60}v0[56]").isEmpty()
                && saying("(?s)1\\.1307 ?\\(b\\) ?\\(3\\)|447498.{0,4}d04").isEmpty();
        for (Listing listing : facts.listings()) {
            boolean thresholds =
                    exclusion && (TablePurpose.isGrid(listing.entries()) || listing.has(Meaning.PRINTED_THRESHOLD));
            if (printsNumericThreshold(listing)
                    || (thresholds && at(listing.section()).indexOf("ised") != 0)) {
                citations.add(new Citation(V06, listing.section(), listing.place()));
            }
        }
        List<Figure> stated = exclusion ? facts.figures(Meaning.PRINTED_THRESHOLD) : List.of();
        first(stated, each -> !at(each.section()).contains("ised"))
                .ifPresent(figure -> citations.add(new Citation(V06, figure.section(), figure.place())));
        citations.sort(comparing(Citation::place, Place.IN_ORDER));
    }

    private List<Passage> saying(String pattern) {
        Predicate<String> sign = Pattern.compile(pattern).asPredicate();
        return those(facts.passages(), passage -> passage.words().length() > 3 && sign.test(passage.words()));
    }

    private static boolean printsNumericThreshold(Listing listing) {
        Predicate<Header> result =
                header -> header.kind().printed() && header.unit().isEmpty();
        Predicate<String> limit = cell -> cell.matches("[<≤]? ?(?:3(?:[.,]0+)?|7[.,]50?)");
        return !listing.has(Meaning.PRINTED_DENSITY)
                && listing.columns(result).stream()
                        .anyMatch(i -> listing.cells(i).allMatch(limit));
    }

    /** The rule sets that the document names, in its order. A SAR test exclusion comes first, since it is what such a report is about. */
    public List<String> stated() {
        Stream<String> ids = citations.stream().map(Citation::id).distinct();
        return ids.sorted(comparing(id -> id.equals(V06) == printsDensity)).toList();
    }

    /** A standard that it cites and Standoff does not have; empty if there is none. */
    public String other() {
        Stream<MatchResult> others = facts.words().map(OTHERS::matcher).flatMap(Matcher::results);
        return others.findFirst().map(MatchResult::group).orElse("").toUpperCase(Locale.ROOT);
    }

    /** Whether it is a report, and not a bare table under a title. */
    public boolean inReport() {
        return facts.document().pages() > 0
                || !facts.listings(TablePurpose.LIMITS).isEmpty()
                || facts.passages().stream().anyMatch(passage -> passage.text().matches("(?s)(?:\\S+\\s+){8}.*[.:]"))
                || facts.document().parts(Part.Kind.HEADING).size() > 1;
    }

    /** The rule sets cited in the smallest section around this one that cites any, the nearest above it first. */
    public List<String> at(Section section) {
        Predicate<Section> cites = each -> citations.stream().anyMatch(one -> each.holds(one.section));
        Section around = first(section.outwards(), cites).orElse(section);
        ToIntFunction<Citation> above = citation -> section.position() - citation.section.position();
        return those(citations, citation -> around.holds(citation.section)).stream()
                .sorted(comparingInt(each -> above.applyAsInt(each) >= 0 ? above.applyAsInt(each) : 1_000_000))
                .map(Citation::id)
                .distinct()
                .toList();
    }
}
