package standoff.assessment;

import org.jspecify.annotations.Nullable;
import standoff.units.Figures;

/**
 * A measurement held to its limit.
 *
 * @param value after scaling, in {@code unit}; a field from 300 MHz is its power density
 * @param generalLimit that of the general tier
 * @param squared whether the share is the square of value over limit, as a field's is above 10 MHz
 * @param unchecked the clause behind the limit, if it has not been checked against the regulator's document
 */
public record Measured(
        HeldMeasurement held,
        double value,
        double limit,
        double generalLimit,
        String unit,
        boolean squared,
        String clause,
        @Nullable String unchecked)
        implements Footing {

    public double share() {
        return of(limit);
    }

    double generalShare() {
        return of(generalLimit);
    }

    private double of(double most) {
        return Math.pow(value / most, squared ? 2 : 1);
    }

    /** As in "SAR 1 g 0.82 W/kg against 1.6". */
    @Override
    public String toString() {
        return held.column().title() + " " + Figures.brief(value, 4) + " " + unit + " against "
                + Figures.brief(limit, 4);
    }
}
