package standoff.assessment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import standoff.project.Tier;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.rules.RuleSet;
import standoff.units.Figures;
import standoff.units.ReportUnits;
import standoff.units.Sizes;

/**
 * The answer under one rule set, as a card or a summary table gives it.
 *
 * @param usage how much the deciding row or combination uses of its limit or threshold
 * @param figures three labelled figures, with their units
 * @param cause the modes that decide
 * @param remark what is due, which exemption holds, or what the manual must state; may be empty
 * @param rows the positions of the modes that decide
 */
public record Summary(
        RuleSet ruleSet,
        ShownVerdict verdict,
        double usage,
        List<Figure> figures,
        String cause,
        String remark,
        List<Integer> rows) {
    private static final int MOST_NAMED = 6;
    /** Opens the remark where that is so. */
    public static final String ASSUMED = "Any LTE band is assumed to pair with any NR band.";

    /** A figure with its label. */
    public record Figure(String label, String text) {}

    public static List<Summary> of(Assessment assessment) {
        return assessment.summaries();
    }

    public static Summary of(Assessment assessment, RuleSetResult result) {
        Summary summary = ofDeciding(assessment, result);
        String assumed = (assessment.assumedToPair().isEmpty() ? "" : ASSUMED + " ")
                + (assessment.device().conditions().tier() == Tier.OCCUPATIONAL
                                && !result.ruleSet().knowsOccupationalLevels()
                        ? "Held to the public levels. "
                        : "");
        return assumed.isEmpty() || !assessment.complete()
                ? summary
                : new Summary(
                        summary.ruleSet,
                        summary.verdict,
                        summary.usage,
                        summary.figures,
                        summary.cause,
                        (assumed + summary.remark).strip(),
                        summary.rows);
    }

    private static Summary ofDeciding(Assessment assessment, RuleSetResult result) {
        if (result.verdict() == Verdict.INCOMPLETE) {
            String problem =
                    assessment.problems().findFirst().map(Problem::toString).orElse("");
            return new Summary(
                    result.ruleSet(),
                    assessment.shown(Verdict.INCOMPLETE),
                    Double.NaN,
                    limitFigures(Double.NaN, Double.NaN),
                    problem,
                    "",
                    List.of());
        }
        int position = decidingRow(result);
        RowResult row = position < 0 ? null : result.row(position);
        CombinationResult combination = result.combinations().stream()
                .filter(c -> (c.parts().size() > 1 || (c.together() && row == null)) && c.verdict() == result.verdict())
                .max(Comparator.comparingDouble(c -> ranked(c.usage())))
                .orElse(null);
        boolean rowDecides = row != null
                && (combination == null
                        || row.verdict() == Verdict.NEEDS_EVALUATION
                        || (row.verdict() == Verdict.FAIL && row.basis() == Basis.MEASUREMENT)
                        || ranked(row.usage()) > ranked(combination.usage()));
        return rowDecides
                ? ofRow(assessment, result, requireNonNull(row), position)
                : ofCombination(assessment, result, requireNonNull(combination));
    }

    /** A case with figures comes before one with none. */
    private static double ranked(double usage) {
        return Double.isNaN(usage) ? -0.5 : usage;
    }

    /** Of the rows with the rule set's verdict, the one that uses most; −1 if only a combination has that verdict. */
    private static int decidingRow(RuleSetResult result) {
        int deciding = -1;
        double most = -1;
        for (int i = 0; i < result.device().rows().size(); i++) {
            RowResult row = result.row(i);
            if (row != null && row.verdict() == result.verdict() && ranked(row.usage()) > most) {
                deciding = i;
                most = ranked(row.usage());
            }
        }
        return deciding;
    }

    private static Summary ofRow(Assessment assessment, RuleSetResult result, RowResult row, int position) {
        String cause = "Worst case: " + row.row().name();
        if (row.footing() instanceof Measured measured && !row.turnsOnExemption()) {
            return new Summary(
                    result.ruleSet(),
                    assessment.shown(row.verdict()),
                    row.usage(),
                    List.of(
                            new Figure(
                                    "Measured",
                                    Figures.withUnit(Figures.significant(measured.value(), 3), measured.unit())),
                            new Figure("Limit", Figures.withUnit(Figures.brief(measured.limit(), 3), measured.unit())),
                            margin(row.usage())),
                    cause + " · " + measured.held().column().title(),
                    measured.held().scaleDb() > 0
                            ? "Scaled up by " + Figures.fixed(measured.held().scaleDb(), 2) + " dB to the row's power."
                            : "",
                    List.of(position));
        }
        if (row.basis() == Basis.AT_MOST) {
            ReportUnits units = result.ruleSet().units();
            return new Summary(
                    result.ruleSet(),
                    assessment.shown(row.verdict()),
                    Double.NaN,
                    List.of(
                            new Figure(
                                    "At most",
                                    Figures.withUnit(
                                            Figures.significant(
                                                    units.density(row.emission().densityWm2()), 3),
                                            units.densityUnit())),
                            new Figure(
                                    "Limit",
                                    Figures.withUnit(
                                            Figures.brief(units.density(row.limitWm2()), 3), units.densityUnit())),
                            margin(Double.NaN)),
                    cause,
                    row.reason(),
                    List.of(position));
        }
        if (!row.turnsOnExemption()) {
            return new Summary(
                    result.ruleSet(),
                    assessment.shown(row.verdict()),
                    row.usage(),
                    limitFigures(row.usage(), result.minDistanceCm()),
                    cause
                            + (assessment.index().radios().size() > 1
                                            || !assessment.pairing().isEmpty()
                                    ? " alone"
                                    : ""),
                    manualRemark(assessment, result),
                    List.of(position));
        }
        ExemptionResult exemption = Double.isNaN(row.usage()) ? null : row.exemption();
        if (exemption == null) {
            return new Summary(
                    result.ruleSet(),
                    assessment.shown(row.verdict()),
                    Double.NaN,
                    thresholdFigures(Double.NaN, Double.NaN, Double.NaN),
                    cause,
                    row.reason(),
                    List.of(position));
        }
        ExemptionResult.Rounded rounded = exemption.rounded();
        String rule = exemption.exemption().name()
                + (rounded == null
                        ? ""
                        : ", value " + Figures.fixed(rounded.value(), 1) + " against " + rounded.limit());
        return new Summary(
                result.ruleSet(),
                assessment.shown(row.verdict()),
                row.usage(),
                thresholdFigures(exemption.powerMw(), exemption.threshold().milliwatts(), row.usage()),
                cause + " · " + rule,
                exemption.met()
                        ? exempt(assessment) + " under " + exemption.exemption().clause(row.exposure()) + "."
                        : row.reason(),
                List.of(position));
    }

    private static Summary ofCombination(Assessment assessment, RuleSetResult result, CombinationResult combination) {
        List<Integer> rows =
                combination.parts().stream().map(CombinationResult.Part::row).toList();
        Set<Integer> largest = combination.parts().stream()
                .sorted(Comparator.comparingDouble(part -> -part.share()))
                .limit(MOST_NAMED)
                .map(CombinationResult.Part::row)
                .collect(toSet());
        String names = rows.stream()
                .filter(largest::contains)
                .map(i -> assessment.device().rows().get(i).name())
                .collect(joining(" + "));
        String cause =
                "Worst case: " + names + (rows.size() > MOST_NAMED ? " + " + (rows.size() - MOST_NAMED) + " more" : "");
        double usage = combination.usage();
        List<Figure> figures = limitFigures(usage, result.minDistanceCm());
        String remark = manualRemark(assessment, result);
        if (combination.passesOnTotalPower()) {
            figures = thresholdFigures(
                    combination.totalPowerMw(), result.ruleSet().totalPowerExemptionMw(), usage);
            remark = exempt(assessment) + " on the radios' total power.";
        } else if (combination.verdict() != Verdict.FAIL && (!combination.ofDensities() || Double.isNaN(usage))) {
            figures = List.of(
                    new Figure("Sum of shares", Figures.withUnit(Figures.percent(usage), "%")),
                    margin(usage),
                    new Figure("Evaluated at", assessment.evaluatedDistance()));
            remark = combination.verdict() == Verdict.PASS && combination.holdsExemptShare()
                    ? (rows.stream().anyMatch(i -> requireNonNull(result.row(i)).basis() == Basis.MEASUREMENT)
                                    ? "Measured and exempt shares are added"
                                    : exempt(assessment) + " together")
                            + " under " + result.ruleSet().sumClause() + "."
                    : combination.reason();
        }
        return new Summary(
                result.ruleSet(), assessment.shown(combination.verdict()), usage, figures, cause, remark, rows);
    }

    private static String exempt(Assessment assessment) {
        return assessment.device().confirmed() ? "Exempt" : "As read, exempt";
    }

    /** A distance under 20 cm is where the limit is reached, not permission to come that close. */
    private static String manualRemark(Assessment assessment, RuleSetResult result) {
        boolean needed = result.minDistanceCm() < Exposure.MOBILE_CM && result.verdict() == Verdict.PASS;
        return needed ? "The manual must still state " + assessment.evaluatedDistance() + "." : "";
    }

    private static List<Figure> limitFigures(double usage, double distanceCm) {
        return List.of(
                new Figure("Of the limit", Figures.withUnit(Figures.percent(usage), "%")),
                margin(usage),
                new Figure(
                        "Limit reached at",
                        distanceCm == 0
                                ? "No distance"
                                : distanceCm < 100 ? Figures.distanceUp(distanceCm) : Sizes.distanceUp(distanceCm)));
    }

    private static List<Figure> thresholdFigures(double powerMw, double thresholdMw, double usage) {
        return List.of(new Figure("Power", power(powerMw)), new Figure("Threshold", power(thresholdMw)), margin(usage));
    }

    private static String power(double mw) {
        return mw >= 1000 ? Sizes.power(mw) : Figures.withUnit(Figures.significant(mw, 3), "mW");
    }

    private static Figure margin(double usage) {
        return new Figure("Margin", Figures.signedMargin(usage));
    }

    /** The whole summary as sentences. */
    @Override
    public String toString() {
        String numbers = figures.stream()
                .filter(f -> !f.text().equals(Figures.NONE))
                .map(f -> f.label() + " " + f.text() + ". ")
                .collect(joining());
        return (ruleSet.name() + ": " + verdict.word() + ". " + numbers + cause + (cause.endsWith(".") ? " " : ". ")
                        + remark)
                .strip();
    }
}
