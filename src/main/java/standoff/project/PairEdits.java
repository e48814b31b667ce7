package standoff.project;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The changes that can be made to a radio's pairs. They stand in the Pairs cells of its rows. */
public final class PairEdits {
    private static final Map<Column, Cell> NO_PAIRS = Map.of(Column.PAIRS, Cell.BLANK);

    private PairEdits() {}

    /** The entries that the radio's rows list. */
    public static List<String> entries(Device device, Radio radio) {
        return device.rows().stream()
                .filter(row -> row.radio().id() == radio.id())
                .flatMap(row -> row.pairEntries().stream())
                .distinct()
                .toList();
    }

    /** With these entries in place of the radio's own, in the first cell that held any. */
    public static Device with(Device device, Radio radio, List<String> entries) {
        List<Integer> own = new RadioIndex(device.rows()).rowsOf(radio);
        int holder = own.stream()
                .filter(row -> !device.rows().get(row).cell(Column.PAIRS).blank())
                .findFirst()
                .orElse(own.get(0));
        Device cleared = device.withRowsChanged(own, row -> row.with(NO_PAIRS));
        return entries.isEmpty()
                ? cleared
                : cleared.withRowsChanged(List.of(holder), row -> row.with(Column.PAIRS, new PairList(entries)));
    }

    /** With two modes able to transmit at once, or no longer. Every other pair stays, an assumed one too. */
    public static Device withPair(Device device, Radio radio, String one, String other, boolean paired) {
        RadioModes modes = RadioModes.of(device, radio);
        List<String> entries = new ArrayList<>(entries(device, radio));
        List<String> both = List.of(one, other);
        boolean assumed = Pairing.of(device.rows()).assumed(radio);
        if (paired) {
            entries.add(modes.entryFor(both));
            Device added = with(device, radio, entries);
            if (assumed && !Pairing.of(added.rows()).assumed(radio)) {
                entries.add(0, PairList.LTE_WITH_NR);
            }
            return with(device, radio, entries);
        }
        if (assumed) {
            entries.add(PairList.LTE_WITH_NR);
        }
        List<String> kept =
                entries.stream().flatMap(entry -> without(entry, both, modes)).collect(toCollection(ArrayList::new));
        if (Pairing.of(with(device, radio, kept).rows()).assumed(radio)) {
            kept.add(PairList.NONE);
        }
        return with(device, radio, kept);
    }

    private static Stream<String> without(String entry, List<String> both, RadioModes modes) {
        List<List<String>> sets = modes.problem(entry).isPresent()
                ? List.of()
                : modes.pairs(entry).stream()
                        .flatMap(pair -> modes.modesOf(pair).stream())
                        .toList();
        if (sets.stream().noneMatch(set -> set.containsAll(both))) {
            return Stream.of(entry);
        }
        return sets.stream()
                .flatMap(set -> set.containsAll(both)
                        ? both.stream()
                                .map(out -> set.stream()
                                        .filter(mode -> !mode.equals(out))
                                        .toList())
                        : Stream.of(set))
                .filter(set -> set.size() > 1)
                .map(modes::entryFor);
    }

    /**
     * Keeps the pairs meaning the rows that they meant, after rows were renamed, deleted or given to another radio.
     * A radio whose pairs the edit itself changed is left as it is.
     */
    static Device carried(Device before, Device after) {
        List<Radio> listing = before.rows().stream()
                .filter(row -> !row.pairEntries().isEmpty())
                .map(Row::radio)
                .distinct()
                .toList();
        if (listing.isEmpty() || sameNames(before.rows(), after.rows())) {
            return after;
        }
        Map<Integer, Integer> now = new HashMap<>();
        after.rows().forEach(row -> now.put(row.id(), now.size()));
        RadioIndex index = new RadioIndex(before.rows());
        Map<Radio, List<String>> inherited = new LinkedHashMap<>();
        Set<Integer> cleared = new HashSet<>();
        for (Radio radio : listing) {
            Map<Integer, Integer> moved = new LinkedHashMap<>();
            index.rowsOf(radio)
                    .forEach(old -> Optional.ofNullable(
                                    now.get(before.rows().get(old).id()))
                            .ifPresent(position -> moved.put(old, position)));
            boolean edited = moved.entrySet().stream()
                    .anyMatch(row -> !before.rows()
                            .get(row.getKey())
                            .cell(Column.PAIRS)
                            .equals(after.rows().get(row.getValue()).cell(Column.PAIRS)));
            boolean same = moved.size() == index.rowsOf(radio).size()
                    && moved.entrySet().stream()
                            .allMatch(row -> sameName(
                                    before.rows().get(row.getKey()),
                                    after.rows().get(row.getValue())));
            if (!edited && !same) {
                moved.values().stream()
                        .filter(position ->
                                !after.rows().get(position).cell(Column.PAIRS).bad())
                        .forEach(cleared::add);
                RadioModes was = RadioModes.of(before, radio);
                moved.values().stream()
                        .map(position -> after.rows().get(position).radio())
                        .distinct()
                        .forEach(heir -> {
                            // That one radio has no other pairs says nothing of another that takes some of its rows.
                            boolean stranger = heir.id() != radio.id()
                                    && !index.rowsOf(heir).isEmpty();
                            RadioModes modes = RadioModes.of(after, heir);
                            UnaryOperator<List<Integer>> follow = rows -> rows.stream()
                                    .map(moved::get)
                                    .filter(row -> row != null
                                            && after.rows().get(row).radio().id() == heir.id())
                                    .toList();
                            entries(before, radio).stream()
                                    .filter(entry -> !(stranger && entry.equals(PairList.NONE)))
                                    .flatMap(entry -> carried(entry, was, modes, follow, heir.id() == radio.id()))
                                    .forEach(inherited.computeIfAbsent(heir, key -> new ArrayList<>())::add);
                        });
            }
        }
        Device carried = after.withRowsChanged(List.copyOf(cleared), row -> row.with(NO_PAIRS));
        for (Map.Entry<Radio, List<String>> heir : inherited.entrySet()) {
            List<String> all = Stream.concat(entries(carried, heir.getKey()).stream(), heir.getValue().stream())
                    .distinct()
                    .toList();
            carried = all.equals(entries(after, heir.getKey()))
                    ? carried.withRowsChanged(
                            new RadioIndex(after.rows()).rowsOf(heir.getKey()),
                            row -> after.rows().get(requireNonNull(now.get(row.id()))))
                    : with(carried, heir.getKey(), all);
        }
        return carried;
    }

    /** The entry itself while it still takes in all that is left of its pairs, and otherwise what is left, mode by mode. */
    private static Stream<String> carried(
            String entry, RadioModes was, RadioModes now, UnaryOperator<List<Integer>> follow, boolean sameRadio) {
        if (was.problem(entry).isPresent()) {
            return sameRadio ? Stream.of(entry) : Stream.empty();
        }
        List<List<String>> left = was.pairs(entry).stream()
                .map(pair -> new Pair(
                        entry,
                        pair.sides().stream()
                                .map(side -> new Pair.Side(follow.apply(side.transmitting()), Map.of()))
                                .filter(side -> !side.rows().isEmpty())
                                .toList()))
                .flatMap(pair -> now.modesOf(pair).stream())
                .map(modes -> modes.stream().distinct().toList())
                .filter(modes -> modes.size() > 1)
                .toList();
        boolean holds = now.problem(entry).isEmpty()
                && now.pairs(entry).stream()
                        .flatMap(pair -> now.modesOf(pair).stream())
                        .map(Set::copyOf)
                        .collect(toSet())
                        .containsAll(left.stream().map(Set::copyOf).toList());
        return holds ? Stream.of(entry) : left.stream().map(now::entryFor);
    }

    private static boolean sameNames(List<Row> before, List<Row> after) {
        return before.size() <= after.size()
                && IntStream.range(0, before.size()).allMatch(i -> sameName(before.get(i), after.get(i)));
    }

    private static boolean sameName(Row one, Row other) {
        return one.id() == other.id()
                && one.radio().id() == other.radio().id()
                && one.mode().equals(other.mode());
    }
}
