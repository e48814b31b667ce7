package standoff.audit;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import standoff.project.Conditions;
import standoff.project.Tier;
import standoff.reading.Reading;
import standoff.reading.facts.OwnExport;
import standoff.reading.facts.Section;
import standoff.reading.facts.results.Cue;
import standoff.reading.facts.results.ResultLabel;
import standoff.reading.facts.results.RuleMentions;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;

/** The rule sets, editions and tiers that a document leaves room for at a place, the likeliest first. */
final class Standards {
    private static final List<String> EVERY =
            RuleSets.ALL.stream().map(RuleSet::id).toList();

    final boolean speaksOfExemption;

    private final Reading reading;
    private final Conditions conditions;
    private final boolean chosen;
    private final RuleMentions mentions;
    private final Map<List<Object>, List<Standard>> known = new HashMap<>();

    /** {@code conditions} hold where the document states none; their rule sets, if the user has named any, in place of its own. */
    Standards(Reading reading, Conditions conditions) {
        this.reading = reading;
        this.conditions = conditions;
        this.chosen = !reading.choices().ruleSets().isEmpty();
        this.mentions = new RuleMentions(reading.facts());
        this.speaksOfExemption = reading.ownExport() || mentions.speaksOfExemption();
    }

    /** Those that the document speaks of. A verdict is held to these, since words fit anything. */
    List<Standard> cited(Section section, ResultLabel label) {
        return at(section, label, false);
    }

    /** With those that it does not rule out. A number that fits one of them shows by itself what was meant. */
    List<Standard> possible(Section section, ResultLabel label) {
        return at(section, label, true);
    }

    /** The {@link #possible} ones if {@code unspoken}, and else those {@link #cited}. */
    List<Standard> at(Section section, ResultLabel label, boolean unspoken) {
        return known.computeIfAbsent(List.of(section, label, unspoken), key -> all(section, label, unspoken));
    }

    private List<Standard> all(Section section, ResultLabel label, boolean unspoken) {
        if (reading.ownExport()) {
            Stream<Conditions> own = ruleSets(section, label, unspoken).map(id -> conditions.withRuleSets(List.of(id)));
            return own.distinct().map(each -> new Standard(each, false)).toList();
        }
        boolean limb =
                label.is(Cue.LIMB) || mentions.speaksOf(Cue.LIMB) || (unspoken && !mentions.speaksOf(Cue.HEAD_OR_BODY));
        List<Tier> tiers = mentions.tiers(label, section, conditions.tier());
        List<String> ids = ruleSets(section, label, unspoken).distinct().toList();
        List<Boolean> editions = mentions.editions(section);
        return Stream.of(conditions, conditions.withExtremity(limb || conditions.extremity()))
                .flatMap(each -> tiers.stream().map(each::withTier))
                .flatMap(each -> ids.stream().map(id -> new Standard(each.withRuleSets(List.of(id)), false)))
                .flatMap(each -> editions.stream().map(each::inEdition))
                .distinct()
                .toList();
    }

    private Stream<String> ruleSets(Section section, ResultLabel label, boolean unspoken) {
        List<Section> around =
                those(section.outwards(), each -> !(reading.ownExport() && OwnExport.namesACombination(each)));
        Section titled =
                first(around, each -> !RuleMentions.inTitle(each).isEmpty()).orElse(section.root());
        List<String> named = label.ruleSets().isEmpty() ? RuleMentions.inTitle(titled) : label.ruleSets();
        if (reading.ownExport()) {
            return named.isEmpty() && !reading.statedRuleSets().isEmpty()
                    ? reading.statedRuleSets().stream()
                    : (named.isEmpty() ? conditions.ruleSets() : named).stream().limit(1);
        }
        if (chosen) {
            List<String> both = those(conditions.ruleSets(), named::contains);
            return (!both.isEmpty() ? both : label.ruleSets().isEmpty() ? conditions.ruleSets() : named).stream();
        }
        List<String> cited = reading.ruleSetsAt(section);
        List<String> likeliest = named.isEmpty() ? cited : concat(those(cited, named::contains), named);
        if (!label.ruleSets().isEmpty()) {
            return likeliest.stream();
        }
        List<String> spoken = concat(likeliest, mentions.within(titled));
        // Where a table names a regulator beside some figures, those without a name may be of any other.
        boolean open = spoken.isEmpty() || mentions.tablesNameRegulators(titled);
        return Stream.of(spoken, open ? conditions.ruleSets() : spoken, open && unspoken ? EVERY : spoken)
                .flatMap(List::stream);
    }
}
