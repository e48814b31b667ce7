package standoff.audit;

import java.util.List;
import standoff.assessment.Emission;
import standoff.assessment.RowResult;
import standoff.project.Conditions;
import standoff.project.Row;
import standoff.rules.Exemption;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;

/**
 * What a printed figure is held to.
 *
 * @param conditions with one rule set
 * @param withdrawn whether it is the edition before the rule set's own
 */
record Standard(Conditions conditions, boolean withdrawn) {
    RuleSet ruleSet() {
        return RuleSets.byId(id());
    }

    String id() {
        return conditions.ruleSets().get(0);
    }

    List<Exemption> exemptions() {
        return withdrawn ? ruleSet().withdrawnExemptions() : ruleSet().exemptions();
    }

    RowResult judge(Row row) {
        return RowResult.of(Emission.of(row, conditions), ruleSet());
    }

    Standard inEdition(boolean earlier) {
        return new Standard(
                conditions, earlier && !ruleSet().withdrawnExemptions().isEmpty());
    }
}
