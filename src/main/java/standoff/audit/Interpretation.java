package standoff.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.RowResult;
import standoff.assessment.Working;
import standoff.project.Column;
import standoff.project.Row;
import standoff.reading.facts.results.ResultLabel;
import standoff.reading.facts.results.ResultUnits;
import standoff.rules.Exemption;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.rules.Step;
import standoff.units.Decibels;
import standoff.units.Distance;
import standoff.units.Figures;

/**
 * One way of taking a printed figure: what it is, in which unit, and what it is held to.
 *
 * @param bound the kind of limit in the comparison that it belongs to
 * @param exemption the one that it is about, if its bound is a threshold
 * @param at a distance in place of the row's
 */
record Interpretation(
        ResultKind kind,
        ResultLabel label,
        String unit,
        ResultKind bound,
        Standard standard,
        @Nullable Exemption exemption,
        @Nullable Distance at) {

    /** Those under a standard: one for each exemption, where that bears on it. */
    static Stream<Interpretation> under(
            Standard standard, ResultKind kind, ResultKind bound, ResultLabel label, String unit) {
        Distance at = kind.ofTheSource() || kind == ResultKind.DISTANCE ? null : label.at();
        Interpretation plain = new Interpretation(kind, label, unit, bound, standard, null, at);
        List<Exemption> exemptions = bound == ResultKind.THRESHOLD ? standard.exemptions() : List.of();
        return exemptions.isEmpty() ? Stream.of(plain) : exemptions.stream().map(plain::about);
    }

    Interpretation about(@Nullable Exemption other) {
        return new Interpretation(kind, label, unit, bound, standard, other, at);
    }

    Interpretation at(@Nullable Distance other) {
        return new Interpretation(kind, label, unit, bound, standard, exemption, other);
    }

    /** The same figure, in the comparison with this limit or threshold. */
    Interpretation against(Interpretation limit) {
        ResultKind own = kind.compares() && kind != ResultKind.DISTANCE ? limit.bound : bound;
        return new Interpretation(
                kind, label, unit, own, limit.standard, own == ResultKind.THRESHOLD ? limit.exemption : null, at);
    }

    /** What this figure is held against, in the same unit. */
    Interpretation itsBound() {
        return new Interpretation(bound, label, unit, bound, standard, exemption, at);
    }

    RowResult judge(Row row) {
        return standard.judge(at == null ? row : row.with(Column.DISTANCE, at));
    }

    /** Its exemption's outcome for a row; null if none applies. */
    @Nullable
    ExemptionResult exempt(RowResult result) {
        Exposure exposure = result.exposure();
        return exemption == null || exemption.outOfScope(exposure) != null ? null : exemption.check(exposure);
    }

    /** The right figure for a row, in its unit; NaN if there is none. */
    double value(AuditedRow row) {
        return ResultUnits.fromBase(
                ExpectedValues.of(this, unit, judge(row.inputs()), false).get(0).value(), unit);
    }

    /** How much of its bound a row uses; NaN if that decides nothing. */
    double usage(RowResult result) {
        ExemptionResult exempt = exempt(result);
        if (exempt == null) {
            return result.basis().usesRatio() ? result.ratio() : Double.NaN;
        }
        ExemptionResult.Rounded rounded = exempt.rounded();
        return rounded != null && Figures.atMost(exempt.fraction(), 1) != exempt.met()
                ? rounded.value() / rounded.limit()
                : (Double.isNaN(exempt.powerMw()) ? result.exposure().eirpMw() : exempt.powerMw())
                        / exempt.threshold().milliwatts();
    }

    /** The right working, with its numbers put in. */
    List<Step> working(RowResult result) {
        if (kind == ResultKind.GAIN) {
            double dbi = result.row().gainDbi();
            String numbers = "10^(" + Step.n(dbi) + " / 10)";
            return List.of(new Step("Numeric gain", "10^(G / 10)", numbers, Step.n(Decibels.toFactor(dbi)), ""));
        }
        ExemptionResult exempt = exempt(result);
        List<Step> steps = new ArrayList<>(
                kind.isBound() ? List.of() : Working.ofPower(result.emission()).steps());
        if (exempt != null) {
            steps.addAll(exempt.exemption().working(result.exposure()));
        } else if (!kind.ofTheSource()) {
            steps.addAll(Working.ofVerdict(result).steps());
        }
        return steps;
    }
}
