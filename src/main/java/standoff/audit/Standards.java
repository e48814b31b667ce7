package standoff.audit;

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
        return known.computeIfAbsent(List.of(section, label, unspoken), key -> {
            boolean ours = reading.ownExport();
            boolean limb = !ours
                    && (label.is(Cue.LIMB)
                            || mentions.speaksOf(Cue.LIMB)
                            || (unspoken && !mentions.speaksOf(Cue.HEAD_OR_BODY)));
            List<Tier> tiers = ours
                    ? List.of(conditions.tier())
                    : RuleMentions.tierOf(label, section)
                            .map(List::of)
                            .orElseGet(() -> Stream.concat(Stream.of(conditions.tier()), mentions.tiers(section))
                                    .distinct()
                                    .toList());
            List<String> ids = ruleSets(section, label, unspoken).distinct().toList();
            List<Boolean> editions = ours ? List.of(false) : mentions.editions(section);
            return Stream.of(conditions, conditions.withExtremity(limb || conditions.extremity()))
                    .flatMap(each -> tiers.stream().map(each::withTier))
                    .flatMap(each -> ids.stream().map(id -> each.withRuleSets(List.of(id))))
                    .flatMap(each -> editions.stream()
                            .map(earlier -> new Standard(
                                    each,
                                    earlier
                                            && !RuleSets.byId(each.ruleSets().get(0))
                                                    .withdrawnExemptions()
                                                    .isEmpty())))
                    .distinct()
                    .toList();
        });
    }

    private Stream<String> ruleSets(Section section, ResultLabel label, boolean unspoken) {
        List<Section> around = section.outwards();
        Section titled = around.stream()
                .filter(each -> !(reading.ownExport() && OwnExport.namesACombination(each)))
                .filter(each -> !RuleMentions.inTitle(each).isEmpty())
                .findFirst()
                .orElse(around.get(around.size() - 1));
        List<String> named = label.ruleSets().isEmpty() ? RuleMentions.inTitle(titled) : label.ruleSets();
        if (reading.ownExport()) {
            return named.isEmpty() && !reading.statedRuleSets().isEmpty()
                    ? reading.statedRuleSets().stream()
                    : (named.isEmpty() ? conditions.ruleSets() : named).stream().limit(1);
        }
        if (chosen) {
            List<String> both =
                    conditions.ruleSets().stream().filter(named::contains).toList();
            return (!both.isEmpty() ? both : label.ruleSets().isEmpty() ? conditions.ruleSets() : named).stream();
        }
        List<String> cited = Stream.concat(reading.citations().at(section).stream(), reading.statedRuleSets().stream())
                .toList();
        Stream<String> likeliest =
                Stream.concat(cited.stream().filter(id -> named.isEmpty() || named.contains(id)), named.stream());
        if (!label.ruleSets().isEmpty()) {
            return likeliest;
        }
        List<String> spoken =
                Stream.concat(likeliest, mentions.within(titled).stream()).toList();
        // Where a table names a regulator beside some figures, those without a name may be of any other.
        boolean open = spoken.isEmpty() || mentions.tablesNameRegulators(titled);
        return Stream.of(spoken, open ? conditions.ruleSets() : spoken, open && unspoken ? EVERY : spoken)
                .flatMap(List::stream);
    }
}
