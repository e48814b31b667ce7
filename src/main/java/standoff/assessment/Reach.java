package standoff.assessment;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import standoff.project.Tier;
import standoff.rules.Exposure;
import standoff.rules.RuleSet;

/**
 * The verdict at each distance from 20 cm on, for one tier. Closer than that it says nothing.
 *
 * @param failsToCm 20 if it does not fail there, and infinite if it fails at any distance
 * @param between the verdict from there to where it passes
 * @param passesFromCm at least 20; infinite if no distance passes
 * @param limitCm as in {@link Boundary}
 */
public record Reach(double failsToCm, Verdict between, double passesFromCm, double limitCm) {
    private static final double NEAR_CM = Exposure.MOBILE_CM;

    /** Distances that share a verdict, from the first up to the second. */
    public record Stretch(double fromCm, double toCm, Verdict verdict) {}

    static Reach of(Assessment assessment, RuleSet ruleSet, Tier tier) {
        Boundary boundary = Boundary.of(assessment, ruleSet, tier);
        double passes = Double.isNaN(boundary.passesFromCm())
                ? Double.POSITIVE_INFINITY
                : Math.max(NEAR_CM, boundary.passesFromCm());
        if (passes == NEAR_CM) {
            return new Reach(NEAR_CM, Verdict.PASS, passes, boundary.limitCm());
        }
        Assessment alone = Boundary.under(assessment, ruleSet, tier);
        List<Integer> moved = Boundary.moved(alone);
        DoubleFunction<Verdict> at =
                cm -> alone.after(Lever.DISTANCE.set(alone.device(), moved, cm)).verdict();
        long last = Math.round(Math.min(passes, Lever.DISTANCE.most()) * Lever.STEPS) - 1;
        Verdict inside = at.apply((double) last / Lever.STEPS);
        if (inside == Verdict.FAIL) {
            return new Reach(passes, Verdict.PASS, passes, boundary.limitCm());
        }
        long failing = Math.round(NEAR_CM * Lever.STEPS) - 1;
        while (last - failing > 1) {
            long middle = (failing + last) / 2;
            if (at.apply((double) middle / Lever.STEPS) == Verdict.FAIL) {
                failing = middle;
            } else {
                last = middle;
            }
        }
        return new Reach(
                (double) last / Lever.STEPS,
                inside == Verdict.PASS ? Verdict.INCOMPLETE : inside,
                passes,
                boundary.limitCm());
    }

    /** Under both rule sets at once. */
    Reach and(Reach other) {
        return new Reach(
                Math.max(failsToCm, other.failsToCm),
                between.orWorse(other.between),
                Math.max(passesFromCm, other.passesFromCm),
                Math.max(limitCm, other.limitCm));
    }

    /** From the nearest outwards. One that is {@link Verdict#INCOMPLETE} has no verdict. */
    public List<Stretch> stretches() {
        return Stream.of(
                        new Stretch(NEAR_CM, failsToCm, Verdict.FAIL),
                        new Stretch(failsToCm, passesFromCm, between),
                        new Stretch(passesFromCm, Double.POSITIVE_INFINITY, Verdict.PASS))
                .filter(stretch -> stretch.fromCm < stretch.toCm)
                .toList();
    }
}
