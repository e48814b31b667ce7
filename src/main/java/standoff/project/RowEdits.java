package standoff.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The changes that can be made to a band table. Each keeps the combinations and the pairs pointing at what they meant. */
public final class RowEdits {
    private RowEdits() {}

    /**
     * Puts cells into the rows from {@code first} on, adding rows as needed. An added row that names no radio takes
     * the one above. Giving all of a radio's rows one new name renames it.
     */
    public static Device put(Device device, int first, List<Map<Column, Cell>> block) {
        List<Row> rows = new ArrayList<>(device.rows());
        RadioNaming naming = new RadioNaming(device, first, block);
        for (int i = 0; i < block.size(); i++) {
            int position = first + i;
            Map<Column, Cell> cells = new EnumMap<>(Column.class);
            cells.putAll(block.get(i));
            Cell named = cells.get(Column.RADIO);
            if (named != null) {
                cells.put(Column.RADIO, naming.cell(named.text()));
            }
            if (position < rows.size()) {
                rows.set(position, rows.get(position).with(cells));
            } else {
                cells.computeIfAbsent(
                        Column.RADIO,
                        column -> rows.isEmpty()
                                ? naming.cell("Radio 1")
                                : rows.get(rows.size() - 1).cell(Column.RADIO));
                rows.add(Row.of(naming.newId(), cells));
            }
        }
        Map<Radio, Cell> kinds = new HashMap<>();
        for (int i = 0; i < block.size() && first + i < device.rows().size(); i++) {
            Cell kind = block.get(i).get(Column.KIND);
            if (kind != null && !kind.equals(device.rows().get(first + i).cell(Column.KIND)) && !kind.bad()) {
                kinds.put(rows.get(first + i).radio(), kind);
            }
        }
        // A kind is the radio's, so its other rows follow the one that was changed.
        for (int position = 0; !kinds.isEmpty() && position < rows.size(); position++) {
            Row row = rows.get(position);
            Cell kind = kinds.get(row.radio());
            if (kind != null
                    && !row.cell(Column.KIND).blank()
                    && (position < first
                            || position >= first + block.size()
                            || !block.get(position - first).containsKey(Column.KIND))) {
                rows.set(position, row.with(Map.of(Column.KIND, kind)));
            }
        }
        Device edited = device.withRows(rows, naming.nextId());
        if (naming.nextId() > device.nextId()) {
            edited = NewRadios.placed(device, edited);
        }
        return Measurements.bound(PairEdits.carried(
                device, naming.merged().isEmpty() ? edited : repointed(device, edited, naming.merged())));
    }

    /** As the other {@code put}, into the rows at these positions. Those past the last row follow on from it. */
    public static Device put(Device device, List<Integer> positions, List<Map<Column, Cell>> block) {
        IntSummaryStatistics span =
                positions.stream().mapToInt(position -> position).summaryStatistics();
        if (positions.isEmpty()) {
            return device;
        }
        List<Map<Column, Cell>> spread =
                new ArrayList<>(Collections.nCopies(span.getMax() - span.getMin() + 1, Map.of()));
        IntStream.range(0, block.size()).forEach(i -> spread.set(positions.get(i) - span.getMin(), block.get(i)));
        return put(device, span.getMin(), spread);
    }

    /** Gives every row of a radio a new name; if another radio has that name, the two become one. */
    public static Device renameRadio(Device device, Radio radio, String name) {
        Map<Column, Cell> renamed = Map.of(Column.RADIO, Column.RADIO.cell(name));
        return put(
                device,
                0,
                device.rows().stream()
                        .map(row -> row.radio().id() == radio.id() ? renamed : Map.<Column, Cell>of())
                        .toList());
    }

    /** Inserts a blank row, of the radio that was at that position. */
    public static Device insert(Device device, int position) {
        if (position >= device.rows().size()) {
            return put(device, device.rows().size(), List.of(Map.of()));
        }
        List<Row> rows = new ArrayList<>(device.rows());
        rows.add(
                position,
                Row.of(device.nextId(), Map.of(Column.RADIO, rows.get(position).cell(Column.RADIO))));
        return device.withRows(rows, device.nextId() + 1);
    }

    /** Repeats the rows from {@code from} up to {@code to} below themselves. */
    public static Device duplicate(Device device, int from, int to) {
        return duplicate(device, IntStream.range(from, to).boxed().toList());
    }

    /** Repeats these rows below the last of them. */
    public static Device duplicate(Device device, List<Integer> positions) {
        List<Row> copies = new ArrayList<>();
        int id = device.nextId();
        Map<Integer, Integer> ids = new HashMap<>();
        for (int position : positions) {
            ids.put(device.rows().get(position).id(), id);
            copies.add(new Row(id++, device.rows().get(position).cells()));
        }
        List<Row> rows = new ArrayList<>(device.rows());
        rows.addAll(positions.stream().mapToInt(position -> position + 1).max().orElse(0), copies);
        return device.withRows(rows, id).withCopiesTraced(ids);
    }

    /** Moves the rows from {@code from} up to {@code to} one place up (−1) or down (+1). */
    public static Device move(Device device, int from, int to, int step) {
        return move(device, IntStream.range(from, to).boxed().toList(), step < 0 ? from + step : to + step);
    }

    /** Moves these rows, in this order, to above the one at {@code before}. */
    public static Device move(Device device, List<Integer> positions, int before) {
        List<Row> rows = without(device, positions);
        rows.addAll(
                before
                        - (int) positions.stream()
                                .filter(position -> position < before)
                                .count(),
                positions.stream().map(device.rows()::get).toList());
        return device.withRows(rows, device.nextId());
    }

    /** Puts the rows from {@code sources} at {@code places}, which are the same positions in another order. */
    public static Device arrange(Device device, List<Integer> places, List<Integer> sources) {
        List<Row> rows = new ArrayList<>(device.rows());
        IntStream.range(0, places.size())
                .forEach(i -> rows.set(places.get(i), device.rows().get(sources.get(i))));
        return device.withRows(rows, device.nextId());
    }

    public static Device delete(Device device, int from, int to) {
        return delete(device, IntStream.range(from, to).boxed().toList());
    }

    public static Device delete(Device device, List<Integer> positions) {
        return PairEdits.carried(
                device, repointed(device, device.withRows(without(device, positions), device.nextId()), Map.of()));
    }

    private static List<Row> without(Device device, List<Integer> positions) {
        Set<Integer> gone = new HashSet<>(positions);
        return IntStream.range(0, device.rows().size())
                .filter(position -> !gone.contains(position))
                .mapToObj(device.rows()::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Carries the combinations over radios that were merged and rows that are gone. */
    static Device repointed(Device before, Device after, Map<Integer, Integer> mergedRadios) {
        RadioIndex was = new RadioIndex(before.rows());
        RadioIndex now = new RadioIndex(after.rows());
        Set<Integer> rowIds = after.rows().stream().map(Row::id).collect(Collectors.toSet());
        List<Combination> combinations = new ArrayList<>();
        for (Combination combination : after.combinations()) {
            Set<Member> members = new LinkedHashSet<>();
            for (Member member : combination.members()) {
                members.add(
                        member instanceof Member.WholeRadio radio
                                ? new Member.WholeRadio(mergedRadios.getOrDefault(radio.radioId(), radio.radioId()))
                                : new Member.Mode(was.rowsOf(member).stream()
                                        .map(position ->
                                                before.rows().get(position).id())
                                        .filter(rowIds::contains)
                                        .toList()));
            }
            members.removeIf(member -> now.rowsOf(member).isEmpty());
            if (!members.isEmpty()) {
                combinations.add(combination.withMembers(List.copyOf(members)));
            }
        }
        Set<Integer> off = new HashSet<>(after.switchedOff());
        off.removeIf(id -> now.rowsOf(new Member.WholeRadio(id)).isEmpty());
        Map<Integer, Antenna> antennas = new HashMap<>(after.antennas());
        antennas.keySet().removeIf(id -> now.rowsOf(new Member.WholeRadio(id)).isEmpty());
        List<Source> sources = new ArrayList<>();
        for (Source source : after.sources()) {
            Map<Integer, Source.RowOrigins> left = new HashMap<>(source.rows());
            left.keySet().retainAll(rowIds);
            if (!left.isEmpty()) {
                sources.add(source.withRows(left));
            }
        }
        return new Device(after.conditions(), after.rows(), combinations, off, after.nextId(), antennas, sources);
    }
}
