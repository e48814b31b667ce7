package standoff.reading.facts.columns;

import java.math.BigDecimal;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.rules.Exposure;
import standoff.units.Decibels;
import standoff.units.Distance;
import standoff.units.Duty;
import standoff.units.Gain;
import standoff.units.Power;
import standoff.units.Value;

/** Compares values of one input by the exposure that they give. */
public final class Harm {
    private Harm() {}

    /** In decibels above a blank, and higher for more exposure. What cannot be read is the highest, so that it is never passed over. */
    public static double of(Column column, Cell cell) {
        Value value = cell.value();
        if (value instanceof Power power) {
            return power.toDbm();
        } else if (value instanceof Gain gain) {
            return gain.toDbi(true);
        } else if (value instanceof Decibels decibels) {
            return column == Column.LOSS ? -decibels.db() : decibels.db();
        } else if (value instanceof Duty duty) {
            return Decibels.ofFactor(duty.toFactor());
        } else if (value instanceof Distance distance) {
            return -2 * Decibels.ofFactor(Math.max(distance.toCm(), 0.01) / Exposure.MOBILE_CM);
        }
        return cell.bad() ? Double.POSITIVE_INFINITY : 0;
    }

    /** Whether it gives less exposure than a blank: a loss, a duty, or a distance above 20 cm. */
    public static boolean lessens(Column column, Cell cell) {
        return (column == Column.LOSS || column == Column.DUTY || column == Column.DISTANCE)
                && of(column, cell) < -1e-9;
    }

    /** Whether two powers are one figure, as far as the digits of the second tell. */
    public static boolean same(double milliwatts, Power printed) {
        if (!printed.unit().linear()) {
            return Math.abs(Decibels.ofFactor(milliwatts) - printed.toDbm()) < Decibels.PRINTED_STEP;
        }
        double half = BigDecimal.valueOf(printed.value()).ulp().doubleValue() / 2 / printed.value();
        return Math.abs(milliwatts / printed.toMilliwatts() - 1) < 0.014 + Math.min(half, 0.06);
    }
}
