package standoff.changes;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Emission;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Fitting;
import standoff.project.Row;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/** Finds which rows of two devices are the same: by id, or else by radio, mode and frequency. */
final class RowPairs {
    /** A row on each side that has it. {@code position} is in the new device, or else in the old. */
    record Pair(@Nullable Row old, @Nullable Row now, int position) {
        Row latest() {
            return requireNonNull(now == null ? old : now);
        }
    }

    private final List<Row> old;
    private final List<Row> now;
    private final Map<Integer, Row> oldOfNew = new HashMap<>();
    private final Set<Integer> taken = new HashSet<>();

    /** Of the rows as they are judged, with their antennas. */
    static RowPairs of(Device old, Device now, Kinship kinship) {
        return new RowPairs(new Fitting(old).rows(), new Fitting(now).rows(), kinship);
    }

    /** Of two devices of one project. */
    static RowPairs asTyped(Device old, Device now) {
        return new RowPairs(old.rows(), now.rows(), Kinship.ONE_PROJECT);
    }

    private RowPairs(List<Row> old, List<Row> now, Kinship kinship) {
        this.old = old;
        this.now = now;
        if (kinship == Kinship.ONE_PROJECT) {
            pairById((was, row) -> true);
        }
        boolean idsAgree = kinship == Kinship.TWO_PROJECTS && idsAgree();
        if (idsAgree) {
            pair(row -> List.of(row.id(), name(row), band(row)));
        }
        pair(row -> List.of(
                name(row), band(row), row.cells().subList(Column.ALL.indexOf(Column.POWER), Column.ALL.size())));
        pair(row -> List.of(name(row), band(row)));
        if (idsAgree) {
            // An id alone is no proof between files, which may only both be numbered from 1.
            pairById(RowPairs::akin);
        }
    }

    private void pairById(BiPredicate<Row, Row> same) {
        Map<Integer, Row> byId = old.stream().collect(toMap(Row::id, row -> row));
        for (Row row : now) {
            Row was = byId.get(row.id());
            if (was != null && !oldOfNew.containsKey(row.id()) && same.test(was, row) && taken.add(was.id())) {
                oldOfNew.put(row.id(), was);
            }
        }
    }

    /** Whether one is the other with its radio or its mode renamed, or with the edges of its band moved. */
    private static boolean akin(Row was, Row row) {
        FrequencyRange one = was.frequency();
        FrequencyRange other = row.frequency();
        return band(was).equals(band(row))
                ? name(was).get(0).equals(name(row).get(0))
                        || (!row.mode().isEmpty()
                                && name(was).get(1).equals(name(row).get(1)))
                : name(was).equals(name(row)) && (one == null || other == null || one.overlaps(other));
    }

    private static List<String> name(Row row) {
        return List.of(Texts.folded(row.radio().name()), Texts.folded(row.mode()));
    }

    private static List<Double> band(Row row) {
        FrequencyRange range = row.frequency();
        return range == null ? List.of() : List.of(range.lowMhz(), range.highMhz());
    }

    /** Whether no row is found under one id here and under another there. */
    private boolean idsAgree() {
        Map<Object, Set<Integer>> ids =
                old.stream().collect(groupingBy(row -> List.of(name(row), band(row)), mapping(Row::id, toSet())));
        Set<Integer> all = old.stream().map(Row::id).collect(toSet());
        return now.stream()
                .filter(row -> all.contains(row.id()))
                .allMatch(row -> ids.getOrDefault(List.of(name(row), band(row)), Set.of(row.id()))
                        .contains(row.id()));
    }

    /** Rows that share a key are paired from the strongest down, so that their order makes none of them look higher. */
    private void pair(Function<Row, Object> key) {
        Comparator<Row> strongestFirst = comparingDouble(row -> -strength(row));
        Map<Object, Deque<Row>> free = old.stream()
                .filter(row -> !taken.contains(row.id()))
                .sorted(strongestFirst)
                .collect(groupingBy(key, toCollection(ArrayDeque::new)));
        for (Row row : now.stream()
                .filter(each -> !oldOfNew.containsKey(each.id()))
                .sorted(strongestFirst)
                .toList()) {
            Deque<Row> same = free.get(key.apply(row));
            if (same != null && !same.isEmpty()) {
                taken.add(same.element().id());
                oldOfNew.put(row.id(), same.remove());
            }
        }
    }

    private static double strength(Row row) {
        return row.complete() ? Emission.of(row, Conditions.DEFAULT).densityWm2() : 0;
    }

    /** The new device's rows in their order, then those that only the old one has. */
    List<Pair> all() {
        return Stream.concat(
                        IntStream.range(0, now.size())
                                .mapToObj(i -> new Pair(oldOfNew.get(now.get(i).id()), now.get(i), i)),
                        IntStream.range(0, old.size())
                                .filter(i -> !taken.contains(old.get(i).id()))
                                .mapToObj(i -> new Pair(old.get(i), null, i)))
                .toList();
    }

    /** The old ids of these rows of the new device, less those that are new. */
    Set<Integer> oldIds(Collection<Integer> newIds) {
        return newIds.stream()
                .map(oldOfNew::get)
                .filter(Objects::nonNull)
                .map(Row::id)
                .collect(toSet());
    }
}
