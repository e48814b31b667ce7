package standoff.assessment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Row;
import standoff.units.Power;

/**
 * The least that some rows' powers must be cut by, in steps of 0.1 dB. All are cut alike until the device passes; then they
 * rise again together, and each stays where it can rise no further.
 */
final class BackOff {
    private static final int MOST_STEPS = 600;

    private final Trial trial;
    private final Map<Integer, Integer> stepsById = new HashMap<>();

    private BackOff(Assessment assessment, List<Integer> rows) {
        this.trial = new Trial(assessment, rows);
    }

    /** Empty if no cut of up to 60 dB makes these rows and their combinations pass. */
    static List<Remedy.Cut> of(Assessment assessment, List<Integer> rows) {
        BackOff backOff = new BackOff(assessment, rows);
        List<Integer> rising =
                rows.stream().map(row -> assessment.row(row).id()).toList();
        if (backOff.obstacle(rising, MOST_STEPS) != null) {
            return List.of();
        }
        int level = MOST_STEPS;
        while (level > 0 && !rising.isEmpty()) {
            List<Integer> together = rising;
            level = (int) Answers.lastPassing(level, -1, steps -> backOff.obstacle(together, (int) steps));
            backOff.set(rising, level);
            if (level > 0) {
                level--;
                rising = backOff.rise(rising, level);
            }
        }
        return rows.stream()
                .map(row -> new Remedy.Cut(row, backOff.steps(assessment.row(row)) / (double) Lever.STEPS))
                .filter(cut -> cut.db() > 0)
                .toList();
    }

    private int steps(Row row) {
        return stepsById.getOrDefault(row.id(), 0);
    }

    private void set(List<Integer> ids, int steps) {
        ids.forEach(id -> stepsById.put(id, steps));
    }

    private Trial.@Nullable Obstacle obstacle(List<Integer> ids, int steps) {
        set(ids, steps);
        return trial.obstacle(emission -> {
            double db = -steps(emission.row()) / (double) Lever.STEPS;
            return emission.raised(db, db);
        });
    }

    /** Raises by one step, to {@code level}, those of these rows that can be, and gives them. */
    private List<Integer> rise(List<Integer> ids, int level) {
        if (obstacle(ids, level) == null) {
            return ids;
        }
        set(ids, level + 1);
        if (ids.size() == 1) {
            return List.of();
        }
        List<Integer> risen = new ArrayList<>(rise(ids.subList(0, ids.size() / 2), level));
        risen.addAll(rise(ids.subList(ids.size() / 2, ids.size()), level));
        return risen;
    }

    /** The device with these cuts in its typed powers, a measured one included. */
    static Device applied(Device device, List<Remedy.Cut> cuts) {
        Map<Integer, Double> dbById =
                cuts.stream().collect(toMap(cut -> device.rows().get(cut.row()).id(), Remedy.Cut::db));
        return device.withRowsChanged(cuts.stream().map(Remedy.Cut::row).toList(), row -> {
            Row lowered = row;
            for (Column column : List.of(Column.POWER, Column.MEASURED)) {
                if (row.cell(column).value() instanceof Power power) {
                    double dbm = Math.rint(1e9 * (power.toDbm() - requireNonNull(dbById.get(row.id())))) / 1e9;
                    lowered = lowered.with(column, power.withDbm(Math.max(-200, dbm)));
                }
            }
            return lowered;
        });
    }
}
