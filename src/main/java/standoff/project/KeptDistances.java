package standoff.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import standoff.units.Distance;

/**
 * The distances that rows brought into a host. Such a row is at the shorter of its own and the host's, wherever the
 * host's is moved to, until somebody edits its Distance cell.
 */
public final class KeptDistances {
    private KeptDistances() {}

    /** The row's Distance cell under these conditions. */
    public static Cell cell(Distance kept, Conditions conditions) {
        return conditions.distanceCm() <= kept.toCm() ? Cell.BLANK : Cell.of(kept);
    }

    /** By the id of each row whose cell has not been edited. */
    public static Map<Integer, Distance> of(Device device) {
        Map<Integer, Distance> kept = new HashMap<>();
        for (Source source : device.sources()) {
            for (Row row : source.keptDistances().isEmpty() ? List.<Row>of() : device.rows()) {
                Distance own = source.keptDistances().get(row.id());
                if (own != null && row.cell(Column.DISTANCE).equals(cell(own, device.conditions()))) {
                    kept.merge(row.id(), own, (one, other) -> one.toCm() <= other.toCm() ? one : other);
                }
            }
        }
        return kept;
    }

    static List<Row> rowsUnder(Device device, Conditions moved) {
        Map<Integer, Distance> kept = of(device);
        return kept.isEmpty() || moved.distance().equals(device.conditions().distance())
                ? device.rows()
                : device.rows().stream()
                        .map(row -> {
                            Distance own = kept.get(row.id());
                            return own == null ? row : row.with(Map.of(Column.DISTANCE, cell(own, moved)));
                        })
                        .toList();
    }

    /** Forgets those whose cell has been edited, so that they do not come back when the host's distance is moved. */
    static Device withoutEdited(Device device) {
        if (device.sources().stream().allMatch(source -> source.keptDistances().isEmpty())) {
            return device;
        }
        Map<Integer, Distance> holding = of(device);
        return device.withSources(device.sources().stream()
                .map(source -> {
                    Map<Integer, Distance> left = new HashMap<>(source.keptDistances());
                    left.entrySet().retainAll(holding.entrySet());
                    return source.withKeptDistances(left);
                })
                .toList());
    }
}
