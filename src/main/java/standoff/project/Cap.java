package standoff.project;

import org.jspecify.annotations.Nullable;
import standoff.units.BadValueException;
import standoff.units.Figures;
import standoff.units.Gain;
import standoff.units.Notation;
import standoff.units.Power;
import standoff.units.PowerEntry;
import standoff.units.PowerForm;
import standoff.units.PowerUnit;
import standoff.units.Value;

/**
 * The most that a radio service lets a row radiate, as the user gives it.
 *
 * @param power radiated; null where the service sets no cap
 */
public record Cap(@Nullable Power power) implements Value {
    /** Reads {@code 36}, {@code 30 W ERP} or {@code none}. A power that does not say which it is, is an EIRP. */
    static Cap parse(String text, Notation notation) {
        if (text.strip().equalsIgnoreCase("none")) {
            return new Cap(null);
        }
        PowerEntry entry = PowerEntry.parse(
                text,
                new Notation(
                        notation.mark(),
                        notation.unit(),
                        notation.form() == PowerForm.ERP ? PowerForm.ERP : PowerForm.EIRP,
                        null));
        if (entry.tolerance() != null || !entry.power().radiated()) {
            throw new BadValueException("a cap is one radiated power");
        }
        return new Cap(entry.power());
    }

    /** +∞ for none. */
    public double eirpDbm() {
        return power == null
                ? Double.POSITIVE_INFINITY
                : power.toDbm() + (power.form() == PowerForm.ERP ? Gain.DIPOLE_DBI : 0);
    }

    @Override
    public String cellText() {
        return power != null && power.unit() == PowerUnit.DBM && power.form() == PowerForm.EIRP
                ? Figures.plain(power.value())
                : toString();
    }

    @Override
    public String toString() {
        return power == null ? "none" : power.toString();
    }
}
