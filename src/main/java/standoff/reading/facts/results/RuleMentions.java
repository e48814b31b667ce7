package standoff.reading.facts.results;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.project.Tier;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Section;
import standoff.reading.facts.TablePurpose;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Term;

/** Which regulators, editions, tiers and parts of the body a document speaks of, and where. */
public final class RuleMentions {
    private static final Map<String, Pattern> NAMES = RuleSets.ALL.stream()
            .collect(toMap(RuleSet::id, rules -> Term.words(rules.signs().names())));

    private static final int LINES_SAMPLED = 100;
    private static final int LONGEST_ABOUT_THE_DEVICE = 300;

    private record Words(String text, Section section, boolean inTable) {}

    private final List<Words> all = new ArrayList<>();

    public RuleMentions(Facts facts) {
        facts.passages().forEach(passage -> all.add(new Words(passage.words(), passage.section(), false)));
        facts.figures().stream()
                .filter(Figure::labelled)
                .forEach(figure -> all.add(new Words(figure.label().text(), figure.section(), true)));
        for (Listing listing : facts.listings()) {
            Stream.concat(
                            listing.headers().stream().map(Header::text),
                            listing.entries().stream().limit(LINES_SAMPLED).map(listing::labels))
                    .distinct()
                    .forEach(text ->
                            all.add(new Words(text, listing.section(), listing.purpose() != TablePurpose.LIMITS)));
        }
    }

    /** The rule sets that some words name: by their own names, or else all those of the regulators. */
    static List<String> ruleSetsIn(String text) {
        String words = Texts.folded(text);
        List<String> exact = RuleSets.ALL.stream()
                .filter(rules -> !rules.name().equals(rules.regulator())
                        && (holds(words, rules.id()) || holds(words, rules.name())))
                .map(RuleSet::id)
                .toList();
        return !exact.isEmpty()
                ? exact
                : RuleSets.ALL.stream()
                        .filter(rules -> requireNonNull(NAMES.get(rules.id()))
                                .matcher(words)
                                .find())
                        .map(RuleSet::id)
                        .toList();
    }

    private static boolean holds(String words, String name) {
        String folded = Texts.folded(name);
        return words.contains(folded)
                && Term.words(Pattern.quote(folded)).matcher(words).find();
    }

    /** The rule sets that a section's own title names. */
    public static List<String> inTitle(Section section) {
        return ruleSetsIn(section.title());
    }

    /** The rule sets that are named anywhere in a section. */
    public List<String> within(Section section) {
        return texts(section)
                .flatMap(text -> ruleSetsIn(text).stream())
                .distinct()
                .toList();
    }

    private Stream<String> texts(Section section) {
        return all.stream()
                .filter(words -> section.holds(words.section))
                .flatMap(words -> Stream.of(words.text, words.section.title()))
                .distinct();
    }

    /** Whether some of a section's headers, rows or labels name a regulator, which they do to tell their figures from others. */
    public boolean tablesNameRegulators(Section section) {
        return all.stream()
                .anyMatch(words -> words.inTable
                        && section.holds(words.section)
                        && !ruleSetsIn(words.text).isEmpty());
    }

    /** For each edition of RSS-102 that is cited nearest to a section, whether it is the withdrawn one; both if none is. */
    public List<Boolean> editions(Section section) {
        return section.outwards().stream()
                .map(around -> Stream.of(false, true)
                        .filter(earlier ->
                                texts(around).anyMatch((earlier ? Cue.EARLIER_ISSUE : Cue.CURRENT_ISSUE)::in))
                        .toList())
                .filter(cited -> !cited.isEmpty())
                .findFirst()
                .orElse(List.of(false, true));
    }

    /** The one tier that a label names, or else the nearest title that is not a table of limits'. */
    public static Optional<Tier> tierOf(ResultLabel label, Section section) {
        return tier(label.text())
                .or(() -> section.outwards().stream()
                        .filter(around -> !Cue.LIMITS.in(around.title()))
                        .flatMap(around -> tier(around.title()).stream())
                        .findFirst());
    }

    private static Optional<Tier> tier(String words) {
        boolean general = Cue.GENERAL.in(words);
        return general == Cue.OCCUPATIONAL.in(words)
                ? Optional.empty()
                : Optional.of(general ? Tier.GENERAL : Tier.OCCUPATIONAL);
    }

    /** The tiers that are spoken of, other than in a quoted rule. */
    public Stream<Tier> tiers(Section section) {
        return Stream.concat(
                        section.outwards().stream().map(Section::title),
                        all.stream()
                                .filter(words -> words.inTable
                                        || (words.text.length() < LONGEST_ABOUT_THE_DEVICE
                                                && Cue.OF_THE_DEVICE.in(words.text)))
                                .map(Words::text))
                .flatMap(words -> tier(words).stream());
    }

    /** Whether it speaks of a part of the body in words of its own. */
    public boolean speaksOf(Cue part) {
        return all.stream()
                .flatMap(words -> Stream.of(words.text, words.section.title()))
                .anyMatch(text -> part.in(text) && !Cue.QUOTED_THRESHOLDS.in(text));
    }
}
