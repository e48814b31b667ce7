package standoff.changes;

import static java.util.Comparator.naturalOrder;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Results;
import standoff.project.Results.Outcome;
import standoff.rules.RuleSet;
import standoff.units.Decibels;
import standoff.units.Figures;

/** A share or a sum under one rule set, before and after. A side is null where it does not count under that rule set. */
public record Shift(
        RuleSet ruleSet, @Nullable Outcome old, @Nullable Outcome now, Change change) {
    static Shift of(RuleSet ruleSet, @Nullable Outcome old, @Nullable Outcome now) {
        return new Shift(ruleSet, old, now, change(old, now, Change.SAME_SHARE));
    }

    /** A row that had no share is held to what its verdict turned on, and to its power and its distance. */
    static Shift ofRow(RuleSet ruleSet, Results.@Nullable OfRow old, Results.@Nullable OfRow now) {
        if (old == null || now == null) {
            return of(ruleSet, old == null ? null : old.outcome(), now == null ? null : now.outcome());
        }
        Change otherwise = Stream.of(
                        direction(old.usage(), now.usage()),
                        direction(old.powerMw(), now.powerMw()),
                        direction(old.eirpMw(), now.eirpMw()),
                        direction(now.distanceCm(), old.distanceCm()))
                .min(naturalOrder())
                .orElseThrow();
        return new Shift(ruleSet, old.outcome(), now.outcome(), change(old.outcome(), now.outcome(), otherwise));
    }

    private static Change change(@Nullable Outcome old, @Nullable Outcome now, Change withoutAShare) {
        if (old == null || now == null) {
            return now == null ? Change.REMOVED : Change.ADDED;
        }
        int worse = Snapshot.verdict(now).compareTo(Snapshot.verdict(old));
        boolean hadShare = !Double.isNaN(old.share());
        boolean hasShare = !Double.isNaN(now.share());
        if (worse > 0 || (hadShare && !hasShare)) {
            return Change.HIGHER;
        }
        Change figure = hadShare ? direction(old.share(), now.share()) : withoutAShare;
        return figure == Change.SAME_SHARE && (worse < 0 || hadShare != hasShare) ? Change.LOWER : figure;
    }

    /** A figure that does not exist has not moved. */
    private static Change direction(double old, double now) {
        if (Double.isNaN(old) || Double.isNaN(now)) {
            return Change.SAME_SHARE;
        }
        return !Figures.atMost(now, old) ? Change.HIGHER : Figures.atMost(old, now) ? Change.SAME_SHARE : Change.LOWER;
    }

    public double oldShare() {
        return old == null ? Double.NaN : old.share();
    }

    public double newShare() {
        return now == null ? Double.NaN : now.share();
    }

    /** NaN unless both sides have a share. */
    public double differenceDb() {
        return Decibels.ofFactor(newShare() / oldShare());
    }

    /** The largest rise among these. One that has no figure, as a lost share has not, counts as the largest of all. */
    static double rise(List<Shift> shifts) {
        return shifts.stream()
                .mapToDouble(shift -> Double.isNaN(shift.differenceDb())
                        ? shift.change.rises() ? Double.POSITIVE_INFINITY : 0
                        : shift.differenceDb())
                .max()
                .orElse(0);
    }
}
