package standoff.project;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.units.Decibels;
import standoff.units.Duty;
import standoff.units.Gain;
import standoff.units.Power;

/** Ties each measurement to the row as it was when it was entered. That happens once, so no later change can pass for it. */
public final class Measurements {
    private Measurements() {}

    /** With each measurement that is not yet bound given its row's inputs, as soon as the row has a frequency, a distance and no bad cell. */
    public static Device bound(Device device) {
        List<Integer> open = IntStream.range(0, device.rows().size())
                .filter(position -> device.rows().get(position).hasMeasurement())
                .filter(position -> device.rows().get(position).measurements().values().stream()
                        .anyMatch(each -> !each.setup().bound()))
                .boxed()
                .toList();
        return open.isEmpty() ? device : device.withRowsChanged(open, row -> bound(row, device));
    }

    private static Row bound(Row typed, Device device) {
        Antenna antenna = device.antennaOf(typed.radio()).orElse(Antenna.NONE);
        Row row = antenna.equals(Antenna.NONE) ? typed : antenna.fittedTo(typed);
        Cell distance = row.distance() == null ? device.conditions().distance() : row.cell(Column.DISTANCE);
        if (row.frequency() == null
                || distance.bad()
                || Stream.concat(Setup.INPUTS.stream(), Stream.of(Column.TOLERANCE, Column.MEASURED, Column.CHAINS))
                        .anyMatch(column -> row.cell(column).bad())) {
            return typed;
        }
        Power tuneUp = row.tuneUp();
        Map<Column, Cell> own = Map.of(
                Column.POWER, tuneUp == null ? Cell.BLANK : Cell.of(tuneUp),
                Column.DUTY, Cell.of(row.cell(Column.DUTY).value() instanceof Duty duty ? duty : Duty.ofPercent(100)),
                Column.LOSS, Cell.of(new Decibels(row.lossDb())),
                Column.DISTANCE, Cell.of(requireNonNull(distance.value())),
                Column.FREQUENCY, Cell.of(requireNonNull(row.frequency())),
                Column.GAIN,
                        row.gain() == null
                                ? Cell.BLANK
                                : Cell.of(Gain.ofDbi(Math.rint(1e4 * Math.min(90, row.gainDbi())) / 1e4)));
        Map<Column, Cell> changes = new EnumMap<>(Column.class);
        typed.measurements().forEach((column, measurement) -> {
            Setup named = measurement.setup();
            Map<Column, Cell> inputs = new EnumMap<>(own);
            inputs.putAll(named.inputs());
            String with = named.antenna().isEmpty() && !named.inputs().containsKey(Column.GAIN)
                    ? antenna.name()
                    : named.antenna();
            // As it reads back, so that a saved project opens equal.
            changes.put(
                    column,
                    column.cell(measurement.with(new Setup(inputs, with)).toString()));
        });
        return typed.with(changes);
    }

    /**
     * The row as it is judged and exported, with this antenna's gains in its cells. A measurement then names an antenna only
     * if it was made with another.
     */
    static Row with(Antenna antenna, Row row) {
        Map<Column, Cell> changes = new EnumMap<>(Column.class);
        row.measurements().forEach((column, measurement) -> {
            Setup setup = measurement.setup();
            String other = setup.antenna().equals(antenna.name())
                    ? ""
                    : setup.antenna().isEmpty() ? Setup.ANOTHER : setup.antenna();
            changes.put(column, Cell.of(measurement.with(new Setup(setup.inputs(), other))));
        });
        return changes.isEmpty() ? row : row.with(changes);
    }
}
