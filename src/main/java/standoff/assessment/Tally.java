package standoff.assessment;

import org.jspecify.annotations.Nullable;
import standoff.rules.RuleSet;
import standoff.units.Figures;

/**
 * What a combination's verdict needs to know about some of its rows. The modes of one member join by {@link #or}, which
 * keeps the largest of each quantity, and members join by {@link #plus}. Both are associative, so part of a combination
 * can be totalled once and tried against many values of the rest. NaN spreads, which is how one row without a share
 * leaves the whole combination without a sum.
 *
 * @param density the power-density shares alone
 * @param own the shares of power densities and of measurements
 * @param portable whether every row is under 20 cm
 * @param mixed the shares as they count beside an exemption's share
 * @param withExempt the largest total of {@code mixed} shares that holds at least one exemption's; −∞ if none can
 */
record Tally(
        int members,
        Verdict verdict,
        double density,
        double own,
        double mixed,
        double withExempt,
        double powerMw,
        double distanceSquared,
        boolean portable) {
    private static final double NO_EXEMPT = Double.NEGATIVE_INFINITY;

    static final Tally NONE = new Tally(0, Verdict.PASS, 0, 0, 0, NO_EXEMPT, 0, 0, true);
    private static final Tally UNKNOWN =
            new Tally(1, Verdict.INCOMPLETE, 0, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, false);

    static Tally of(@Nullable RowResult row) {
        if (row == null) {
            return UNKNOWN;
        }
        boolean exempt = !row.basis().usesRatio() && row.basis() != Basis.MEASUREMENT;
        double mixed = row.mixedShare();
        return new Tally(
                1,
                row.verdict(),
                row.basis().usesRatio() ? row.ratio() : 0,
                exempt ? 0 : row.share(),
                mixed,
                exempt ? mixed : NO_EXEMPT,
                row.exposure().powerMw(),
                row.footing() instanceof FarField
                        ? row.emission().densityWm2At(1) * row.peakFactor() / row.limitWm2()
                        : Math.pow(row.minDistanceCm(), 2),
                row.exposure().portable());
    }

    /** What no change of gain can take out of a combination: the conducted power that counts towards its total. */
    Tally powerAlone() {
        return new Tally(members, Verdict.PASS, 0, 0, 0, NO_EXEMPT, powerMw, 0, portable);
    }

    /** With the EIRP multiplied, for rows that their density decides. Whether each passes alone is left out. */
    Tally scaled(double factor) {
        return new Tally(
                members,
                Verdict.PASS,
                density * factor,
                own * factor,
                mixed * factor,
                withExempt,
                powerMw,
                distanceSquared * factor,
                portable);
    }

    Tally or(Tally other) {
        return new Tally(
                Math.max(members, other.members),
                verdict.orWorse(other.verdict),
                Math.max(density, other.density),
                Math.max(own, other.own),
                Math.max(mixed, other.mixed),
                Math.max(withExempt, other.withExempt),
                Math.max(powerMw, other.powerMw),
                Math.max(distanceSquared, other.distanceSquared),
                portable && other.portable);
    }

    Tally plus(Tally other) {
        return new Tally(
                members + other.members,
                verdict.orWorse(other.verdict),
                density + other.density,
                own + other.own,
                mixed + other.mixed,
                Math.max(withExempt + other.mixed, mixed + other.withExempt),
                powerMw + other.powerMw,
                distanceSquared + other.distanceSquared,
                portable && other.portable);
    }

    double sum() {
        return Math.max(own, withExempt);
    }

    boolean holdsExemptShare() {
        return withExempt >= own;
    }

    Verdict judged(RuleSet ruleSet) {
        if (members <= 1 || verdict == Verdict.INCOMPLETE) {
            return verdict;
        }
        boolean faint = Figures.under(powerMw, ruleSet.totalPowerExemptionMw());
        if (verdict == Verdict.FAIL || (!Figures.atMost(density, 1) && !(faint && portable))) {
            return Verdict.FAIL;
        }
        boolean within = Figures.atMost(sum(), 1) || faint;
        return verdict == Verdict.PASS && within ? Verdict.PASS : Verdict.NEEDS_EVALUATION;
    }
}
