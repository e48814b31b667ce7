package standoff.audit;

import org.jspecify.annotations.Nullable;
import standoff.assessment.RowResult;
import standoff.project.Column;
import standoff.project.Row;
import standoff.rules.Exemption;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.units.Distance;
import standoff.vocabulary.Header;

/**
 * A column of printed results, and what it is held to.
 *
 * @param at the distance that its header names, which then holds for every row
 * @param family the bound of the comparison that it belongs to
 * @param exemption the one that it is about, once that is known
 */
record PrintedColumn(
        int index,
        Kind kind,
        Header header,
        String unit,
        Standard standard,
        @Nullable Distance at,
        Kind family,
        @Nullable Exemption exemption) {
    RowResult judge(Row row) {
        return standard.judge(at == null ? row : row.with(Column.DISTANCE, at));
    }

    PrintedColumn in(String otherUnit) {
        return new PrintedColumn(index, kind, header, otherUnit, standard, at, family, exemption);
    }

    PrintedColumn under(Standard other) {
        return new PrintedColumn(index, kind, header, unit, other, at, family, exemption);
    }

    PrintedColumn about(@Nullable Exemption other) {
        return new PrintedColumn(index, kind, header, unit, standard, at, family, other);
    }

    /** Its exemption's outcome for a row; null if none applies. */
    @Nullable
    ExemptionResult exempt(Exposure exposure) {
        return exemption == null || exemption.outOfScope(exposure) != null ? null : exemption.check(exposure);
    }
}
