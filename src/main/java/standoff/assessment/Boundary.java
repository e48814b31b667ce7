package standoff.assessment;

import java.util.List;
import standoff.project.Device;
import standoff.project.Tier;
import standoff.rules.RuleSet;

/**
 * How close people of one tier may come, under one rule set.
 *
 * @param limitCm where the power density reaches the limit; NaN where no density says. Under 20 cm it is no permission.
 * @param passesFromCm the project's distance from which every greater one passes, by whatever decides there; 0 if even
 *     touching does, and NaN if none does. Rows with a distance of their own stay where they are, unless all have one.
 */
public record Boundary(RuleSet ruleSet, Tier tier, double limitCm, double passesFromCm) {
    /** For a complete assessment. It takes a few dozen evaluations of every row. */
    public static Boundary of(Assessment assessment, RuleSet ruleSet, Tier tier) {
        Assessment alone = under(assessment, ruleSet, tier);
        List<Integer> moved = moved(alone);
        Answer closest = Answers.closest(alone, moved);
        double cm = closest.applicable() ? closest.value() : closest.text().equals(Answers.ANY) ? 0 : Double.NaN;
        boolean passes = !Double.isNaN(cm)
                && alone.after(Lever.DISTANCE.set(alone.device(), moved, cm)).verdict() == Verdict.PASS;
        return new Boundary(ruleSet, tier, alone.ruleSets().get(0).minDistanceCm(), passes ? cm : Double.NaN);
    }

    /** {@link #limitCm} alone, which takes one evaluation at most. */
    public static double limitCm(Assessment assessment, RuleSetResult result, Tier tier) {
        return (tier == assessment.device().conditions().tier()
                        ? result
                        : under(assessment, result.ruleSet(), tier).ruleSets().get(0))
                .minDistanceCm();
    }

    /** The rows that move with the person. */
    static List<Integer> moved(Assessment assessment) {
        List<Integer> all = assessment.counting();
        List<Integer> following = all.stream()
                .filter(row -> assessment.row(row).distance() == null)
                .toList();
        return following.isEmpty() ? all : following;
    }

    static Assessment under(Assessment assessment, RuleSet ruleSet, Tier tier) {
        Device device = assessment.device();
        return assessment.after(
                device.withConditions(device.conditions().withTier(tier).withRuleSets(List.of(ruleSet.id()))));
    }
}
