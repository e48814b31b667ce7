package standoff.project;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import standoff.units.Distance;

/**
 * A document that rows were read from, and what a person has confirmed of that reading. It stays with a device for as
 * long as one of its rows does.
 *
 * @param name the file's name, never its path
 * @param distance the distance that it gives outside its rows; null if it gives none
 * @param rows by id
 * @param ticked the topics that have been confirmed
 */
public record Source(
        String name,
        String reportNumber,
        String fccId,
        @Nullable Origin distance,
        Map<Integer, RowOrigins> rows,
        List<Quote> quotes,
        Set<Topic> ticked) {
    /**
     * Where one row's values came from.
     *
     * @param reproduces whether those values give a result that the source prints
     */
    public record RowOrigins(Map<Column, Origin> values, boolean reproduces) {
        static final RowOrigins NONE = new RowOrigins(Map.of(), false);

        public RowOrigins {
            values = Map.copyOf(values);
        }
    }

    public Source {
        rows = Map.copyOf(rows);
        quotes = List.copyOf(quotes);
        ticked = Set.copyOf(ticked);
    }

    public boolean confirmed() {
        return ticked.containsAll(EnumSet.allOf(Topic.class));
    }

    public Source withTicked(Set<Topic> value) {
        return new Source(name, reportNumber, fccId, distance, rows, quotes, value);
    }

    Source withRows(Map<Integer, RowOrigins> value) {
        return new Source(name, reportNumber, fccId, distance, value, quotes, ticked);
    }

    public boolean holds(Row row) {
        return rows.containsKey(row.id());
    }

    /** Whether a distance was read for this row, whatever has been typed since. */
    public boolean givesDistance(Row row) {
        return distance != null || read(row).values().containsKey(Column.DISTANCE);
    }

    private RowOrigins read(Row row) {
        return rows.getOrDefault(row.id(), RowOrigins.NONE);
    }

    /** Empty once the value has been edited. A row with no distance of its own has the project's. */
    public Optional<Origin> origin(Row row, Column column, Conditions conditions) {
        Origin own = read(row).values().get(column);
        if (column != Column.DISTANCE) {
            return Optional.ofNullable(own).filter(origin -> origin.value().equals(row.cell(column)));
        }
        Cell now = row.cell(column).blank() ? conditions.distance() : row.cell(column);
        return Optional.ofNullable(own == null && holds(row) ? distance : own)
                .filter(origin -> sameDistance(origin.value(), now));
    }

    private static boolean sameDistance(Cell one, Cell other) {
        if (one.value() instanceof Distance a && other.value() instanceof Distance b) {
            return a.toCm() == b.toCm();
        }
        return one.equals(other);
    }

    /** The origins of a row that still hold. It reproduces a printed result only while they all do. */
    public RowOrigins holding(Row row, Conditions conditions) {
        RowOrigins read = read(row);
        Map<Column, Origin> values = new EnumMap<>(Column.class);
        read.values()
                .keySet()
                .forEach(column -> origin(row, column, conditions).ifPresent(origin -> values.put(column, origin)));
        return new RowOrigins(
                values, read.reproduces() && values.size() == read.values().size());
    }
}
