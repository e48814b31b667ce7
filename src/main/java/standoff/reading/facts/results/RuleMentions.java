package standoff.reading.facts.results;

import static standoff.units.Lists.those;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
    private static final int LINES_SAMPLED = 100;
    private static final int LONGEST_ABOUT_THE_DEVICE = 300;

    private record Words(String text, Section section, boolean inTable) {}

    private final Set<Words> all = new LinkedHashSet<>();

    public RuleMentions(Facts facts) {
        facts.passages().forEach(passage -> all.add(new Words(passage.words(), passage.section(), false)));
        those(facts.figures(), Figure::labelled)
                .forEach(each -> all.add(new Words(each.label().text(), each.section(), true)));
        for (Listing listing : facts.listings()) {
            Consumer<String> add =
                    text -> all.add(new Words(text, listing.section(), listing.purpose() != TablePurpose.LIMITS));
            listing.headers().stream().map(Header::text).forEach(add);
            listing.sample(LINES_SAMPLED).stream().map(listing::labels).forEach(add);
        }
    }

    /** The rule sets that some words name: by their own names, or else all those of the regulators. */
    static List<String> ruleSetsIn(String text) {
        String words = Texts.folded(text);
        Predicate<String> has = pattern -> Term.words(pattern).matcher(words).find();
        Predicate<String> holds = name -> words.contains(name) && has.test(Pattern.quote(name));
        List<RuleSet> named =
                those(RuleSets.ALL, each -> holds.test(each.id()) || holds.test(Texts.folded(each.name())));
        named.removeIf(each -> each.name().equals(each.regulator()));
        named = named.isEmpty()
                ? those(RuleSets.ALL, each -> has.test(each.signs().names()))
                : named;
        return named.stream().map(RuleSet::id).toList();
    }

    /** The rule sets that a section's own title names. */
    public static List<String> inTitle(Section section) {
        return ruleSetsIn(section.title());
    }

    /** The rule sets that are named anywhere in a section. */
    public List<String> within(Section section) {
        return texts(section::holds).flatMap(text -> ruleSetsIn(text).stream()).toList();
    }

    private Stream<String> texts(Predicate<Section> where) {
        Stream<Words> some = all.stream().filter(words -> where.test(words.section));
        return some.flatMap(each -> Stream.of(each.text, each.section.title())).distinct();
    }

    /** Whether some of a section's headers, rows or labels name a regulator, which they do to tell their figures from others. */
    public boolean tablesNameRegulators(Section section) {
        List<Words> own = those(all, words -> words.inTable && section.holds(words.section));
        return own.stream().anyMatch(words -> !ruleSetsIn(words.text).isEmpty());
    }

    /** For each edition of RSS-102 that is cited nearest to a section, whether it is the withdrawn one; both if none is. */
    public List<Boolean> editions(Section section) {
        for (Section around : section.outwards()) {
            List<Boolean> cited = those(
                    List.of(false, true),
                    earlier -> texts(around::holds).anyMatch((earlier ? Cue.EARLIER_ISSUE : Cue.CURRENT_ISSUE)::in));
            if (!cited.isEmpty()) {
                return cited;
            }
        }
        return List.of(false, true);
    }

    /** The one tier that a label names, or the nearest title that is not a table of limits'; else the usual one, and those that are spoken of outside a quoted rule. */
    public List<Tier> tiers(ResultLabel label, Section section, Tier usual) {
        Stream<String> naming =
                Stream.concat(Stream.of(label.text()), section.titles().filter(title -> !Cue.LIMITS.in(title)));
        List<Tier> named = naming.flatMap(RuleMentions::tier).limit(1).toList();
        Stream<String> spoken =
                those(all, each -> each.inTable || ofTheDevice(each)).stream().map(Words::text);
        Stream<Tier> others = Stream.concat(section.titles(), spoken).flatMap(RuleMentions::tier);
        return named.isEmpty()
                ? Stream.concat(Stream.of(usual), others).distinct().toList()
                : named;
    }

    /** Whether a label or a sentence about the device says that it is for workers, and none denies it. */
    public boolean onlyForWorkers(ResultLabel label) {
        List<Words> spoken = those(all, each -> !each.inTable && Cue.FOR_WORKERS.in(each.text));
        boolean denied = spoken.stream().anyMatch(each -> isShort(each) && Term.NEGATION.in(each.text));
        Stream<String> said = those(spoken, RuleMentions::ofTheDevice).stream().map(Words::text);
        return !denied
                && Stream.concat(Stream.of(label.text()), said)
                        .flatMap(RuleMentions::tier)
                        .anyMatch(Tier.OCCUPATIONAL::equals);
    }

    private static boolean isShort(Words words) {
        return words.text.length() < LONGEST_ABOUT_THE_DEVICE;
    }

    private static boolean ofTheDevice(Words words) {
        return isShort(words) && Cue.OF_THE_DEVICE.in(words.text);
    }

    private static Stream<Tier> tier(String words) {
        boolean general = Cue.GENERAL.in(words);
        return general == Cue.OCCUPATIONAL.in(words)
                ? Stream.empty()
                : Stream.of(general ? Tier.GENERAL : Tier.OCCUPATIONAL);
    }

    /** Whether it speaks of a part of the body in words of its own. */
    public boolean speaksOf(Cue part) {
        return texts(any -> true).anyMatch(text -> part.in(text) && !Cue.QUOTED_THRESHOLDS.in(text));
    }

    public boolean speaksOfExemption() {
        return texts(any -> true).anyMatch(Cue.THRESHOLD::in);
    }
}
