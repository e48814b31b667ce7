package standoff.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import standoff.assessment.RowResult;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.project.Tier;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.Figures;
import standoff.units.FrequencyRange;

/** The limits and thresholds that a lab may have taken for the right one. */
final class OtherLimits {
    private final PrintedFigure figure;
    private final Exposure exposure;
    private final List<Mistake> mistakes = new ArrayList<>();

    private OtherLimits(PrintedFigure figure) {
        this.figure = figure;
        this.exposure = figure.result.exposure();
    }

    /** Those of the other tier, the other rule sets and editions, the band's other edge, and the flat parts of the table. */
    static List<Mistake> of(PrintedFigure figure) {
        OtherLimits others = new OtherLimits(figure);
        if (figure.column.family() == Kind.THRESHOLD) {
            others.thresholds();
        } else {
            others.limits();
        }
        return others.mistakes;
    }

    private void add(double factor, String detail) {
        mistakes.add(new Mistake(Cause.WRONG_LIMIT, Errors.inLimit(factor), "it is the " + detail));
    }

    private void thresholds() {
        ExemptionResult own = figure.column.exempt(exposure);
        if (own == null) {
            return;
        }
        double right = own.threshold().milliwatts();
        RuleSets.ALL.stream()
                .flatMap(rules -> Stream.concat(rules.exemptions().stream(), rules.withdrawnExemptions().stream()))
                .forEach(other -> add(
                        Exemptions.at(other, exposure, exposure.frequency(), exposure.distanceCm()) / right,
                        "threshold of " + other.clause()));
        add(2.5, "threshold for a limb");
        for (double mhz : edges()) {
            add(
                    Exemptions.at(own.exemption(), exposure, FrequencyRange.ofMhz(mhz, mhz), exposure.distanceCm())
                            / right,
                    "threshold at " + Figures.plain(mhz) + " MHz, which is not the band's strictest frequency");
        }
        for (int mm = 5; mm <= 50; mm += 5) {
            add(
                    Exemptions.at(own.exemption(), exposure, exposure.frequency(), mm / 10.0) / right,
                    "threshold at " + mm + " mm");
        }
    }

    private double[] edges() {
        return new double[] {
            exposure.frequency().highMhz(), exposure.frequency().lowMhz()
        };
    }

    private void limits() {
        RuleSet own = figure.result.ruleSet();
        Stream.concat(Stream.of(own), RuleSets.ALL.stream()).distinct().forEach(rules -> {
            for (Tier tier : Tier.values()) {
                limit(rules, tier, exposure.frequency(), rules.name() + " " + Keys.of(tier) + " limit");
            }
            for (double mhz : rules.equals(own) ? edges() : new double[0]) {
                limit(
                        rules,
                        exposure.tier(),
                        FrequencyRange.ofMhz(mhz, mhz),
                        "limit at " + Figures.plain(mhz) + " MHz, which is not the band's strictest frequency");
            }
        });
        own.limits(exposure.tier()).density().pieces().stream()
                .filter(piece -> piece.formula().constant())
                .forEach(piece -> {
                    double middle =
                            Math.sqrt(piece.span().lowMhz() * piece.span().highMhz());
                    limit(
                            own,
                            exposure.tier(),
                            FrequencyRange.ofMhz(middle, middle),
                            "limit for " + piece.span() + " MHz");
                });
    }

    private void limit(RuleSet rules, Tier tier, FrequencyRange range, String detail) {
        RowResult other = new Standard(
                        figure.column.standard().conditions().withTier(tier).withRuleSets(List.of(rules.id())), false)
                .judge(figure.result.row().with(Column.FREQUENCY, range));
        add(
                figure.column.family() == Kind.LIMIT
                        ? other.limitWm2() / figure.result.limitWm2()
                        : Math.pow(
                                Rights.fieldLimit(other, figure.unit) / Rights.fieldLimit(figure.result, figure.unit),
                                2),
                detail);
    }

    /** For a printed limit that is none of the others: the frequency nearest the row's at which it would hold, if there is one. */
    static String frequencyOf(PrintedFigure figure) {
        RowResult result = figure.result;
        double wanted = result.ruleSet().units().density(figure.linear());
        return result.ruleSet().limits(result.exposure().tier()).density().pieces().stream()
                .flatMap(piece -> {
                    // Each entry is a power of f, so it is a straight line in logarithms.
                    double low = piece.span().lowMhz();
                    double high = piece.span().highMhz();
                    double along = Math.log(wanted / piece.formula().at(low))
                            / Math.log(
                                    piece.formula().at(high) / piece.formula().at(low));
                    return along >= 0 && along <= 1 ? Stream.of(low * Math.pow(high / low, along)) : Stream.empty();
                })
                .min(Comparator.comparingDouble(mhz -> Math.abs(Math.log(mhz / result.frequencyMhz()))))
                .map(mhz -> "it is the limit at about " + Figures.brief(mhz, 3) + " MHz")
                .orElse("");
    }
}
