package standoff.assessment;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import standoff.project.Cap;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Row;
import standoff.rules.RuleSets;
import standoff.rules.ServiceCaps;
import standoff.units.Decibels;

/**
 * The cap on what one row may radiate.
 *
 * @param eirpDbm before duty; +∞ where there is none
 * @param entry the FCC's, unless the row gives its own
 */
public record RowCap(double eirpDbm, ServiceCaps.@Nullable Entry entry) {
    /** The caps are stated to a hundredth of a decibel. */
    private static final double ROUNDING_DB = 0.005;

    /** The row's own, or else the FCC's while one of its rule sets is chosen; empty if none is known. */
    public static Optional<RowCap> of(Row row, Conditions conditions) {
        if (row.cell(Column.CAP).value() instanceof Cap own) {
            return Optional.of(new RowCap(own.eirpDbm(), null));
        }
        for (String id : conditions.ruleSets()) {
            ServiceCaps.Entry entry = RuleSets.byId(id).serviceCap(row, conditions.deviceClass());
            if (entry != null) {
                return Optional.of(new RowCap(entry.eirpDbm(), entry));
            }
        }
        return Optional.empty();
    }

    public String clause() {
        return entry == null ? "As entered" : entry.clause();
    }

    /** How far a row's EIRP before duty is under the cap. */
    public double roomDb(Emission emission) {
        return eirpDbm
                - Decibels.ofFactor(
                        emission.exposure().eirpMw() / emission.row().dutyFactor());
    }

    public boolean exceededBy(Emission emission) {
        return roomDb(emission) < -ROUNDING_DB;
    }

    /** The gain at which the row reaches the cap: cap − tune-up power + loss. NaN where its conducted power is not known. */
    public double gainDbi(Emission emission) {
        return Math.rint(1e9 * (eirpDbm - emission.tuneUpDbm() + emission.row().lossDb())) / 1e9;
    }
}
