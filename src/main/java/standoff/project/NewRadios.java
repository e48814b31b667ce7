package standoff.project;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a radio that an edit has made its place in the device. */
final class NewRadios {
    private NewRadios() {}

    /** For each radio that is split off another, the id of that other. A row that has no frequency yet is of an added radio. */
    static Map<Integer, Integer> parents(Device before, Device after) {
        Set<Integer> known = before.rows().stream().map(row -> row.radio().id()).collect(toSet());
        Map<Integer, Integer> radioOfRow = after.rows().stream()
                .filter(row -> !known.contains(row.radio().id()))
                .collect(toMap(Row::id, row -> row.radio().id()));
        Map<Integer, Integer> parents = new LinkedHashMap<>();
        before.rows().stream()
                .filter(row -> radioOfRow.containsKey(row.id())
                        && !row.cell(Column.FREQUENCY).blank())
                .forEach(row -> parents.putIfAbsent(
                        radioOfRow.get(row.id()), row.radio().id()));
        return parents;
    }

    /**
     * One that is split off keeps its antenna, is on or off as before, and transmits with its other half wherever that
     * does. One that is added starts in every combination.
     */
    static Device placed(Device before, Device after) {
        if (after.combinations().isEmpty()
                && after.antennas().isEmpty()
                && after.switchedOff().isEmpty()) {
            return after;
        }
        Map<Integer, Integer> parents = parents(before, after);
        Set<Integer> known = before.rows().stream().map(row -> row.radio().id()).collect(toSet());
        Device placed = after;
        for (Radio radio : new RadioIndex(after.rows()).radios()) {
            Integer parent = parents.get(radio.id());
            if (parent != null) {
                placed = placed.withAntenna(radio.id(), after.antennas().getOrDefault(parent, Antenna.NONE))
                        .withRadioOn(radio.id(), !after.switchedOff().contains(parent));
            }
            if (!known.contains(radio.id())) {
                placed = placed.withCombinations(joined(placed.combinations(), radio, parent));
            }
        }
        return placed;
    }

    private static List<Combination> joined(List<Combination> combinations, Radio radio, @Nullable Integer parentId) {
        Member own = new Member.WholeRadio(radio.id());
        Member parent = parentId == null ? null : new Member.WholeRadio(parentId);
        List<Combination> joined = combinations.stream()
                .map(each -> (parent == null || each.members().contains(parent))
                                && !each.members().contains(own)
                        ? each.withMembers(Stream.concat(each.members().stream(), Stream.of(own))
                                .toList())
                        : each)
                .collect(toCollection(ArrayList::new));
        if (parent != null
                && !joined.isEmpty()
                && joined.stream().noneMatch(each -> each.members().contains(own))) {
            joined.add(Combination.of(List.of(parent, own)));
        }
        return joined;
    }
}
