package standoff.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Figure;
import standoff.rules.Exposure;
import standoff.units.Decibels;
import standoff.units.DecimalMark;
import standoff.units.Distance;
import standoff.units.Duty;
import standoff.units.Gain;
import standoff.units.Notation;
import standoff.units.Power;
import standoff.units.Value;

/** Compares values of one input by the exposure that they give. */
final class Severity {
    /** Labs print decibels to one or two decimals. */
    static final double SAME_DB = 0.06;

    private Severity() {}

    static Cell cell(Column column, Figure fact, DecimalMark mark) {
        Notation notation = new Notation(mark, "", fact.label().form(), null);
        return requireNonNull(column.read(Cells.tidy(column, fact.value(), notation), notation)
                .get(column));
    }

    /** In decibels, and higher for more exposure. What cannot be read is the highest, so that it is never passed over. */
    static double of(Column column, Cell cell) {
        Value value = cell.value();
        if (value instanceof Power power) {
            return power.toDbm();
        }
        if (value instanceof Gain gain) {
            return gain.toDbi(true);
        }
        if (value instanceof Decibels decibels) {
            return column == Column.LOSS ? -decibels.db() : decibels.db();
        }
        if (value instanceof Duty duty) {
            return Decibels.ofFactor(duty.toFactor());
        }
        if (value instanceof Distance distance) {
            return -2 * Decibels.ofFactor(Math.max(distance.toCm(), 0.01) / Exposure.MOBILE_CM);
        }
        return cell.bad() ? Double.POSITIVE_INFINITY : 0;
    }

    /** Whether two powers are one figure, as far as the digits of the second tell. */
    static boolean same(double milliwatts, Power printed) {
        if (!printed.unit().linear()) {
            return Math.abs(Decibels.ofFactor(milliwatts) - printed.toDbm()) < SAME_DB;
        }
        double half = BigDecimal.valueOf(printed.value()).ulp().doubleValue() / 2 / printed.value();
        return Math.abs(milliwatts / printed.toMilliwatts() - 1) < 0.014 + Math.min(half, 0.06);
    }
}
