package standoff.project;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A document that rows were read from, and what a person has confirmed of that reading.
 *
 * @param name the file's name, never its path
 * @param distanceFrom the place that gives the distance; empty if it was assumed
 * @param rows by id
 * @param ticked the topics that have been confirmed
 */
public record Source(
        String name,
        String reportNumber,
        String fccId,
        String distanceFrom,
        Map<Integer, RowOrigins> rows,
        List<Quote> quotes,
        Set<Topic> ticked) {
    /**
     * Where one row's values came from.
     *
     * @param reproduces whether those values give a result that the source prints
     */
    public record RowOrigins(Map<Column, Origin> values, boolean reproduces) {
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
        return new Source(name, reportNumber, fccId, distanceFrom, rows, quotes, value);
    }

    /** Empty once the value has been edited. */
    public Optional<Origin> origin(Row row, Column column) {
        return Optional.ofNullable(rows.get(row.id()))
                .map(origins -> origins.values().get(column))
                .filter(origin -> origin.value().equals(row.cell(column)));
    }
}
