package standoff.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.project.Conditions;
import standoff.project.Tier;
import standoff.reading.Reading;
import standoff.reading.facts.Passage;
import standoff.reading.facts.Section;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Term;

/** Finds the rule, edition and tier of a section. Where its words leave a choice, each is offered, the likeliest first. */
final class Standards {
    private static final Map<String, Pattern> REGULATORS = Map.of(
            "fcc", Term.words("fcc(?! ?id)|cfr|kdb"),
            "ised", Term.words("ised|ic(?! ?(?:id|no|number|:))|rss|canad*"),
            "icnirp", Term.words("icnirp|eu|ce|europe*|en ?(?:iec ?)?[56]\\d{4}"));
    private static final Pattern LIMB = Term.words("extremit*|limbs?|wrist*|10 ?-? ?g|hand.?held");
    private static final Pattern HEAD = Term.words("head(?:sets?|phones?)?|ear(?:buds?|phones?)?|body.?worn");
    private static final Pattern OF_THE_DEVICE = Term.words("eut|dut|device|product|equipment|evaluated|applied|used");

    private final Reading reading;
    private final Conditions conditions;
    private final boolean chosen;
    private final List<Passage> passages;
    private final Map<List<Object>, List<Standard>> known = new HashMap<>();

    /** {@code conditions} hold where the document states none; their rule sets, if the user has named any, in place of its own. */
    Standards(Reading reading, Conditions conditions) {
        this.reading = reading;
        this.conditions = conditions;
        this.chosen = !reading.choices().picks().ruleSets().isEmpty();
        this.passages = reading.ownExport() ? List.of() : reading.facts().passages();
    }

    List<Standard> at(Section section, Header header) {
        return known.computeIfAbsent(List.of(section, header), key -> {
            List<Standard> all = new ArrayList<>();
            for (boolean limb : limbs(section, header)) {
                for (Tier tier : tiers(section, header)) {
                    for (String id : ruleSets(section, header)) {
                        Conditions own = conditions
                                .withRuleSets(List.of(id))
                                .withTier(tier)
                                .withExtremity(limb);
                        editions(id, section).forEach(withdrawn -> all.add(new Standard(own, withdrawn)));
                    }
                }
            }
            return all;
        });
    }

    /** Whether the document says, in words of its own, that the device is used at the head or on the body, and never on a limb. */
    boolean barsLimbs() {
        List<String> own = passages.stream()
                .map(Passage::words)
                .filter(words -> !words.contains("7.5") && !words.contains("≤"))
                .toList();
        return own.stream().anyMatch(words -> HEAD.matcher(words).find())
                && own.stream().noneMatch(words -> LIMB.matcher(words).find());
    }

    /** Whether a header says what it is held to, so that its neighbours' rule does not reach it. */
    static boolean names(Header header) {
        return !named(header.words()).isEmpty()
                || header.says(Term.GENERAL)
                || header.says(Term.OCCUPATIONAL)
                || LIMB.matcher(header.words()).find();
    }

    /** The rule sets that some words name: by their own names, or else all those of the regulators. */
    private static List<String> named(String words) {
        List<String> exact = RuleSets.ALL.stream()
                .filter(rules -> rules.id().contains("-")
                        && (words.contains(rules.id()) || words.contains(Texts.folded(rules.name()))))
                .map(RuleSet::id)
                .toList();
        return !exact.isEmpty()
                ? exact
                : RuleSets.ALL.stream()
                        .map(RuleSet::id)
                        .filter(id -> requireNonNull(REGULATORS.get(id.replaceFirst("-.*", "")))
                                .matcher(words)
                                .find())
                        .toList();
    }

    private List<String> ruleSets(Section section, Header header) {
        List<String> inHeader = named(header.words());
        List<String> titled = !inHeader.isEmpty()
                ? inHeader
                : section.outwards().stream()
                        .map(around -> named(Texts.folded(around.title())))
                        .filter(ids -> !ids.isEmpty())
                        .findFirst()
                        .orElse(List.of());
        if (reading.ownExport()) {
            return titled.isEmpty() ? reading.statedRuleSets() : titled.subList(0, 1);
        }
        List<String> cited =
                chosen ? conditions.ruleSets() : reading.citations().at(section);
        List<String> both = Stream.concat(cited.stream(), chosen ? Stream.empty() : reading.statedRuleSets().stream())
                .filter(titled::contains)
                .distinct()
                .toList();
        List<String> ids = !both.isEmpty()
                ? both
                : !titled.isEmpty() && !(chosen && inHeader.isEmpty())
                        ? titled.subList(0, 1)
                        : cited.isEmpty() ? conditions.ruleSets() : cited;
        // The FCC's limits are cited under either procedure, so a citation of them does not say which.
        Stream<String> procedures = chosen || ids.stream().noneMatch(id -> id.startsWith("fcc"))
                ? Stream.empty()
                : Stream.of(
                                mentions("(?s)447498.{0,12}(?:d01|v0[56])|sar (?:test )?exclusion") ? "fcc-v06" : "",
                                mentions("1\\.1307|d04") ? "fcc" : "")
                        .filter(id -> !id.isEmpty());
        return Stream.concat(ids.stream(), procedures).distinct().toList();
    }

    private boolean mentions(String pattern) {
        Pattern words = Pattern.compile(pattern);
        return passages.stream()
                .anyMatch(passage -> words.matcher(passage.words()).find());
    }

    /** Of the smallest section around this one that names an issue of RSS-102. */
    private List<Boolean> editions(String id, Section section) {
        for (Section around :
                RuleSets.byId(id).withdrawnExemptions().isEmpty() ? List.<Section>of() : section.outwards()) {
            List<Boolean> cited = Stream.of(false, true)
                    .filter(old -> passages.stream()
                            .anyMatch(passage -> around.holds(passage.section())
                                    && passage.words()
                                            .matches(
                                                    "(?s).*102.{0,25}(?:issue|i) ?:? ?" + (old ? 5 : 6) + "(?!\\d).*")))
                    .toList();
            if (!cited.isEmpty()) {
                return cited;
            }
        }
        return RuleSets.byId(id).withdrawnExemptions().isEmpty() || reading.ownExport()
                ? List.of(false)
                : List.of(false, true);
    }

    private static Optional<Tier> tier(String words) {
        boolean general = Term.GENERAL.in(words);
        return general == Term.OCCUPATIONAL.in(words)
                ? Optional.empty()
                : Optional.of(general ? Tier.GENERAL : Tier.OCCUPATIONAL);
    }

    private List<Tier> tiers(Section section, Header header) {
        Optional<Tier> own = tier(header.words())
                .or(() -> section.outwards().stream()
                        .filter(around -> !reading.ownExport() && !Term.LIMIT.in(Texts.folded(around.title())))
                        .flatMap(around -> tier(Texts.folded(around.title())).stream())
                        .findFirst());
        Stream<Tier> said = Stream.concat(
                        section.outwards().stream().map(around -> Texts.folded(around.title())),
                        passages.stream()
                                .map(Passage::words)
                                .filter(words -> words.length() < 300
                                        && OF_THE_DEVICE.matcher(words).find()))
                .flatMap(words -> tier(words).stream());
        return own.map(List::of)
                .orElseGet(() -> Stream.concat(Stream.of(conditions.tier()), said)
                        .distinct()
                        .toList());
    }

    private List<Boolean> limbs(Section section, Header header) {
        boolean said = !reading.ownExport()
                && (LIMB.matcher(header.words()).find()
                        || section.outwards().stream()
                                .anyMatch(around -> LIMB.matcher(Texts.folded(around.title()))
                                        .find())
                        || passages.stream()
                                .map(Passage::words)
                                .anyMatch(words ->
                                        LIMB.matcher(words).find() && !words.matches("(?s).*(?<!\\d)1 ?-? ?g\\b.*")));
        return said && !conditions.extremity() ? List.of(false, true) : List.of(conditions.extremity());
    }
}
