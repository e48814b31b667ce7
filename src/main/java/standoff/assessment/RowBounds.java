package standoff.assessment;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoublePredicate;
import standoff.assessment.RowRests.Rest;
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

    private final RuleSetResult result;
    private final List<List<Rest>> rests;
    private final boolean eachMode;
    private final IdentityHashMap<MemberModes, Boolean> proportional = new IdentityHashMap<>();

    /** With everything else as it is, the other modes of the row's own radio included. */
    public static RowBounds of(RuleSetResult result) {
        return new RowBounds(result, false);
    }

    /** With the other modes of the row's radio set aside, since each of those gets a bound of its own. Those that it pairs with
     * change their gain by as many decibels as it does, so the bounds of one radio hold all at once. */
    static RowBounds ofEachMode(RuleSetResult result) {
        return new RowBounds(result, true);
    }

    private RowBounds(RuleSetResult result, boolean eachMode) {
        this.result = result;
        this.eachMode = eachMode;
        this.rests = RowRests.of(result, !eachMode);
    }

    /** The conducted tune-up power; NaN too where a radiated power has no gain to work it back with. */
    public double maxPowerDbm(int position) {
        RowResult row = result.row(position);
        return row == null ? Double.NaN : row.emission().tuneUpDbm() + largestRiseDb(row, rests.get(position), true);
    }

    /** A radiated power already holds the gain, which then has no upper bound. A measurement or a dish allows only its own. */
    public double maxGainDbi(int position) {
        RowResult row = result.row(position);
        if (row == null) {
            return Double.NaN;
        }
        if (row.keepsItsGain()) {
            return passes(row, rests.get(position), 0, 0, 0) ? row.row().gainDbi() : Double.NaN;
        }
        return row.row().radiated()
                ? Double.POSITIVE_INFINITY
                : row.row().gainDbi() + largestRiseDb(row, rests.get(position), false);
    }

    /** Whether the row and its combinations pass now, and would not with this much more power. */
    boolean passesOnlyBelow(int position, double riseDb) {
        RowResult row = result.row(position);
        return row != null
                && passes(row, rests.get(position), 0, 0, 0)
                && !passes(row, rests.get(position), riseDb, riseDb, 0);
    }

    private double largestRiseDb(RowResult row, List<Rest> rest, boolean conductedToo) {
        DoublePredicate passes = db -> passes(row, rest, conductedToo ? db : 0, db, eachMode ? db : 0);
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
    private double guessDb(RowResult row, List<Rest> rests) {
        double factor = 1 / row.usage();
        for (Rest rest : rests) {
            if (rest.otherMembers().members() > 0 || !rest.partners().isEmpty()) {
                double partners = rest.beside(MemberModes::tally).sum();
                double room = 1 - rest.otherMembers().sum();
                factor = Math.min(factor, eachMode ? room / (row.share() + partners) : (room - partners) / row.share());
            }
        }
        return Decibels.ofFactor(factor);
    }

    private boolean passes(RowResult row, List<Rest> rests, double conductedDb, double radiatedDb, double partnersDb) {
        RowResult tried = RowResult.of(row.emission().raised(conductedDb, radiatedDb), result.ruleSet());
        Tally own = Tally.of(tried);
        boolean passes = tried.verdict() == Verdict.PASS;
        for (Rest rest : rests) {
            passes = passes
                    && rest.with(own, partner -> withGain(partner, partnersDb)).judged(result.ruleSet())
                            == Verdict.PASS;
        }
        return passes;
    }

    /** A radiated power holds its gain already, and a measured row or a dish keeps its own. */
    private Tally withGain(MemberModes partner, double db) {
        if (db == 0) {
            return partner.tally();
        }
        if (proportional.computeIfAbsent(
                partner,
                key -> partner.rows().stream()
                        .map(result::row)
                        .allMatch(row -> row != null
                                && row.basis() == Basis.DENSITY
                                && !row.keepsItsGain()
                                && !row.closeWithDensity()
                                && !row.row().radiated()))) {
            return partner.tally().scaled(Decibels.toFactor(db));
        }
        return partner.rows().stream()
                .map(result::row)
                .map(row -> Tally.of(
                        row == null || row.row().radiated() || row.keepsItsGain()
                                ? row
                                : RowResult.of(row.emission().raised(0, db), result.ruleSet())))
                .reduce(Tally.NONE, Tally::or);
    }
}
