package standoff.rules;

import static java.util.stream.Collectors.joining;

import java.util.List;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** The rule sets that Standoff knows. */
public final class RuleSets {
    public static final List<RuleSet> ALL = List.of(
            new Fcc(), new Ised(), new FccV06(), new Icnirp1998(), new Icnirp2020(), new Australia(), new Japan());

    private RuleSets() {}

    /** The rule set with this id, in either letter case. */
    public static RuleSet byId(String id) {
        for (RuleSet ruleSet : ALL) {
            if (ruleSet.id().equalsIgnoreCase(id.strip())) {
                return ruleSet;
            }
        }
        throw new BadValueException(Texts.quoted(id) + " is not a rule set; choose from "
                + ALL.stream().map(RuleSet::id).collect(joining(", ")));
    }
}
