package standoff.project;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/** Finds the rows of a table that pasted rows are, by their radio and mode. No row is found twice. */
public final class RowMatches {
    public static final int NONE = -1;

    private final Device device;
    private final List<Map<Column, Cell>> pasted;
    private final int[] found;
    private final Set<Integer> free;

    private RowMatches(Device device, Collection<Integer> candidates, List<Map<Column, Cell>> pasted) {
        this.device = device;
        this.pasted = pasted;
        this.found = new int[pasted.size()];
        this.free = new LinkedHashSet<>(candidates);
        Arrays.fill(found, NONE);
    }

    /**
     * For each pasted row, the position of the candidate that it is, or {@link #NONE}. Channels that share a name are
     * told apart by their frequency, and then by as many of their other cells as agree.
     */
    public static List<Integer> of(Device device, Collection<Integer> candidates, List<Map<Column, Cell>> pasted) {
        RowMatches matches = new RowMatches(device, candidates, pasted);
        List<Column> given = Column.ALL.stream()
                .filter(column -> pasted.stream().allMatch(cells -> cells.containsKey(column)))
                .toList();
        List<Column> names = given.stream().filter(Column::isName).toList();
        List<Column> channel = given.stream()
                .filter(column -> column.isName() || column == Column.FREQUENCY)
                .toList();
        if (names.contains(Column.MODE)) {
            Set<List<String>> repeated = matches.repeated(names);
            matches.pair(given, key -> true);
            for (Column changed : given.subList(channel.size(), given.size())) {
                matches.pair(given.stream().filter(column -> column != changed).toList(), key -> true);
            }
            matches.pair(channel, key -> true);
            matches.pair(
                    names,
                    key -> !repeated.contains(key) && !key.get(key.size() - 1).isEmpty());
        }
        return Arrays.stream(matches.found).boxed().toList();
    }

    /** The pasted rows, of which those that were found leave the names as they are spelt in the table. */
    public static List<Map<Column, Cell>> values(List<Map<Column, Cell>> pasted, List<Integer> matches) {
        return IntStream.range(0, pasted.size())
                .mapToObj(i -> matches.get(i) == NONE
                        ? pasted.get(i)
                        : pasted.get(i).entrySet().stream()
                                .filter(cell -> !cell.getKey().isName())
                                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .toList();
    }

    private static List<String> key(List<Column> columns, Function<Column, @Nullable Cell> cells) {
        return columns.stream()
                .map(column -> {
                    Cell cell = requireNonNull(cells.apply(column));
                    if (cell.value() instanceof FrequencyRange band) {
                        return band.lowMhz() + "-" + band.highMhz();
                    }
                    return column.isName() ? Texts.folded(cell.text()) : cell.textWithUnit();
                })
                .toList();
    }

    /** The names that several rows have, in the table or among those pasted. */
    private Set<List<String>> repeated(List<Column> names) {
        Set<List<String>> inTable = new HashSet<>();
        Set<List<String>> inPaste = new HashSet<>();
        return Stream.concat(
                        free.stream()
                                .map(position -> key(names, device.rows().get(position)::cell))
                                .filter(key -> !inTable.add(key)),
                        pasted.stream().map(cells -> key(names, cells::get)).filter(key -> !inPaste.add(key)))
                .collect(toSet());
    }

    private void pair(List<Column> columns, Predicate<List<String>> usable) {
        Map<List<String>, Deque<Integer>> rows = new HashMap<>();
        for (int position : free) {
            rows.computeIfAbsent(key(columns, device.rows().get(position)::cell), key -> new ArrayDeque<>())
                    .add(position);
        }
        for (int i = 0; i < found.length && !free.isEmpty(); i++) {
            List<String> key = found[i] == NONE ? key(columns, pasted.get(i)::get) : List.of();
            Deque<Integer> same = rows.get(key);
            if (same != null && !same.isEmpty() && usable.test(key)) {
                found[i] = same.remove();
                free.remove(found[i]);
            }
        }
    }
}
