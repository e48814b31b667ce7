package standoff.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Modes of one radio that can transmit at once: any one row of each side. There may be more than two sides, and no row is
 * on two. Rows are known by their position.
 *
 * @param entry as it is written
 */
public record Pair(String entry, List<Side> sides) {
    /**
     * Rows of which one at a time transmits.
     *
     * @param standIns for some of the rows, those that take their place in this pair, as "LTE B13 (EN-DC)" does
     */
    public record Side(List<Integer> rows, Map<Integer, List<Integer>> standIns) {
        /** Of the rows that count, those that no other which counts stands in for. */
        public List<Integer> counting(IntPredicate counts) {
            List<Integer> counting = new ArrayList<>(rows.size());
            for (int row : rows) {
                if (counts.test(row)
                        && (standIns.isEmpty()
                                || standIns.getOrDefault(row, List.of()).stream()
                                        .noneMatch(counts::test))) {
                    counting.add(row);
                }
            }
            return counting;
        }

        /** The rows that transmit in the pair, if every row counts. */
        public List<Integer> transmitting() {
            return counting(row -> true);
        }

        /** With only these rows, and those that stand in for them. */
        public Side narrowedTo(Set<Integer> kept) {
            Set<Integer> all = new HashSet<>(kept);
            kept.forEach(row -> all.addAll(standIns.getOrDefault(row, List.of())));
            return only(all::contains);
        }

        Side only(Predicate<Integer> kept) {
            return new Side(rows.stream().filter(kept).toList(), standIns);
        }
    }
}
