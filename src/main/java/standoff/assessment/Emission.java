package standoff.assessment;

import static java.util.Objects.requireNonNull;

import standoff.project.Conditions;
import standoff.project.Row;
import standoff.rules.Exposure;
import standoff.units.Decibels;
import standoff.units.Distance;
import standoff.units.Gain;
import standoff.units.Power;

/**
 * What a row radiates, before any rule is applied.
 *
 * @param tuneUpDbm the conducted power before duty; NaN for a radiated power with no gain
 * @param measuredGoverns whether the measured power is above the target plus tolerance, and so is used
 * @param densityWm2 NaN at a distance of 0
 */
public record Emission(
        Row row, Exposure exposure, double tuneUpDbm, boolean measuredGoverns, double reflection, double densityWm2) {
    private static final double FREE_SPACE_OHMS = 377;

    /** For a complete row under complete conditions. */
    public static Emission of(Row row, Conditions conditions) {
        Power target = requireNonNull(row.target());
        Power measured = row.measured();
        double antennaDb = row.gainDbi() - row.lossDb();
        double offsetDb = measured == null || measured.form() == target.form()
                ? 0
                : toEirpDb(measured, antennaDb) - toEirpDb(target, antennaDb);
        boolean measuredGoverns =
                measured != null && measured.toDbm() + offsetDb > target.toDbm() + row.toleranceDb() + 1e-9;
        Power power = measuredGoverns ? requireNonNull(measured) : target;
        double toleranceDb = measuredGoverns ? 0 : row.toleranceDb();
        double toEirpDb = toEirpDb(power, antennaDb);
        double toConductedDb = power.radiated() ? toEirpDb - antennaDb : 0;
        double averagedMw = (power.unit().linear()
                        ? power.toMilliwatts() * Decibels.toFactor(toleranceDb)
                        : Decibels.toFactor(power.toDbm() + toleranceDb))
                * row.dutyFactor();
        Distance own = row.distance();
        Exposure exposure = new Exposure(
                requireNonNull(row.frequency()),
                own == null ? conditions.distanceCm() : own.toCm(),
                averagedMw * Decibels.toFactor(toConductedDb),
                averagedMw * Decibels.toFactor(toEirpDb),
                conditions.tier(),
                conditions.extremity());
        double reflection = conditions.reflection().factor();
        return new Emission(
                row,
                exposure,
                power.toDbm() + toleranceDb + toConductedDb,
                measuredGoverns,
                reflection,
                density(exposure.eirpMw(), reflection, exposure.distanceCm()));
    }

    private static double toEirpDb(Power power, double antennaDb) {
        return switch (power.form()) {
            case CONDUCTED -> antennaDb;
            case EIRP -> 0;
            case ERP -> Gain.DIPOLE_DBI;
        };
    }

    /** S = F·EIRP/(4πR²); 1 mW/cm² is 10 W/m². */
    private static double density(double eirpMw, double reflection, double distanceCm) {
        return distanceCm > 0 ? 10 * reflection * eirpMw / (4 * Math.PI * distanceCm * distanceCm) : Double.NaN;
    }

    /** The stated power that counts: the measured one or the target. */
    public Power governing() {
        return requireNonNull(measuredGoverns ? row.measured() : row.target());
    }

    public double densityWm2At(double distanceCm) {
        return density(exposure.eirpMw(), reflection, distanceCm);
    }

    /** Where the density has fallen to this value. */
    public double distanceCmAt(double wattsPerSquareMetre) {
        return Math.sqrt(densityWm2At(1) / wattsPerSquareMetre);
    }

    /** The plane-wave electric field, in V/m. */
    public double electricField() {
        return Math.sqrt(FREE_SPACE_OHMS * densityWm2);
    }

    /** The plane-wave magnetic field, in A/m. */
    public double magneticField() {
        return electricField() / FREE_SPACE_OHMS;
    }

    /** The same row with its conducted power and its EIRP each raised, for trying values out. */
    Emission raised(double conductedDb, double radiatedDb) {
        return with(exposure.withPowers(
                exposure.powerMw() * Decibels.toFactor(conductedDb),
                exposure.eirpMw() * Decibels.toFactor(radiatedDb)));
    }

    /** The same row with another exposure, for trying values out. */
    Emission with(Exposure other) {
        return new Emission(
                row,
                other,
                tuneUpDbm,
                measuredGoverns,
                reflection,
                density(other.eirpMw(), reflection, other.distanceCm()));
    }
}
