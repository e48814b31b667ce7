package standoff.assessment;

import java.util.List;
import standoff.project.Column;
import standoff.project.Measurement;
import standoff.project.Row;
import standoff.project.Setup;
import standoff.units.Decibels;
import standoff.units.Distance;
import standoff.units.Duty;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.Gain;
import standoff.units.Power;

/**
 * A measurement beside its row as that is now. It holds only as it was made.
 *
 * @param scaleDb how much more time-averaged power the antenna has now; never below 0
 * @param voidBecause what has changed too much, to follow "because"; empty while it holds
 */
public record HeldMeasurement(Column column, Measurement entered, double scaleDb, String voidBecause) {
    /** KDB 447498 D01, 4.1: a measurement is made within 2 dB of the highest power, and scaled. */
    public static final double MOST_SCALED_DB = 2;

    /** A measurement keeps its figures in decibels to four decimals. */
    private static final double SAME_DB = 1e-4;

    /** Those of a row, in the order of their columns. */
    public static List<HeldMeasurement> of(Emission emission) {
        return emission.row().measurements().entrySet().stream()
                .map(each -> of(each.getKey(), each.getValue(), emission))
                .toList();
    }

    private static HeldMeasurement of(Column column, Measurement entered, Emission emission) {
        double riseDb =
                riseDb(entered.setup(), emission.row()) + emission.tried().powerDb();
        double scaleDb = riseDb > SAME_DB ? riseDb : 0;
        return new HeldMeasurement(
                column, entered, scaleDb + emission.tried().marginDb(), change(entered.setup(), emission, riseDb));
    }

    /** Of the time-averaged power at the antenna; NaN where the two cannot be compared. What is not bound yet is the row's. */
    private static double riseDb(Setup setup, Row row) {
        Power now = row.tuneUp();
        Power then = setup.inputs().containsKey(Column.POWER) ? (Power) setup.value(Column.POWER) : now;
        double dutyDb = setup.value(Column.DUTY) instanceof Duty duty
                ? Decibels.ofFactor(row.dutyFactor() / duty.toFactor())
                : 0;
        double lossThen = setup.value(Column.LOSS) instanceof Decibels loss ? loss.db() : row.lossDb();
        if (now == null) {
            // With no power of its own, the row is whatever was measured.
            return dutyDb + lossThen - row.lossDb();
        }
        if (then == null) {
            return Double.NaN;
        }
        double gainDbi = now.radiated() == then.radiated() ? 0 : row.gainDbi();
        return eirpDbm(now, gainDbi - row.lossDb()) - eirpDbm(then, gainDbi - lossThen) + dutyDb;
    }

    private static double eirpDbm(Power power, double antennaDb) {
        return power.toDbm() + power.toEirpDb(antennaDb);
    }

    private static String change(Setup setup, Emission emission, double riseDb) {
        Row row = emission.row();
        if (!setup.antenna().isEmpty()) {
            return "it was made with another antenna";
        }
        if (emission.tried().gain() || !sameGain(setup, row)) {
            return "it was made with " + (setup.value(Column.GAIN) == null ? "no gain given" : setup.text(Column.GAIN))
                    + ", and the gain has changed";
        }
        if (setup.value(Column.FREQUENCY) instanceof FrequencyRange then
                && (then.lowMhz() != emission.exposure().frequency().lowMhz()
                        || then.highMhz() != emission.exposure().frequency().highMhz())) {
            return "it was made at " + then + ", and the frequency has changed";
        }
        if (setup.value(Column.DISTANCE) instanceof Distance then
                && emission.exposure().distanceCm() < then.toCm()) {
            return "it was made at " + then + ", and the distance is shorter";
        }
        if (Double.isNaN(riseDb)) {
            return "it was made with " + setup.text(Column.POWER)
                    + " given, which cannot be compared with the row's power";
        }
        return riseDb > MOST_SCALED_DB + SAME_DB
                ? "the power is " + Figures.up(riseDb - SAME_DB, 1)
                        + " dB above what it was made at, and it is scaled by 2 dB at most"
                : "";
    }

    private static boolean sameGain(Setup setup, Row row) {
        return !setup.inputs().containsKey(Column.GAIN)
                || (setup.value(Column.GAIN) instanceof Gain then
                        ? Math.abs(then.toDbi(true) - row.gainDbi()) <= SAME_DB
                        : row.gain() == null);
    }

    public boolean holds() {
        return voidBecause.isEmpty();
    }

    public boolean field() {
        return column == Column.MEASURED_E || column == Column.MEASURED_H;
    }

    /** In its column's unit. A field goes with the root of the power. */
    public double scaled() {
        return entered.value() * Decibels.toFactor(field() ? scaleDb / 2 : scaleDb);
    }

    /** The distance that it was made at; NaN if it is not bound yet. */
    public double distanceCm() {
        return entered.setup().value(Column.DISTANCE) instanceof Distance distance ? distance.toCm() : Double.NaN;
    }
}
