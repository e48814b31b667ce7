package standoff.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A named set of differences from the baseline. A null part follows the baseline, as does every cell not listed.
 *
 * @param cells the changed cells, by row id
 * @param antennas those that differ, by radio id
 */
public record Scenario(
        String name,
        Map<Integer, Map<Column, Cell>> cells,
        @Nullable Cell distance,
        @Nullable Tier tier,
        @Nullable Reflection reflection,
        @Nullable Boolean extremity,
        @Nullable List<Combination> combinations,
        @Nullable Set<Integer> switchedOff,
        Map<Integer, Antenna> antennas) {
    public Scenario {
        cells = Collections.unmodifiableMap(new HashMap<>(cells));
        antennas = Map.copyOf(antennas);
    }

    /** The scenario that turns {@code baseline} into {@code changed}, which has the same rows in the same order. */
    public static Scenario between(String name, Device baseline, Device changed) {
        Map<Integer, Map<Column, Cell>> cells = new HashMap<>();
        List<Row> unchanged = KeptDistances.rowsUnder(baseline, changed.conditions());
        for (int i = 0; i < unchanged.size(); i++) {
            Row was = unchanged.get(i);
            Row now = changed.rows().get(i);
            if (!was.equals(now)) {
                Map<Column, Cell> differing = new EnumMap<>(Column.class);
                Column.ALL.stream()
                        .filter(c -> !was.cell(c).equals(now.cell(c)))
                        .forEach(c -> differing.put(c, now.cell(c)));
                cells.put(was.id(), Map.copyOf(differing));
            }
        }
        Conditions was = baseline.conditions();
        Conditions now = changed.conditions();
        return new Scenario(
                name,
                cells,
                ifChanged(was.distance(), now.distance()),
                ifChanged(was.tier(), now.tier()),
                ifChanged(was.reflection(), now.reflection()),
                ifChanged(was.extremity(), now.extremity()),
                ifChanged(baseline.combinations(), changed.combinations()),
                ifChanged(baseline.switchedOff(), changed.switchedOff()),
                Stream.concat(baseline.antennas().keySet().stream(), changed.antennas().keySet().stream())
                        .distinct()
                        .filter(radio -> !Objects.equals(
                                baseline.antennas().get(radio),
                                changed.antennas().get(radio)))
                        .collect(toMap(
                                radio -> radio, radio -> changed.antennas().getOrDefault(radio, Antenna.NONE))));
    }

    private static <T> @Nullable T ifChanged(T was, T now) {
        return was.equals(now) ? null : now;
    }

    public Device applyTo(Device baseline) {
        List<Row> rows = new ArrayList<>(
                distance == null
                        ? baseline.rows()
                        : KeptDistances.rowsUnder(
                                baseline, baseline.conditions().withDistance(distance)));
        if (!cells.isEmpty()) {
            rows.replaceAll(row -> {
                Map<Column, Cell> changes = cells.get(row.id());
                return changes == null ? row : row.with(changes);
            });
        }
        Conditions base = baseline.conditions();
        return new Device(
                        new Conditions(
                                requireNonNullElse(distance, base.distance()),
                                requireNonNullElse(tier, base.tier()),
                                base.ruleSets(),
                                requireNonNullElse(reflection, base.reflection()),
                                requireNonNullElse(extremity, base.extremity()),
                                base.deviceClass()),
                        rows,
                        requireNonNullElse(combinations, baseline.combinations()),
                        requireNonNullElse(switchedOff, baseline.switchedOff()),
                        baseline.nextId(),
                        baseline.antennas(),
                        baseline.sources())
                .withAntennas(antennas);
    }

    public Scenario named(String newName) {
        return new Scenario(newName, cells, distance, tier, reflection, extremity, combinations, switchedOff, antennas);
    }

    Scenario withAntennas(Map<Integer, Antenna> value) {
        return new Scenario(name, cells, distance, tier, reflection, extremity, combinations, switchedOff, value);
    }

    /** How many values differ from the baseline. */
    public int differences() {
        long others = Stream.of(distance, tier, reflection, extremity, combinations, switchedOff)
                .filter(Objects::nonNull)
                .count();
        return cells.values().stream().mapToInt(Map::size).sum() + (int) others + antennas.size();
    }

    /** A radio whose pairs this scenario changes keeps its cells of pairs as they were, whatever became of the baseline's. */
    private List<Row> withOwnPairs(List<Row> rows, Device was) {
        Set<Radio> changed = was.rows().stream()
                .filter(row -> cells.getOrDefault(row.id(), Map.of()).containsKey(Column.PAIRS))
                .map(Row::radio)
                .collect(toSet());
        Map<Integer, Cell> kept = was.rows().stream()
                .filter(row -> changed.contains(row.radio()))
                .collect(toMap(Row::id, row -> row.cell(Column.PAIRS)));
        return rows.stream()
                .map(row -> kept.containsKey(row.id())
                        ? row.with(Map.of(Column.PAIRS, requireNonNull(kept.get(row.id()))))
                        : row)
                .toList();
    }

    /** This scenario after rows or radios of the baseline were added, deleted, split, merged or renamed. */
    Scenario following(Device before, Device after) {
        Map<Integer, Radio> radioOfRow = new HashMap<>();
        Map<Integer, Radio> radios = new HashMap<>();
        after.rows().forEach(row -> {
            radioOfRow.put(row.id(), row.radio());
            radios.put(row.radio().id(), row.radio());
        });
        Map<Radio, Radio> heirs = new HashMap<>();
        for (Row row : before.rows()) {
            Radio heir = radios.getOrDefault(row.radio().id(), radioOfRow.get(row.id()));
            if (heir != null) {
                heirs.put(row.radio(), heir);
            }
        }
        Device was = applyTo(before);
        Device now = applyTo(after);
        List<Row> rows = now.rows().stream()
                .map(row -> row.with(Column.RADIO, heirs.getOrDefault(row.radio(), row.radio())))
                .toList();
        Map<Integer, Integer> merged = new HashMap<>();
        heirs.forEach((radio, heir) -> merged.put(radio.id(), heir.id()));
        Device renamed = was.withRows(withOwnPairs(rows, was), now.nextId());
        Device repointed = PairEdits.carried(was, RowEdits.repointed(was, NewRadios.placed(was, renamed), merged));
        Scenario moved = between(name, after, repointed);
        Map<Integer, Antenna> fitted = new HashMap<>(antennas);
        NewRadios.parents(was, renamed)
                .forEach((radio, parent) ->
                        Optional.ofNullable(antennas.get(parent)).ifPresent(antenna -> fitted.put(radio, antenna)));
        return new Scenario(
                name,
                moved.cells,
                distance,
                tier,
                reflection,
                extremity,
                combinations == null ? null : repointed.combinations(),
                switchedOff == null ? null : repointed.switchedOff(),
                fitted.entrySet().stream()
                        .filter(each ->
                                rows.stream().anyMatch(row -> row.radio().id() == each.getKey()))
                        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
