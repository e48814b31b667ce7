package standoff.assessment;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import standoff.project.Conditions;
import standoff.project.Diameter;
import standoff.project.Row;
import standoff.rules.Exposure;
import standoff.units.Decibels;
import standoff.units.Distance;
import standoff.units.Power;

/**
 * What a row radiates, before any rule is applied. Its powers are NaN where a row with a measurement gives none.
 *
 * @param tuneUpDbm the conducted power before duty; NaN for a radiated power with no gain
 */
public record Emission(
        Row row, Exposure exposure, double tuneUpDbm, Calculation calculation, double densityWm2, Tried tried) {
    static final double FREE_SPACE_OHMS = 377;

    /**
     * How the exposure differs from the row's while values are tried out, which bears on its measurements.
     *
     * @param marginDb room to spare, which scales a measurement and never voids it
     */
    record Tried(double powerDb, boolean gain, double marginDb) {
        static final Tried NOTHING = new Tried(0, false, 0);
    }

    /** For a complete row under complete conditions. */
    public static Emission of(Row row, Conditions conditions) {
        boolean measuredGoverns = row.measuredGoverns();
        Power power = measuredGoverns ? row.measured() : row.target();
        double toleranceDb = measuredGoverns ? 0 : row.toleranceDb();
        double antennaDb = row.gainDbi() - row.lossDb();
        double toEirpDb = power == null ? Double.NaN : power.toEirpDb(antennaDb);
        double toConductedDb = power != null && power.radiated() ? toEirpDb - antennaDb : 0;
        double dbm = power == null ? Double.NaN : power.toDbm() + toleranceDb;
        double averagedMw = (power != null && power.unit().linear()
                        ? power.toMilliwatts() * Decibels.toFactor(toleranceDb)
                        : Decibels.toFactor(dbm))
                * row.dutyFactor();
        Distance own = row.distance();
        Exposure exposure = new Exposure(
                requireNonNull(row.frequency()),
                own == null ? conditions.distanceCm() : own.toCm(),
                averagedMw * Decibels.toFactor(toConductedDb),
                averagedMw * Decibels.toFactor(toEirpDb),
                conditions.tier(),
                conditions.extremity());
        Diameter dish = row.diameter();
        double reflection = conditions.reflection().factor();
        Calculation calculation = dish == null ? new FarField(reflection) : Aperture.of(row, dish, reflection);
        return new Emission(
                row,
                exposure,
                dbm + toConductedDb,
                calculation,
                calculation.densityWm2(exposure.eirpMw(), exposure.distanceCm()),
                Tried.NOTHING);
    }

    public boolean measuredGoverns() {
        return row.measuredGoverns();
    }

    /** The stated power that counts, of a row that has one: the measured one or the target. */
    public Power governing() {
        return requireNonNull(measuredGoverns() ? row.measured() : row.target());
    }

    public Optional<Aperture> dish() {
        return calculation instanceof Aperture dish ? Optional.of(dish) : Optional.empty();
    }

    public double reflection() {
        return calculation.reflection();
    }

    public double densityWm2At(double distanceCm) {
        return calculation.densityWm2(exposure.eirpMw(), distanceCm);
    }

    /** Where the density has fallen to this value. */
    public double distanceCmAt(double wattsPerSquareMetre) {
        return calculation.distanceCm(exposure.eirpMw(), wattsPerSquareMetre);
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
        return raised(
                conductedDb,
                radiatedDb,
                new Tried(tried.powerDb + conductedDb, tried.gain || conductedDb != radiatedDb, tried.marginDb));
    }

    /** What passes with this, passes with that margin to spare. */
    Emission withMargin(double db) {
        return db == 0 ? this : raised(db, db, new Tried(tried.powerDb, tried.gain, tried.marginDb + db));
    }

    private Emission raised(double conductedDb, double radiatedDb, Tried how) {
        return with(
                exposure.withPowers(
                        exposure.powerMw() * Decibels.toFactor(conductedDb),
                        exposure.eirpMw() * Decibels.toFactor(radiatedDb)),
                how);
    }

    /** The same row at another distance. */
    Emission at(double distanceCm) {
        return with(exposure.at(distanceCm), tried);
    }

    private Emission with(Exposure other, Tried how) {
        return new Emission(
                row, other, tuneUpDbm, calculation, calculation.densityWm2(other.eirpMw(), other.distanceCm()), how);
    }
}
