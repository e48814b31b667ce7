package standoff.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A power as it was stated: conducted, radiated, or as a field strength.
 *
 * @param measuredAt the distance of a field strength, and null for any other unit
 */
public record Power(
        double value,
        PowerUnit unit,
        PowerForm form,
        @Nullable Distance measuredAt) implements Value {
    /** EIRP (dBm) = E (dBµV/m) + 20·log d (m) − this. */
    public static final double FIELD_TO_EIRP_DB = 104.77;

    public Power {
        if (unit == PowerUnit.DBUV_PER_M && (measuredAt == null || measuredAt.toCm() == 0)) {
            throw new BadValueException("a field strength needs its distance, as in 96.7 dBµV/m @ 3 m");
        }
        if (unit != PowerUnit.DBUV_PER_M && measuredAt != null) {
            throw new BadValueException("only a field strength in dBµV/m takes a distance");
        }
        BadValueException.requireWithin(
                dbm(value, unit, measuredAt), -200, 100, "the limit for a power is -200 to +100 dBm");
    }

    public static Power ofDbm(double dbm) {
        return new Power(dbm, PowerUnit.DBM, PowerForm.CONDUCTED, null);
    }

    /** The power in its own form: an ERP gives the ERP, and a field strength the EIRP. */
    public double toDbm() {
        return dbm(value, unit, measuredAt);
    }

    public double toMilliwatts() {
        return unit.linear() ? value * unit.milliwatts() : Decibels.toFactor(toDbm());
    }

    /** What must be added to make it the EIRP, where the gain less the loss is {@code antennaDb}. */
    public double toEirpDb(double antennaDb) {
        return switch (form) {
            case CONDUCTED -> antennaDb;
            case EIRP -> 0;
            case ERP -> Gain.DIPOLE_DBI;
        };
    }

    /** Whether gain and cable loss are already in the figure. */
    public boolean radiated() {
        return form != PowerForm.CONDUCTED;
    }

    /** A power of the same form and unit, rounded down so that it is at most {@code dbm}. */
    public Power withDbm(double dbm) {
        if (unit == PowerUnit.DBM || dbm < -199) {
            return new Power(dbm, PowerUnit.DBM, form, null);
        }
        BigDecimal exact = BigDecimal.valueOf(
                        unit.linear() ? Decibels.toFactor(dbm) / unit.milliwatts() : value + dbm - toDbm())
                .round(new MathContext(12));
        BigDecimal rounded = unit.linear()
                ? exact.round(new MathContext(4, RoundingMode.FLOOR))
                : exact.setScale(2, RoundingMode.FLOOR);
        return new Power(rounded.doubleValue(), unit, form, measuredAt);
    }

    private static double dbm(double value, PowerUnit unit, @Nullable Distance measuredAt) {
        if (measuredAt != null) {
            return value + 20 * Math.log10(measuredAt.toCm() / 100) - FIELD_TO_EIRP_DB;
        }
        if (unit.linear()) {
            return Decibels.ofFactor(value * unit.milliwatts());
        }
        return unit == PowerUnit.DBW ? value + 30 : value;
    }

    @Override
    public String cellText() {
        return unit == PowerUnit.DBM && !radiated() ? Figures.plain(value) : toString();
    }

    @Override
    public String toString() {
        String figure = Figures.plain(value) + " " + unit;
        if (measuredAt != null) {
            return figure + " @ " + measuredAt;
        }
        return radiated() ? figure + " " + form : figure;
    }
}
