package standoff.audit;

import java.util.ArrayList;
import java.util.List;
import standoff.assessment.RowResult;
import standoff.assessment.Working;
import standoff.rules.ExemptionResult;
import standoff.rules.Step;
import standoff.units.Decibels;

/** The right working behind a printed figure, with its numbers put in. */
final class Workings {
    private Workings() {}

    static List<Step> of(PrintedColumn column, RowResult result) {
        Kind kind = column.kind();
        List<Step> steps = new ArrayList<>();
        if (!kind.bound()) {
            Working.ofPower(result.emission()).steps().stream()
                    .filter(step -> !step.title().equals("ERP")
                            || column.unit().endsWith("ERP")
                            || column.family() == Kind.THRESHOLD)
                    .filter(step -> kind != Kind.POWER
                            || !step.title().startsWith("EIRP")
                            || result.row().radiated())
                    .forEach(steps::add);
        }
        if (kind == Kind.GAIN) {
            String dbi = Step.n(result.row().gainDbi());
            return List.of(new Step(
                    "Numeric gain",
                    "10^(G / 10)",
                    "10^(" + dbi + " / 10)",
                    Step.n(Decibels.toFactor(result.row().gainDbi())),
                    ""));
        }
        ExemptionResult exempt = column.exempt(result.exposure());
        if (exempt != null) {
            steps.addAll(exempt.exemption().working(result.exposure()));
        } else if (kind == Kind.FIELD_LIMIT) {
            steps.add(new Step(
                    "Limit at " + result.exposure().frequency(),
                    "",
                    "",
                    Scale.text(Rights.fieldLimit(result, column.unit()), column.unit()),
                    result.ruleSet().citation()));
        } else if (kind.compareTo(Kind.EIRP) > 0) {
            String titles = switch (kind) {
                case DENSITY -> "Power density.*";
                case FIELD -> "Power density.*|Plane.*";
                case LIMIT -> "Limit( at.*)?";
                default -> "(?!Plane).*";
            };
            Working.ofVerdict(result).steps().stream()
                    .filter(step -> step.title().matches(titles))
                    .forEach(steps::add);
        }
        return steps;
    }
}
