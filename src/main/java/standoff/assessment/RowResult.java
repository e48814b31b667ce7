package standoff.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Kind;
import standoff.project.Row;
import standoff.project.Tier;
import standoff.rules.Exemption;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.rules.Limit;
import standoff.rules.MeasuredLimits;
import standoff.rules.RuleSet;
import standoff.rules.Share;
import standoff.units.Decibels;
import standoff.units.Figures;
import standoff.units.FrequencyRange;

/**
 * One row under one rule set.
 *
 * @param limit the power-density limit in the rule set's unit; null unless the table covers the whole range
 * @param exemption of those that apply, the one that settles the row or comes closest; null where density alone decides
 * @param exemptShare what the row adds to a sum where its ratio is not used
 */
public record RowResult(
        RuleSet ruleSet,
        Emission emission,
        @Nullable Limit limit,
        double ratio,
        Basis basis,
        Verdict verdict,
        @Nullable ExemptionResult exemption,
        @Nullable Share exemptShare,
        Footing footing) {

    private static final double DISH_FROM_DBI = 30;

    public static RowResult of(Emission emission, RuleSet ruleSet) {
        return of(
                emission,
                ruleSet,
                ruleSet.limits(emission.exposure().tier())
                        .density()
                        .strictest(emission.exposure().frequency()));
    }

    /** With the limit already looked up, as when only the distance has moved. */
    static RowResult of(Emission emission, RuleSet ruleSet, @Nullable Limit limit) {
        RowResult calculated = calculated(emission, ruleSet, limit);
        if (!emission.row().hasMeasurement()) {
            return calculated;
        }
        MeasurementCheck check = new MeasurementCheck(emission, ruleSet);
        Verdict best = check.unused().stream().anyMatch(MeasurementCheck.Unused::overLimit)
                ? Verdict.NEEDS_EVALUATION
                : Verdict.PASS;
        return check.deciding()
                .map(measured -> new RowResult(
                        ruleSet,
                        emission,
                        limit,
                        calculated.ratio,
                        Basis.MEASUREMENT,
                        Figures.atMost(measured.share(), 1) ? best : Verdict.FAIL,
                        null,
                        null,
                        measured))
                .orElseGet(() -> new RowResult(
                        ruleSet,
                        emission,
                        limit,
                        calculated.ratio,
                        calculated.basis,
                        calculated.verdict.orWorse(best),
                        calculated.exemption,
                        calculated.exemptShare,
                        calculated.footing));
    }

    private static RowResult calculated(Emission emission, RuleSet ruleSet, @Nullable Limit limit) {
        Exposure exposure = emission.exposure();
        double ratio = limit == null
                ? Double.NaN
                : emission.densityWm2()
                        * peakFactor(emission, ruleSet)
                        / ruleSet.units().toWm2(limit.value());
        if (emission.row().kind() != Kind.RADIO) {
            return ofKind(emission, ruleSet, limit, ratio);
        }
        if (emission.dish().isPresent()
                && !Double.isNaN(ratio)
                && ruleSet.beyondCalculation(exposure.frequency()) == null) {
            return withNoExemption(
                    emission,
                    ruleSet,
                    limit,
                    ratio,
                    Basis.DENSITY,
                    Figures.atMost(ratio, 1) ? Verdict.PASS : Verdict.FAIL);
        }
        Basis basis = basis(exposure, ruleSet, ratio, limit != null);
        boolean within = Figures.atMost(ratio, 1);
        Exemption overriding = within || Double.isNaN(ratio) || !basis.usesRatio() || !exposure.portable()
                ? null
                : ruleSet.overridesDensity();
        if (overriding != null
                && overriding.outOfScope(exposure) == null
                && overriding.check(exposure).met()) {
            return new RowResult(
                    ruleSet,
                    emission,
                    limit,
                    ratio,
                    Basis.EXEMPTION,
                    Verdict.PASS,
                    overriding.check(exposure),
                    null,
                    emission.calculation());
        }
        if (Double.isNaN(ratio) && basis.usesRatio()) {
            return withNoExemption(emission, ruleSet, limit, ratio, Basis.EXEMPTION, Verdict.NEEDS_EVALUATION);
        }
        if (!within && basis.usesRatio() && needsDiameter(emission)) {
            return withNoExemption(emission, ruleSet, limit, ratio, Basis.AT_MOST, Verdict.NEEDS_EVALUATION);
        }
        if (basis == Basis.DENSITY) {
            return withNoExemption(emission, ruleSet, limit, ratio, basis, within ? Verdict.PASS : Verdict.FAIL);
        }
        ExemptionResult best = null;
        Share least = null;
        for (ExemptionResult result : exemptions(ruleSet, exposure)) {
            best = best == null || better(result, best) ? result : best;
            Share share = basis.usesRatio() || Double.isNaN(result.powerMw()) ? null : ruleSet.share(exposure, result);
            least = share != null && (least == null || share.value() < least.value()) ? share : least;
        }
        boolean exempt = best != null && best.met() && ruleSet.beyondCalculation(exposure.frequency()) == null;
        Verdict byExemption = exempt ? Verdict.PASS : Verdict.NEEDS_EVALUATION;
        return new RowResult(
                ruleSet,
                emission,
                limit,
                ratio,
                basis,
                basis.usesRatio() && !within ? Verdict.FAIL : byExemption,
                best,
                least,
                emission.calculation());
    }

    private static RowResult withNoExemption(
            Emission emission, RuleSet ruleSet, @Nullable Limit limit, double ratio, Basis basis, Verdict verdict) {
        return new RowResult(ruleSet, emission, limit, ratio, basis, verdict, null, null, emission.calculation());
    }

    /** Closer than 0.6·G·λ/π², the far field of any dish with that gain has not begun. */
    private static boolean needsDiameter(Emission emission) {
        double dbi = emission.row().gainDbi();
        return dbi >= DISH_FROM_DBI
                && emission.exposure().distanceCm()
                        < 0.6
                                * Decibels.toFactor(dbi)
                                * FrequencyRange.wavelengthCm(
                                        emission.exposure().frequency().lowMhz())
                                / (Math.PI * Math.PI);
    }

    /** An implant has one exemption, which cannot be added to others, and a charger none. */
    private static RowResult ofKind(Emission emission, RuleSet ruleSet, @Nullable Limit limit, double ratio) {
        Exposure exposure = emission.exposure();
        Exemption only = emission.row().kind() == Kind.IMPLANT ? ruleSet.implantExemption() : null;
        ExemptionResult result = only == null || only.outOfScope(exposure) != null ? null : only.check(exposure);
        boolean passes = result != null && result.met() && ruleSet.beyondCalculation(exposure.frequency()) == null;
        return new RowResult(
                ruleSet,
                emission,
                limit,
                ratio,
                Basis.EXEMPTION,
                passes ? Verdict.PASS : Verdict.NEEDS_EVALUATION,
                result,
                null,
                emission.calculation());
    }

    private static double peakFactor(Emission emission, RuleSet ruleSet) {
        return Math.max(1, 1 / (emission.row().dutyFactor() * ruleSet.peakOverLimit()));
    }

    /** How many times the ratio of the average density that of the pulse is, where that is the larger; otherwise 1. */
    public double peakFactor() {
        return peakFactor(emission, ruleSet);
    }

    /** Whether it is under 20 cm with a density that counts, as above 6 GHz. What settles such a row depends on its power. */
    public boolean closeWithDensity() {
        return exposure().portable()
                && footing instanceof FarField
                && row().kind() == Kind.RADIO
                && basis(exposure(), ruleSet, ratio, limit != null).usesRatio();
    }

    /** In V/m; NaN unless the table has one for the whole range. */
    public double electricLimit() {
        return ruleSet.limits(exposure().tier()).electric().lowest(exposure().frequency());
    }

    private static Basis basis(Exposure exposure, RuleSet ruleSet, double ratio, boolean hasLimit) {
        if (!hasLimit
                || !ruleSet.densityDecidesAt(exposure)
                || ruleSet.beyondCalculation(exposure.frequency()) != null) {
            return Basis.EXEMPTION;
        }
        boolean microwave = exposure.frequency().lowMhz() > MeasuredLimits.SAR_UP_TO_MHZ;

        // A negative far-field gain is no protection that close.
        boolean byGain =
                microwave && exposure.portable() && !Figures.atMost(ratio * exposure.powerMw() / exposure.eirpMw(), 1);
        return exposure.inNearField() || byGain ? Basis.DENSITY_AND_EXEMPTION : Basis.DENSITY;
    }

    private static boolean better(ExemptionResult one, ExemptionResult other) {
        return one.met() == other.met() ? Double.compare(one.fraction(), other.fraction()) <= 0 : one.met();
    }

    private static List<ExemptionResult> exemptions(RuleSet ruleSet, Exposure exposure) {
        List<ExemptionResult> results = new ArrayList<>(3);
        for (Exemption exemption : ruleSet.exemptions()) {
            if (exemption.outOfScope(exposure) == null) {
                results.add(exemption.check(exposure));
            }
        }
        return results;
    }

    /** Every exemption that applies, met or not, whether or not it decides anything. */
    public List<ExemptionResult> exemptions() {
        return row().kind() == Kind.RADIO && row().target() != null
                ? exemptions(ruleSet, exposure())
                : Stream.ofNullable(exemption).toList();
    }

    public Exposure exposure() {
        return emission.exposure();
    }

    public Row row() {
        return emission.row();
    }

    public double limitWm2() {
        return limit == null ? Double.NaN : ruleSet.units().toWm2(limit.value());
    }

    /** Where the limit was taken; without a limit, the low edge of the range. */
    public double frequencyMhz() {
        return limit == null ? exposure().frequency().lowMhz() : limit.frequencyMhz();
    }

    public double marginWm2() {
        return limitWm2() - emission.densityWm2();
    }

    public double marginDb() {
        return 0 - Decibels.ofFactor(ratio);
    }

    /** Whether no other gain can be offered: it would void a measurement, or be another dish. */
    boolean keepsItsGain() {
        return !(footing instanceof FarField);
    }

    /** The measurement that decides, if one does. */
    public Optional<Measured> measured() {
        return footing instanceof Measured measured ? Optional.of(measured) : Optional.empty();
    }

    /** Where the density reaches the limit. A measurement says nothing of any other place. */
    public double minDistanceCm() {
        return basis == Basis.MEASUREMENT ? Double.NaN : emission.distanceCmAt(limitWm2() / peakFactor());
    }

    /** What the row adds to a combination's sum. */
    public double share() {
        if (footing instanceof Measured measured) {
            return measured.share();
        }
        if (basis.usesRatio()) {
            return ratio;
        }
        return exemptShare == null ? Double.NaN : exemptShare.value();
    }

    /** The share in a sum that also holds an exemption's share. */
    public double mixedShare() {
        if (footing instanceof Measured measured && ruleSet.mixedSumsUseGeneralTier()) {
            return measured.generalShare();
        }
        if (!basis.usesRatio() || exposure().tier() == Tier.GENERAL || !ruleSet.mixedSumsUseGeneralTier()) {
            return share();
        }
        return emission.densityWm2()
                / ruleSet.units()
                        .toWm2(ruleSet.limits(Tier.GENERAL)
                                .density()
                                .lowest(exposure().frequency()));
    }

    /** Whether an exemption, met or missed, is what the verdict turns on. */
    public boolean turnsOnExemption() {
        return basis == Basis.EXEMPTION || verdict == Verdict.NEEDS_EVALUATION;
    }

    /**
     * How much the row uses of whatever its verdict turns on: the limit, or the exemption's threshold. It is at most 1
     * only for a row that passes.
     */
    public double usage() {
        if (!turnsOnExemption()) {
            return share();
        }
        if (exemption == null || exemption.met() != (verdict == Verdict.PASS)) {
            return Double.NaN;
        }
        ExemptionResult.Rounded rounded = exemption.rounded();
        boolean roundingDecided = rounded != null && Figures.atMost(exemption.fraction(), 1) != exemption.met();
        return roundingDecided ? requireNonNull(rounded).value() / rounded.limit() : exemption.fraction();
    }

    /** For a row that needs evaluation: why, and what is due. Otherwise empty. */
    public String reason() {
        return verdict == Verdict.NEEDS_EVALUATION ? Reasons.of(this) : "";
    }

    /** As it would be judged if it had no measurement. */
    RowResult withoutMeasurements() {
        return calculated(emission, ruleSet, limit);
    }
}
