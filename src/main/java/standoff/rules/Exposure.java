package standoff.rules;

import standoff.project.Tier;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;
import standoff.units.Gain;

/**
 * One row as the rules see it. Powers are time-averaged and include the tune-up tolerance.
 *
 * @param powerMw P, the conducted power; NaN when only a radiated power and no gain is given
 * @param eirpMw NaN when only a conducted power is given, to rules that need no gain
 */
public record Exposure(
        FrequencyRange frequency, double distanceCm, double powerMw, double eirpMw, Tier tier, boolean extremity) {
    /** From here out a device is mobile or fixed; any closer it is portable (47 CFR 2.1091 and 2.1093). */
    public static final double MOBILE_CM = 20;

    private static final double DIPOLE = Decibels.toFactor(Gain.DIPOLE_DBI);

    public double erpMw() {
        return eirpMw / DIPOLE;
    }

    public double distanceMm() {
        return distanceCm * 10;
    }

    public boolean portable() {
        return distanceCm < MOBILE_CM;
    }

    public boolean inNearField() {
        return distanceCm < frequency.nearFieldCm();
    }

    public Exposure at(double centimetres) {
        return new Exposure(frequency, centimetres, powerMw, eirpMw, tier, extremity);
    }

    public Exposure withPowers(double conductedMw, double radiatedMw) {
        return new Exposure(frequency, distanceCm, conductedMw, radiatedMw, tier, extremity);
    }
}
