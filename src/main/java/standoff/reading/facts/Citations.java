package standoff.reading.facts;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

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
    /** What shows each rule set. To teach the reader another citation, add it here. */
    private static final Map<String, Pattern> SIGNS = Map.of(
            "fcc-v06",
                    Pattern.compile(
                            "(?s)(?:[≤<]=?|than|threshold (?:is|of)) ?(?:3\\.0|7\\.5)(?![\\d.]| ?(?:m?w|db|[gm]hz|v))|\\b3\\.0 ?[*x×] ?\\(min|\\b(?:3\\.0|7\\.5) for (?:1|10) ?- ?g|\\b1 ?- ?g and 10 ?- ?g sar test exclusion threshold|447498.{0,12}d01(?:.{0,200}sar test exclusion threshold|.{0,12}sar test exclusion)"),
            "fcc",
                    Pattern.compile(
                            "(?s)(?<![\\d.])(?:1\\.1310|2\\.1091|1\\.1307 ?\\(b\\) ?\\(3\\))|447498.{0,4}d04|sum of the mpe ratios"),
            "ised", Pattern.compile("rss[- ]?102|cnr[- ]?102|safety code ?6"),
            "icnirp-1998",
                    Pattern.compile("en ?(?:iec ?)?(?:62311|62479|50385|50663|50665)|1999/519|icnirp.{0,20}1998"),
            "icnirp-2020", Pattern.compile("icnirp.{0,30}2020|2020.{0,5}icnirp"));

    private static final Pattern OTHERS = Pattern.compile(
            "as/nzs ?2772[.\\d]*|arpansa|\\brps[- ]?(?:s-?1|3)\\b|\\bgb ?(?:8702|21288)|anatel|\\blp0002|ieee (?:std )?c95\\.1");
    private static final Pattern CITES =
            Pattern.compile("\\d{3}|icnirp|code|ratios|arpansa|anatel|rps|c95|[37]\\.[05]|exclusion");

    private record Citation(String id, Section section, Place place) {}

    private final List<Citation> citations = new ArrayList<>();
    private final Facts facts;
    private String other = "";

    Citations(Facts facts) {
        this.facts = facts;
        for (Passage passage : facts.passages()) {
            String words = passage.words();
            if (CITES.matcher(words).find()) {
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
