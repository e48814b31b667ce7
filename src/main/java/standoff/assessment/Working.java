package standoff.assessment;

import java.util.ArrayList;
import java.util.List;
import standoff.project.Kind;
import standoff.rules.ExemptionResult;
import standoff.rules.Step;

/** A titled run of steps: formula, numbers put in, result and clause. */
public record Working(String title, List<Step> steps) {
    /** A row's power, then under each rule set its density, its verdict and each exemption. */
    public static List<Working> ofRow(Assessment assessment, int position) {
        Emission emission = assessment.emission(position);
        if (emission == null) {
            return List.of();
        }
        List<Working> working = new ArrayList<>(List.of(ofPower(emission)));
        for (RuleSetResult ruleSet : assessment.ruleSets()) {
            RowResult row = ruleSet.row(position);
            if (row != null) {
                working.add(ofVerdict(row, assessment.shown(row.verdict())));
                working.addAll(
                        row.basis() == Basis.MEASUREMENT || row.row().target() == null ? List.of() : ofExemptions(row));
            }
        }
        return working;
    }

    public static Working ofPower(Emission emission) {
        return new Working("Power", PowerWorking.steps(emission));
    }

    /** Of the row's own figures, whoever vouches for them. A device's working is {@link #ofRow}. */
    public static Working ofVerdict(RowResult row) {
        return ofVerdict(row, new ShownVerdict(row.verdict(), false));
    }

    private static Working ofVerdict(RowResult row, ShownVerdict verdict) {
        return new Working(row.ruleSet().name(), VerdictWorking.ofRow(row, verdict));
    }

    /** Each exemption of the rule set: its arithmetic, or why it does not apply. */
    public static List<Working> ofExemptions(RowResult row) {
        return (row.row().kind() == Kind.RADIO
                        ? row.ruleSet().exemptions().stream()
                        : row.exemptions().stream().map(ExemptionResult::exemption))
                .map(exemption -> {
                    String reason = exemption.outOfScope(row.exposure());
                    return new Working(
                            row.ruleSet().name() + " · " + exemption.name(),
                            reason == null
                                    ? exemption.working(row.exposure())
                                    : List.of(new Step("Does not apply", "", "", reason, exemption.clause())));
                })
                .toList();
    }

    public static Working ofCombination(RuleSetResult ruleSet, CombinationResult combination) {
        return new Working(ruleSet.ruleSet().name(), VerdictWorking.ofCombination(ruleSet, combination));
    }
}
