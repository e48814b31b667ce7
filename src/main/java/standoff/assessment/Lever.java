package standoff.assessment;

import java.util.List;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Row;
import standoff.units.Distance;
import standoff.units.Duty;
import standoff.units.Gain;
import standoff.units.Power;

/** What a what-if changes. Each is tried and shown in steps of a tenth of its unit. */
public enum Lever {
    GAIN("dBi", -60, 90),
    POWER("dBm", -200, 100),
    DUTY("%", 0.1, 100),
    DISTANCE("cm", 0, 1e7);

    static final int STEPS = 10;

    private final String unit;
    private final double least;
    private final double most;

    Lever(String unit, double least, double most) {
        this.unit = unit;
        this.least = least;
        this.most = most;
    }

    public String unit() {
        return unit;
    }

    double least() {
        return least;
    }

    double most() {
        return most;
    }

    /** NaN where the row has none. A power is in its own form: conducted, EIRP or ERP. */
    public double of(Row row, Conditions conditions) {
        return switch (this) {
            case GAIN -> row.gainDbi();
            case POWER -> row.target() == null ? Double.NaN : row.target().toDbm();
            case DUTY -> row.cell(Column.DUTY).bad() ? Double.NaN : 100 * row.dutyFactor();
            case DISTANCE ->
                row.distance() == null
                        ? conditions.distanceCm()
                        : row.distance().toCm();
        };
    }

    /** The row with this value, held within the limits on inputs. A row with no distance of its own gets none. */
    public Row set(Row row, double wanted) {
        double value = Math.max(least, Math.min(most, wanted));
        return switch (this) {
            case GAIN ->
                row.with(
                        Column.GAIN,
                        row.gain() == null ? Gain.ofDbi(value) : row.gain().withDbi(value, row.correlated()));
            case POWER ->
                row.with(
                        Column.POWER,
                        row.target() == null ? Power.ofDbm(value) : row.target().withDbm(value));
            case DUTY -> row.with(Column.DUTY, Duty.ofPercent(value));
            case DISTANCE -> row.distance() == null ? row : row.with(Column.DISTANCE, Distance.ofCm(value));
        };
    }

    /** The device with this value in the rows; a distance goes to the project if one of them takes the project's. */
    public Device set(Device device, List<Integer> rows, double value) {
        Device changed = device.withRowsChanged(rows, row -> set(row, value));
        if (this != DISTANCE || !movesProject(device, rows)) {
            return changed;
        }
        // A row that keeps a shorter distance of its own has that in its cell by now, and goes too.
        return changed.withConditions(device.conditions().withDistance(Cell.of(Distance.ofCm(value))))
                .withRowsChanged(rows, row -> set(row, value));
    }

    static boolean movesProject(Device device, List<Integer> rows) {
        return rows.stream().anyMatch(position -> device.rows().get(position).distance() == null);
    }
}
