package standoff.ui.bands;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.project.Device;
import standoff.project.Row;

/**
 * Which rows the table shows, and in what order: a view that changes no data. A line is a place on the screen, and a
 * position a place in the device. The line after the last is the empty row.
 */
final class RowOrder {
    /** The position on each line; null while they are the same. */
    private int @Nullable [] positions;

    private int[] lines = {};
    private int rows;

    /** The rows' ids as they were last sorted. An edit moves no row, or the next value typed would go astray. */
    private int @Nullable [] sortedIds;

    private int[] sortedPositions = {};

    /** Null goes back to the device's order. */
    void sort(Device device, @Nullable Comparator<Integer> order) {
        if (order == null) {
            sortedIds = null;
            return;
        }
        sortedPositions = IntStream.range(0, device.rows().size())
                .boxed()
                .sorted(order)
                .mapToInt(position -> position)
                .toArray();
        sortedIds = Arrays.stream(sortedPositions)
                .map(position -> device.rows().get(position).id())
                .toArray();
    }

    /** Whether the rows shown are still in this order. */
    boolean follows(Comparator<Integer> order) {
        return IntStream.range(1, size()).allMatch(line -> order.compare(position(line - 1), position(line)) <= 0);
    }

    /** Lays the rows out again; a null filter shows them all. */
    void show(Device device, @Nullable IntPredicate filter) {
        rows = device.rows().size();
        if (sortedIds == null && filter == null) {
            positions = null;
            return;
        }
        IntStream all = sortedIds == null ? IntStream.range(0, rows) : Arrays.stream(sorted(device.rows(), sortedIds));
        int[] shown = (filter == null ? all : all.filter(filter)).toArray();
        lines = new int[rows];
        Arrays.fill(lines, -1);
        for (int line = 0; line < shown.length; line++) {
            lines[shown[line]] = line;
        }
        positions = shown;
    }

    /** Rows that are new since the sort come last. */
    private int[] sorted(List<Row> now, int[] ids) {
        if (ids.length != now.size()
                || IntStream.range(0, ids.length)
                        .anyMatch(i -> now.get(sortedPositions[i]).id() != ids[i])) {
            Map<Integer, Integer> ranks = new HashMap<>();
            IntStream.range(0, ids.length).forEach(i -> ranks.put(ids[i], i));
            sortedPositions = IntStream.range(0, now.size())
                    .boxed()
                    .sorted(Comparator.comparingInt(
                            position -> ranks.getOrDefault(now.get(position).id(), Integer.MAX_VALUE)))
                    .mapToInt(position -> position)
                    .toArray();
            sortedIds = Arrays.stream(sortedPositions)
                    .map(position -> now.get(position).id())
                    .toArray();
        }
        return sortedPositions;
    }

    /** Whether every row is shown, in the device's order. */
    boolean plain() {
        return positions == null;
    }

    /** How many rows are shown. */
    int size() {
        return positions == null ? rows : positions.length;
    }

    int position(int line) {
        return positions == null ? line : line < positions.length ? positions[line] : rows + line - positions.length;
    }

    /** −1 for a row that is not shown. */
    int line(int position) {
        return positions == null ? position : position < rows ? lines[position] : positions.length;
    }
}
