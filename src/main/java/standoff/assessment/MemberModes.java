package standoff.assessment;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The modes of one member under one rule set, and which of them is worst in each sense.
 *
 * @param worstOwn the row with the largest ratio or measured share, or −1 if none has one
 * @param worstExempt the row with the largest exemption share, or −1
 * @param worstMixed the row with the largest share beside an exemption's; first of all, one that has no share
 * @param farField whether no row is a dish, or rests on a measurement
 */
record MemberModes(List<Integer> rows, Tally tally, int worstOwn, int worstExempt, int worstMixed, boolean farField) {
    static MemberModes of(List<Integer> rows, IntFunction<@Nullable RowResult> results) {
        Tally tally = Tally.NONE;
        boolean farField = true;
        int own = -1;
        int exempt = -1;
        int mixed = rows.get(0);
        for (int position : rows) {
            RowResult result = results.apply(position);
            Tally row = Tally.of(result);
            farField &= result == null || result.footing() instanceof FarField;
            own = row.own() > tally.own() ? position : own;
            exempt = row.withExempt() > tally.withExempt() ? position : exempt;
            mixed = Double.compare(row.mixed(), tally.mixed()) > 0 ? position : mixed;
            tally = tally.or(row);
        }
        return new MemberModes(rows, tally, own, exempt, mixed, farField);
    }

    /** The mode with the largest share of its own. */
    int worst() {
        if (Double.isNaN(tally.mixed())) {
            return worstMixed;
        }
        int worst = tally.holdsExemptShare() ? worstExempt : worstOwn;
        return worst < 0 ? worstMixed : worst;
    }
}
