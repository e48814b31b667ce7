package standoff.audit;

import org.jspecify.annotations.Nullable;
import standoff.assessment.Emission;
import standoff.assessment.RowResult;
import standoff.files.table.Header;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Row;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.Distance;

/**
 * A column of printed results, and what it is held to.
 *
 * @param conditions with one rule set
 * @param at the distance that its header names, which then holds for every row
 */
record PrintedColumn(
        int index,
        Quantity quantity,
        Header header,
        String unit,
        Conditions conditions,
        @Nullable Distance at) {
    RuleSet ruleSet() {
        return RuleSets.byId(conditions.ruleSets().get(0));
    }

    RowResult judge(Row row) {
        return RowResult.of(Emission.of(at == null ? row : row.with(Column.DISTANCE, at), conditions), ruleSet());
    }

    PrintedColumn in(String otherUnit) {
        return new PrintedColumn(index, quantity, header, otherUnit, conditions, at);
    }

    PrintedColumn under(Conditions other) {
        return new PrintedColumn(index, quantity, header, unit, other, at);
    }
}
