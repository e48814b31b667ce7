package standoff.assessment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static standoff.rules.Step.n;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.rules.Formula;
import standoff.rules.Limit;
import standoff.rules.RuleSet;
import standoff.rules.Share;
import standoff.rules.Step;
import standoff.units.Figures;
import standoff.units.ReportUnits;

/** The steps from an EIRP to a verdict, in the rule set's own units. */
final class VerdictWorking {
    private static final String OET_65 = "OET Bulletin 65";
    private static final int MOST_TERMS = 40;

    private VerdictWorking() {}

    static List<Step> ofRow(RowResult row, ShownVerdict verdict) {
        List<Step> steps = new ArrayList<>(row.row().hasMeasurement() ? MeasurementWorking.steps(row) : List.of());
        if (row.basis() == Basis.MEASUREMENT
                || (row.row().hasMeasurement() && Double.isNaN(row.exposure().eirpMw()) && row.exemptShare() == null)) {
            steps.add(new Step(verdict.word(), "", "", outcome(row), ""));
            return steps;
        }
        Emission emission = row.emission();
        ReportUnits units = row.ruleSet().units();
        String unit = " " + units.densityUnit();
        boolean reflects = emission.reflection() != 1;
        String source = reflects ? "F·EIRP" : "EIRP";
        String eirp = (reflects ? n(emission.reflection()) + " × " : "")
                + n(units.power(row.exposure().eirpMw())) + " " + units.powerUnit();
        String density = n(units.density(emission.densityWm2()));
        String aside = row.basis().usesRatio() ? "" : row.basis() == Basis.AT_MOST ? ", at most" : ", for information";
        if (emission.calculation() instanceof Aperture dish) {
            steps.addAll(ApertureWorking.steps(emission, dish, units));
        } else if (row.exposure().distanceCm() > 0) {
            steps.add(new Step(
                    "Power density" + aside,
                    "S = " + source + " / (4πR²)",
                    eirp + " / (4π × (" + n(units.distance(row.exposure().distanceCm())) + " " + units.distanceUnit()
                            + ")²)",
                    density + unit,
                    OET_65));
            steps.add(new Step(
                    "Plane-wave fields",
                    "",
                    "",
                    "E = √(377 × " + n(emission.densityWm2()) + " W/m²) = " + n(emission.electricField())
                            + " V/m; H = E / 377 = " + n(emission.magneticField()) + " A/m",
                    ""));
        }
        Limit limit = row.limit();
        if (limit == null) {
            steps.add(new Step(
                    "Limit",
                    "",
                    "",
                    "No power-density limit covers " + row.exposure().frequency() + ".",
                    row.ruleSet().citation()));
        } else {
            Formula formula = limit.formula();
            steps.add(new Step(
                    "Limit at " + Figures.brief(limit.frequencyMhz(), 7) + " MHz",
                    formula.constant() ? "" : formula.toString(),
                    formula.constant() ? "" : formula.with(limit.frequencyMhz()),
                    n(limit.value()) + unit,
                    row.ruleSet().citation()));
        }
        if (limit != null && row.basis().usesRatio()) {
            String most = n(limit.value());
            String peak = row.peakFactor() > 1
                    ? n(row.ruleSet().peakOverLimit()) + " × " + n(row.row().dutyFactor()) + " × " + most
                    : most;
            if (row.ruleSet().comparesField() && Double.isFinite(row.electricLimit())) {
                steps.add(new Step(
                        "Electric field, for information",
                        "E = √(377·S)",
                        "√(377 × " + n(emission.densityWm2()) + ")",
                        n(emission.electricField()) + " V/m, against " + n(row.electricLimit()) + " V/m",
                        ""));
            }
            steps.add(
                    row.peakFactor() > 1
                            ? new Step(
                                    "Ratio of the pulse, which is the larger",
                                    "S / (" + n(row.ruleSet().peakOverLimit()) + "·duty·limit)",
                                    density + " / (" + peak + ")",
                                    Figures.ratio(row.ratio()),
                                    row.ruleSet().citation())
                            : new Step("Ratio", "S / limit", density + " / " + most, Figures.ratio(row.ratio()), ""));
            if (row.peakFactor() == 1) {
                steps.add(new Step(
                        "Margin", "limit − S", most + " − " + density, n(units.density(row.marginWm2())) + unit, ""));
            }
            steps.add(new Step(
                    "Margin in dB",
                    row.peakFactor() > 1 ? "−10·log(ratio)" : "10·log(limit / S)",
                    "10 × log(" + peak + " / " + density + ")",
                    Figures.marginDb(row.ratio()) + " dB",
                    ""));
            steps.add(new Step(
                    "Limit reached at",
                    emission.dish().isPresent() ? "" : "√(" + source + " / (4π·limit))",
                    emission.dish().isPresent() ? "" : "√(" + eirp + " / (4π × " + peak + "))",
                    units.distanceUp(row.minDistanceCm()) + " " + units.distanceUnit(),
                    ""));
        }
        Share share = row.exemptShare();
        if (share != null) {
            steps.add(new Step(
                    "Share in a sum",
                    share.formula(),
                    share.perMw() == 0 ? "" : n(share.from().powerMw()) + " mW × " + n(share.perMw()) + " / mW",
                    Figures.ratio(share.value()),
                    row.ruleSet().sumClause()));
        }
        steps.add(new Step(verdict.word(), "", "", outcome(row), ""));
        return steps;
    }

    private static String outcome(RowResult row) {
        if (row.basis() == Basis.MEASUREMENT && row.verdict() != Verdict.NEEDS_EVALUATION) {
            return "The measurement is " + (row.verdict() == Verdict.PASS ? "within" : "over") + " its limit.";
        }
        if (row.verdict() != Verdict.PASS) {
            return row.verdict() == Verdict.FAIL ? "The ratio is above 1, whatever an exemption says." : row.reason();
        }
        ExemptionResult exemption = row.exemption();
        String exempt = exemption == null
                ? ""
                : exemption.exemption().name() + " is met ("
                        + exemption.exemption().clause(row.exposure()) + ").";
        if (!row.basis().usesRatio()) {
            return exempt;
        }
        boolean close = row.minDistanceCm() < Exposure.MOBILE_CM;
        return ("The ratio is at most 1. " + (close ? "The manual must still state the distance evaluated. " : "")
                        + exempt)
                .strip();
    }

    static List<Step> ofCombination(RuleSetResult result, CombinationResult combination) {
        if (combination.verdict() == Verdict.INCOMPLETE || combination.parts().isEmpty()) {
            return List.of(new Step("No sum", "", "", "A member is incomplete, or none transmits.", ""));
        }
        RuleSet ruleSet = result.ruleSet();
        ReportUnits units = ruleSet.units();
        List<Step> steps = new ArrayList<>();
        combination.parts().stream()
                .limit(MOST_TERMS)
                .forEach(part -> steps.add(share(requireNonNull(result.row(part.row())), part.share())));
        steps.add(
                Double.isNaN(combination.sum())
                        ? new Step("Sum", "", "", "There is none, since a mode has no share.", ruleSet.sumClause())
                        : new Step(
                                "Sum",
                                "Σ share",
                                terms(combination.parts().stream()
                                        .map(part -> n(part.share()))
                                        .toList()),
                                Figures.ratio(combination.sum()),
                                ruleSet.sumClause()));
        if (combination.densitySum() > 0 && combination.densitySum() != combination.sum()) {
            steps.add(new Step(
                    "Power-density shares alone",
                    "Σ largest ratio",
                    terms(combination, tally -> n(tally.density())),
                    Figures.ratio(combination.densitySum()),
                    ""));
        }
        if (combination.passesOnTotalPower()) {
            steps.add(new Step(
                    "Total power",
                    "Σ largest P",
                    terms(combination, tally -> n(tally.powerMw())),
                    n(combination.totalPowerMw()) + " mW, under " + n(ruleSet.totalPowerExemptionMw()) + " mW",
                    ""));
        }
        if (combination.holdsDish() && !Double.isNaN(combination.minDistanceCm())) {
            steps.add(new Step(
                    "The sum comes down to 1 at",
                    "",
                    "",
                    units.distanceUp(combination.minDistanceCm()) + " " + units.distanceUnit(),
                    ""));
        } else if (!combination.holdsExemptShare() && !Double.isNaN(combination.sum() + combination.minDistanceCm())) {
            steps.add(new Step(
                    "Limit reached at",
                    "√(Σ distance²)",
                    "√(" + terms(combination, tally -> n(units.distance(Math.sqrt(tally.distanceSquared()))) + "²")
                            + ")",
                    units.distanceUp(combination.minDistanceCm()) + " " + units.distanceUnit(),
                    ""));
        }
        steps.add(new Step(
                new ShownVerdict(combination.verdict(), !result.device().confirmed()).word(),
                "",
                "",
                outcome(combination),
                ""));
        return steps;
    }

    private static String outcome(CombinationResult combination) {
        if (combination.verdict() != Verdict.PASS) {
            return combination.verdict() == Verdict.FAIL
                    ? (Figures.atMost(combination.densitySum(), 1)
                            ? "A mode in it fails on its own."
                            : "The power-density shares exceed 1.")
                    : combination.reason();
        }
        if (combination.passesOnTotalPower() || !combination.together()) {
            return !combination.together() ? "Every mode passes." : "The total power is exempt.";
        }
        boolean close = !combination.holdsExemptShare() && combination.minDistanceCm() < Exposure.MOBILE_CM;
        return "Every mode passes and the sum is at most 1."
                + (close ? " The manual must still state the distance evaluated." : "");
    }

    private static Step share(RowResult row, double share) {
        String name = row.row().name();
        if (row.footing() instanceof Measured measured) {
            return MeasurementWorking.share(
                    name, measured, share == measured.share() ? measured.limit() : measured.generalLimit());
        }
        Share exempt = row.exemptShare();
        if (!row.basis().usesRatio()) {
            return exempt == null
                    ? new Step(name, "", "", "This mode has no share.", "")
                    : new Step(
                            name,
                            exempt.formula(),
                            "",
                            n(share),
                            exempt.from().exemption().clause(row.exposure()));
        }
        double density = row.ruleSet().units().density(row.emission().densityWm2());
        return new Step(
                name,
                share == row.ratio() ? "S / limit" : "S / general-tier limit",
                n(density) + " / " + n(density / share),
                n(share),
                "");
    }

    private static String terms(CombinationResult combination, Function<Tally, String> term) {
        return terms(combination.members().stream()
                .map(member -> term.apply(member.tally()))
                .toList());
    }

    private static String terms(List<String> terms) {
        return terms.stream().limit(MOST_TERMS).collect(joining(" + "))
                + (terms.size() > MOST_TERMS ? " + … (" + terms.size() + " terms)" : "");
    }
}
