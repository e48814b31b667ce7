package standoff.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.units.Figures;
import standoff.units.Texts;

/** A rule under which a low enough power needs no SAR test or field measurement. */
public abstract class Exemption {
    private final String id;
    private final String name;
    private final String clause;
    private final Compared compared;

    Exemption(String id, String name, String clause, Compared compared) {
        this.id = id;
        this.name = name;
        this.clause = clause;
        this.compared = compared;
    }

    public final String id() {
        return id;
    }

    public final String name() {
        return name;
    }

    public final String clause() {
        return clause;
    }

    /** The clause behind this row's threshold. */
    public String clause(Exposure exposure) {
        return clause;
    }

    public final Compared compared() {
        return compared;
    }

    /** Why the exemption does not apply to all of this row, or null if it does. */
    public abstract @Nullable String outOfScope(Exposure exposure);

    /** The threshold for a row in scope. */
    public abstract Threshold threshold(Exposure exposure);

    /** How the threshold comes about. */
    abstract List<Step> thresholdWorking(Exposure exposure, Threshold threshold);

    /** What of the regulator's table these rows in scope rest on. */
    public Excerpt excerpt(List<Exposure> exposures) {
        List<String> levels = exposures.stream()
                .map(exposure -> Step.n(threshold(exposure).milliwatts()) + " mW")
                .distinct()
                .toList();
        return Excerpt.inWords("The threshold is " + Texts.list(levels)
                + (levels.size() > 1 ? ", by frequency as the results show." : "."));
    }

    /** The clause that this row's threshold rests on, if it has not been checked against the regulator's document. */
    public @Nullable String unchecked(Exposure exposure) {
        return null;
    }

    /** Whether the regulator prints its thresholds as a grid of frequencies and distances. */
    public boolean tabulated() {
        return false;
    }

    /** The distances under 20 cm at which moving away can turn a pass into something else. */
    public List<Double> stepsCm() {
        return List.of();
    }

    /** The outcome for a row in scope. */
    public ExemptionResult check(Exposure exposure) {
        double power = compared.milliwatts(exposure);
        Threshold threshold = threshold(exposure);
        return new ExemptionResult(this, power, threshold, Figures.atMost(power, threshold.milliwatts()), null);
    }

    /** The arithmetic for a row in scope, ending in the outcome. */
    public final List<Step> working(Exposure exposure) {
        ExemptionResult result = check(exposure);
        List<Step> steps = new ArrayList<>(thresholdWorking(exposure, result.threshold()));
        if (Double.isNaN(result.powerMw())) {
            steps.add(new Step(
                    "Not met",
                    "",
                    "",
                    "The conducted power P is not known without the antenna gain.",
                    clause(exposure)));
            return steps;
        }
        String numbers = compared.with(Step.n(exposure.powerMw()), Step.n(exposure.erpMw()), Step.n(exposure.eirpMw()));
        steps.add(new Step(
                "Compared power",
                compared.symbol(),
                numbers.contains("(") ? numbers : "",
                Step.n(result.powerMw()) + " mW",
                ""));
        steps.addAll(outcomeWorking(exposure, result));
        return steps;
    }

    List<Step> outcomeWorking(Exposure exposure, ExemptionResult result) {
        String comparison = Step.n(result.powerMw()) + " mW " + (result.met() ? "≤ " : "> ")
                + Step.n(result.threshold().milliwatts()) + " mW";
        return List.of(new Step(result.met() ? "Met" : "Not met", "", "", comparison, clause(exposure)));
    }

    static Step thresholdStep(String formula, String numbers, Threshold threshold) {
        return new Step(
                "Threshold at " + Figures.brief(threshold.frequencyMhz(), 7) + " MHz",
                formula,
                numbers,
                Step.n(threshold.milliwatts()) + " mW",
                "");
    }

    /** NaN out of its scope. */
    public double thresholdMw(Exposure exposure) {
        return outOfScope(exposure) == null ? threshold(exposure).milliwatts() : Double.NaN;
    }
}
