package standoff.project;

import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.units.Distance;

/**
 * A document that rows were read from, and what a person has confirmed of that reading. It stays with a device for as
 * long as one of its rows does.
 *
 * @param name the file's name, never its path; empty for a module that was typed
 * @param distance the distance that it gives outside its rows; null if it gives none
 * @param rows by id
 * @param keptDistances by id, for {@link KeptDistances}
 * @param ticked the topics that have been confirmed
 */
public record Source(
        String name,
        String reportNumber,
        ModuleId module,
        @Nullable Origin distance,
        Map<Integer, RowOrigins> rows,
        Map<Integer, Distance> keptDistances,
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
        keptDistances = Map.copyOf(keptDistances);
        quotes = List.copyOf(quotes);
        ticked = Set.copyOf(ticked);
    }

    /** For rows that count as typed, and still have a module's numbers or a distance of their own to remember. */
    public static Source typed(String name, String reportNumber, ModuleId module, Collection<Integer> rowIds) {
        return new Source(
                name,
                reportNumber,
                module,
                null,
                rowIds.stream().collect(toMap(id -> id, id -> RowOrigins.NONE)),
                Map.of(),
                List.of(),
                EnumSet.allOf(Topic.class));
    }

    public boolean confirmed() {
        return ticked.containsAll(EnumSet.allOf(Topic.class));
    }

    public Source withTicked(Set<Topic> value) {
        return new Source(name, reportNumber, module, distance, rows, keptDistances, quotes, value);
    }

    public Source withModule(ModuleId value) {
        return new Source(name, reportNumber, value, distance, rows, keptDistances, quotes, ticked);
    }

    public Source withKeptDistances(Map<Integer, Distance> value) {
        return new Source(name, reportNumber, module, distance, rows, value, quotes, ticked);
    }

    Source withoutQuotes() {
        return new Source(name, reportNumber, module, distance, rows, keptDistances, List.of(), ticked);
    }

    Source withRows(Map<Integer, RowOrigins> value) {
        Map<Integer, Distance> kept = new HashMap<>(keptDistances);
        kept.keySet().retainAll(value.keySet());
        return new Source(name, reportNumber, module, distance, value, kept, quotes, ticked);
    }

    /** With each of its rows' kept distances for that row's copy too; {@code ids} gives the copies' ids. */
    Source withKeptCopied(Map<Integer, Integer> ids) {
        Map<Integer, Distance> kept = new HashMap<>(keptDistances);
        keptDistances.forEach((id, own) -> kept.put(ids.getOrDefault(id, id), own));
        return withKeptDistances(kept);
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

    /** Whether the row has a power or a gain that does not stand in the document. */
    public boolean edited(Row row, Conditions conditions) {
        return Stream.of(Column.POWER, Column.MEASURED, Column.GAIN)
                .anyMatch(column -> !row.cell(column).blank()
                        && origin(row, column, conditions).isEmpty());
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
