package standoff.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import standoff.project.Conditions;
import standoff.project.Row;
import standoff.rules.RuleSet;

/**
 * A band that radiates more than its service cap allows. That changes no exposure verdict.
 *
 * @param under the chosen rule sets that it concerns: those whose cap it is, or with a cap of its own, all that count the row
 */
public record OverCap(String name, List<RuleSet> under) {
    /** In the table's order. */
    public static List<OverCap> of(Assessment assessment) {
        Conditions conditions = assessment.device().conditions();
        List<OverCap> over = new ArrayList<>();
        for (int position : assessment.counting()) {
            Emission emission = Objects.requireNonNull(assessment.emission(position));
            Row row = emission.row();
            RowCap.of(row, conditions)
                    .filter(cap -> cap.exceededBy(emission))
                    .ifPresent(cap -> over.add(new OverCap(
                            row.name(),
                            assessment.ruleSets().stream()
                                    .filter(result -> result.counts(position))
                                    .map(RuleSetResult::ruleSet)
                                    .filter(rules -> cap.entry() == null
                                            || rules.serviceCap(row, conditions.deviceClass()) != null)
                                    .toList())));
        }
        return over;
    }
}
