package standoff.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import standoff.units.Decibels;

/**
 * The largest power and gain of each row under one rule set. What the rest of each combination contributes is totalled
 * once, so the bounds of all rows take time in proportion to their number. A bound is NaN where no value passes, and
 * +∞ where every value does.
 */
public final class RowBounds {
    /** Further than any input within the limits lies from any bound. */
    private static final double REACH_DB = 400;

    private static final double PRECISION_DB = 1e-9;

    /** A combination that a row is in, without that row. */
    private record Rest(Tally otherModes, Tally otherMembers) {}

    private final RuleSetResult result;
    private final List<List<Rest>> rests;

    /** With everything else as it is, the other modes of the row's own radio included. */
    public static RowBounds of(RuleSetResult result) {
        return new RowBounds(result, true);
    }

    /** With the other modes of the row's radio set aside, since each of those gets a bound of its own. */
    static RowBounds ofEachMode(RuleSetResult result) {
        return new RowBounds(result, false);
    }

    private RowBounds(RuleSetResult result, boolean withOtherModes) {
        this.result = result;
        this.rests = Stream.<List<Rest>>generate(() -> new ArrayList<>(1))
                .limit(result.device().rows().size())
                .toList();
        for (CombinationResult combination : result.combinations()) {
            List<MemberModes> members = combination.members();
            Tally[] otherMembers =
                    allBut(members.stream().map(MemberModes::tally).toList(), Tally::plus);
            for (int m = 0; m < members.size(); m++) {
                List<Integer> rows = members.get(m).rows();
                Tally[] otherModes = allBut(
                        rows.stream()
                                .map(row -> withOtherModes
                                        ? Tally.of(result.row(row))
                                        : Tally.of(result.row(row)).powerAlone())
                                .toList(),
                        Tally::or);
                for (int r = 0; r < rows.size(); r++) {
                    rests.get(rows.get(r)).add(new Rest(otherModes[r], otherMembers[m]));
                }
            }
        }
    }

    /** For each tally, all the others joined. */
    private static Tally[] allBut(List<Tally> tallies, BinaryOperator<Tally> join) {
        Tally[] others = new Tally[tallies.size()];
        Tally running = Tally.NONE;
        for (int i = 0; i < others.length; i++) {
            others[i] = running;
            running = join.apply(running, tallies.get(i));
        }
        running = Tally.NONE;
        for (int i = others.length - 1; i >= 0; i--) {
            others[i] = join.apply(others[i], running);
            running = join.apply(running, tallies.get(i));
        }
        return others;
    }

    /** The conducted tune-up power; NaN too where a radiated power has no gain to work it back with. */
    public double maxPowerDbm(int position) {
        RowResult row = result.row(position);
        return row == null ? Double.NaN : row.emission().tuneUpDbm() + largestRiseDb(row, rests.get(position), true);
    }

    /** A radiated power already holds the gain, which then has no upper bound. */
    public double maxGainDbi(int position) {
        RowResult row = result.row(position);
        if (row == null) {
            return Double.NaN;
        }
        return row.row().radiated()
                ? Double.POSITIVE_INFINITY
                : row.row().gainDbi() + largestRiseDb(row, rests.get(position), false);
    }

    /** Whether the row and its combinations pass now, and would not with this much more power. */
    boolean passesOnlyBelow(int position, double riseDb) {
        RowResult row = result.row(position);
        return row != null
                && passes(row, rests.get(position), 0, 0)
                && !passes(row, rests.get(position), riseDb, riseDb);
    }

    private double largestRiseDb(RowResult row, List<Rest> rest, boolean conductedToo) {
        DoublePredicate passes = db -> passes(row, rest, conductedToo ? db : 0, db);
        double guess = guessDb(row, rest);
        if (Double.isFinite(guess) && passes.test(guess) && !passes.test(guess + PRECISION_DB)) {
            return guess;
        }
        if (!passes.test(-REACH_DB)) {
            return Double.NaN;
        }
        if (passes.test(REACH_DB)) {
            return Double.POSITIVE_INFINITY;
        }
        double low = -REACH_DB;
        double high = REACH_DB;
        while (high - low > PRECISION_DB) {
            double middle = (low + high) / 2;
            if (passes.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Right whenever share and usage are in proportion to the power, which saves the search. */
    private static double guessDb(RowResult row, List<Rest> rests) {
        double factor = 1 / row.usage();
        for (Rest rest : rests) {
            factor = rest.otherMembers().members() == 0
                    ? factor
                    : Math.min(factor, (1 - rest.otherMembers().sum()) / row.share());
        }
        return Decibels.ofFactor(factor);
    }

    private boolean passes(RowResult row, List<Rest> rests, double conductedDb, double radiatedDb) {
        RowResult tried = RowResult.of(row.emission().raised(conductedDb, radiatedDb), result.ruleSet());
        Tally own = Tally.of(tried);
        boolean passes = tried.verdict() == Verdict.PASS;
        for (Rest rest : rests) {
            passes = passes
                    && own.or(rest.otherModes()).plus(rest.otherMembers()).judged(result.ruleSet()) == Verdict.PASS;
        }
        return passes;
    }
}
