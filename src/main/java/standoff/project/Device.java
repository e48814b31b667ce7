package standoff.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import standoff.units.BadValueException;
import standoff.units.Distance;

/**
 * Everything that is evaluated: the baseline, or the baseline as a scenario changes it.
 *
 * @param combinations the declared ones; with none, all radios transmit together
 * @param switchedOff the ids of the radios that do not transmit
 * @param nextId above the id of every row and radio so far, so that none is used twice
 * @param antennas by the id of the radio that has each; the rows keep the gains that were typed
 * @param sources the documents that rows were read from; typed rows and plain tables have none
 */
public record Device(
        Conditions conditions,
        List<Row> rows,
        List<Combination> combinations,
        Set<Integer> switchedOff,
        int nextId,
        Map<Integer, Antenna> antennas,
        List<Source> sources) {
    public static final int MOST_ROWS = 100_000;
    public static final Device EMPTY =
            new Device(Conditions.DEFAULT, List.of(), List.of(), Set.of(), 1, Map.of(), List.of());

    public Device {
        if (rows.size() > MOST_ROWS) {
            throw new BadValueException("the limit is 100,000 rows");
        }
        rows = List.copyOf(rows);
        combinations = List.copyOf(combinations);
        switchedOff = Set.copyOf(switchedOff);
        sources = List.copyOf(sources);
        antennas = antennas.entrySet().stream()
                .filter(each -> !each.getValue().equals(Antenna.NONE))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** {@link Antenna#NONE} takes the radio's away. */
    public Device withAntenna(int radioId, Antenna antenna) {
        return withAntennas(Map.of(radioId, antenna));
    }

    Device withAntennas(Map<Integer, Antenna> changes) {
        Map<Integer, Antenna> all = new HashMap<>(antennas);
        all.putAll(changes);
        return new Device(conditions, rows, combinations, switchedOff, nextId, all, sources);
    }

    public Optional<Antenna> antennaOf(Radio radio) {
        return Optional.ofNullable(antennas.get(radio.id()));
    }

    /** Whether a higher gain typed in this row raises its EIRP. It does not beside a radiated power, or under an antenna. */
    public boolean followsTypedGain(Row row) {
        return !row.radiated() && !antennas.containsKey(row.radio().id());
    }

    public Device withConditions(Conditions value) {
        return new Device(
                value, KeptDistances.rowsUnder(this, value), combinations, switchedOff, nextId, antennas, sources);
    }

    public Device withCombinations(List<Combination> value) {
        return new Device(conditions, rows, value, switchedOff, nextId, antennas, sources);
    }

    public Device withSources(List<Source> value) {
        return new Device(conditions, rows, combinations, switchedOff, nextId, antennas, value);
    }

    /** Whether a person has confirmed all that was read from documents. Until then no verdict is a Pass. */
    public boolean confirmed() {
        return sources.stream().allMatch(Source::confirmed);
    }

    public boolean confirmed(Topic topic) {
        return sources.stream().allMatch(source -> source.ticked().contains(topic));
    }

    /** With every topic of every source confirmed. */
    public Device withAllConfirmed() {
        return withSources(sources.stream()
                .map(source -> source.withTicked(EnumSet.allOf(Topic.class)))
                .toList());
    }

    /** With one topic of every source confirmed, or no longer. */
    public Device withConfirmed(Topic topic, boolean ticked) {
        return withSources(sources.stream()
                .map(source -> source.withTicked(Arrays.stream(Topic.values())
                        .filter(each -> each == topic ? ticked : source.ticked().contains(each))
                        .collect(Collectors.toSet())))
                .toList());
    }

    /** With just these topics confirmed of the source at this position in {@link #sources}. */
    public Device withConfirmed(int source, Set<Topic> ticked) {
        List<Source> all = new ArrayList<>(sources);
        all.set(source, sources.get(source).withTicked(ticked));
        return withSources(all);
    }

    /**
     * With the sources of another device, whose rows have been put into this one.
     *
     * @param ids for each of the other's rows that was taken, the id of the row here that has its values
     */
    public Device withSourcesOf(Device other, Map<Integer, Integer> ids) {
        List<Source> all = new ArrayList<>(sources);
        for (Source source : other.sources) {
            Map<Integer, Source.RowOrigins> moved = moved(source, ids);
            if (!moved.isEmpty()) {
                all.add(source.withKeptDistances(Map.of()).withRows(moved));
            }
        }
        return withSources(all);
    }

    /**
     * With rows that took their values from others belonging to those rows' sources too.
     *
     * @param ids for each row that was copied, the id of its copy
     */
    public Device withCopiesTraced(Map<Integer, Integer> ids) {
        return withSources(sources.stream()
                .map(source -> {
                    Map<Integer, Source.RowOrigins> all = new HashMap<>(source.rows());
                    all.putAll(moved(source, ids));
                    return source.withRows(all).withKeptCopied(ids);
                })
                .toList());
    }

    private static Map<Integer, Source.RowOrigins> moved(Source source, Map<Integer, Integer> ids) {
        Map<Integer, Source.RowOrigins> moved = new HashMap<>();
        ids.forEach((from, to) -> {
            Source.RowOrigins origins = source.rows().get(from);
            if (origins != null) {
                moved.put(to, origins);
            }
        });
        return moved;
    }

    /** Where a value was read; empty if it was typed or has been edited. */
    public Optional<Origin> origin(Row row, Column column) {
        return sources.stream()
                .flatMap(source -> source.origin(row, column, conditions).stream())
                .findFirst();
    }

    /** Whether the row is still as it was read, and gave a result that its source prints. */
    public boolean reproduces(Row row) {
        return sources.stream()
                .anyMatch(source -> source.holding(row, conditions).reproduces());
    }

    public Device withRadioOn(int radioId, boolean on) {
        Set<Integer> off = new HashSet<>(switchedOff);
        if (on) {
            off.remove(radioId);
        } else {
            off.add(radioId);
        }
        return new Device(conditions, rows, combinations, off, nextId, antennas, sources);
    }

    /** The rows at these positions changed, in any cell but the radio and the mode. */
    public Device withRowsChanged(List<Integer> positions, UnaryOperator<Row> change) {
        List<Row> changed = new ArrayList<>(rows);
        positions.forEach(position -> changed.set(position, change.apply(rows.get(position))));
        return withRows(changed, nextId);
    }

    /** If every row has the same distance of its own, that becomes the project's, so that changing it moves them all. */
    public Device withSharedDistance() {
        Distance first = rows.isEmpty() ? null : rows.get(0).distance();
        if (first == null
                || rows.stream().map(Row::distance).anyMatch(own -> own == null || own.toCm() != first.toCm())) {
            return this;
        }
        Map<Column, Cell> blank = Map.of(Column.DISTANCE, Cell.BLANK);
        return withRows(rows.stream().map(row -> row.with(blank)).toList(), nextId)
                .withConditions(conditions.withDistance(Cell.of(first)));
    }

    Device withRows(List<Row> value, int newNextId) {
        return new Device(conditions, value, combinations, switchedOff, newNextId, antennas, sources);
    }

    public boolean transmits(Row row) {
        return switchedOff.isEmpty() || !switchedOff.contains(row.radio().id());
    }
}
