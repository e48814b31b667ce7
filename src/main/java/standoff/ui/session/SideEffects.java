package standoff.ui.session;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.project.Scenario;
import standoff.units.Texts;

/** What an edit did, or failed to do, beyond the cells that were edited. */
final class SideEffects {
    private final Project before;

    private final Device was;
    private final Device now;
    private final List<String> said = new ArrayList<>();

    /** The rows that changed and are still there, as they were and as they are. */
    private final Map<Row, Row> changed = new LinkedHashMap<>();

    private final List<Row> deleted = new ArrayList<>();

    private SideEffects(Project before, Device was, Device now) {
        this.before = before;

        this.was = was;
        this.now = now;
        if (was.rows().equals(now.rows())) {
            return;
        }
        Map<Integer, Row> moved = new HashMap<>();
        IntStream.range(0, now.rows().size())
                .filter(i -> !sameAt(i))
                .mapToObj(now.rows()::get)
                .forEach(row -> moved.put(row.id(), row));
        IntStream.range(0, was.rows().size())
                .filter(i -> !sameAt(i))
                .mapToObj(was.rows()::get)
                .forEach(row -> {
                    Row heir = moved.get(row.id());
                    if (heir == null) {
                        deleted.add(row);
                    } else if (!heir.equals(row)) {
                        changed.put(row, heir);
                    }
                });
    }

    private boolean sameAt(int i) {
        return i < Math.min(was.rows().size(), now.rows().size())
                && was.rows().get(i).equals(now.rows().get(i));
    }

    /** Sentences, or nothing. {@code was} and {@code now} are the scenario that was edited. */
    static String between(Project before, Project after, Device was, Device now, boolean baseline) {
        SideEffects effects = new SideEffects(before, was, now);
        if (!effects.deleted.isEmpty()
                || was.rows().size() != now.rows().size()
                || effects.changed.entrySet().stream()
                        .anyMatch(row ->
                                !row.getKey().name().equals(row.getValue().name()))) {
            effects.said.addAll(RadioEffects.newRadios(was, now));
            effects.combinations(was, now, "");
            effects.radios();
            effects.pairs(was, now, "");
            for (int i = 0;
                    baseline
                            && i
                                    < Math.min(
                                            before.scenarios().size(),
                                            after.scenarios().size());
                    i++) {
                if (before.scenarios().get(i).combinations() != null) {
                    effects.combinations(before.device(i), after.device(i), " of “" + before.scenarioName(i) + "”");
                }
                if (before.scenarios().get(i).cells().values().stream()
                        .anyMatch(cells -> cells.containsKey(Column.PAIRS))) {
                    effects.pairs(before.device(i), after.device(i), " in “" + before.scenarioName(i) + "”");
                }
            }
        } else if (effects.anyChanged(Column.PAIRS) || effects.anyChanged(Column.FREQUENCY)) {
            effects.said.addAll(RadioEffects.assumptions(was, now, ""));
        }
        if (baseline) {
            effects.scenarios();
        }
        effects.unusedValues();
        return effects.said.stream().distinct().limit(5).collect(joining(" "));
    }

    private boolean anyChanged(Column column) {
        return changed.entrySet().stream()
                .anyMatch(
                        row -> !row.getKey().cell(column).equals(row.getValue().cell(column)));
    }

    private void pairs(Device old, Device edited, String whose) {
        said.addAll(RadioEffects.lists(old, edited, whose));
        said.addAll(RadioEffects.assumptions(old, edited, whose));
    }

    private void say(List<String> names, String one, String several) {
        if (!names.isEmpty()) {
            said.add(Texts.list(names) + " " + (names.size() == 1 ? one : several));
        }
    }

    private static List<String> names(Stream<Row> rows) {
        return rows.map(Row::name).distinct().toList();
    }

    private static Set<Integer> covered(Device device, RadioIndex index, Combination combination) {
        return combination.members().stream()
                .flatMap(member -> index.rowsOf(member).stream())
                .map(position -> device.rows().get(position).id())
                .collect(toSet());
    }

    private void combinations(Device old, Device edited, String whose) {
        RadioIndex oldIndex = new RadioIndex(old.rows());
        RadioIndex index = new RadioIndex(edited.rows());
        Set<Integer> ids = edited.rows().stream().map(Row::id).collect(toSet());
        List<Set<Integer>> covers = edited.combinations().stream()
                .map(each -> covered(edited, index, each))
                .toList();
        for (Combination combination : old.combinations()) {
            Set<Integer> rows = covered(old, oldIndex, combination);
            rows.retainAll(ids);
            boolean whole = IntStream.range(0, covers.size())
                    .anyMatch(i -> covers.get(i).containsAll(rows)
                            && edited.combinations().get(i).members().size()
                                    >= combination.members().size());
            if (!whole) {
                String left = IntStream.range(0, covers.size())
                        .boxed()
                        .max(Comparator.comparingLong((Integer i) -> rows.stream()
                                        .filter(covers.get(i)::contains)
                                        .count())
                                .thenComparing(i -> -covers.get(i).size()))
                        .filter(i -> !Collections.disjoint(rows, covers.get(i)))
                        .map(i -> {
                            List<String> gone = names(edited.rows().stream()
                                    .filter(row -> rows.contains(row.id())
                                            && !covers.get(i).contains(row.id())));
                            return gone.isEmpty()
                                    ? " is now "
                                            + index.name(edited.combinations().get(i))
                                    : " no longer holds " + Texts.list(gone);
                        })
                        .orElse(" is gone");
                said.add("The combination " + oldIndex.title(combination) + whose + left + ".");
            }
        }
        if (!covers.isEmpty()) {
            Set<Integer> known = oldIndex.radios().stream().map(Radio::id).collect(toSet());
            say(
                    index.radios().stream()
                            .filter(radio ->
                                    !known.contains(radio.id()) && !radio.name().isEmpty())
                            .filter(radio -> index.rowsOf(radio).stream()
                                    .noneMatch(position -> covers.stream()
                                            .anyMatch(cover -> cover.contains(
                                                    edited.rows().get(position).id()))))
                            .map(Radio::name)
                            .toList(),
                    "is in no combination" + whose + ", and so transmits alone.",
                    "are in no combination" + whose + ", and so transmit alone.");
        }
    }

    /** A row that goes to another radio takes that radio's state, and is no longer added to its modes. */
    private void radios() {
        Set<Integer> left = now.rows().stream().map(row -> row.radio().id()).collect(toSet());
        changed.forEach((old, row) -> {
            if (!left.contains(old.radio().id()) && !old.radio().name().isEmpty()) {
                said.add(old.radio() + " is now part of " + row.radio() + ", whose modes are not added together.");
            }
            if (was.transmits(old) && !now.transmits(row)) {
                said.add(row.radio() + " is switched off, so " + row.name() + " is left out.");
            }
            was.antennaOf(old.radio())
                    .filter(antenna -> !now.antennaOf(row.radio()).equals(Optional.of(antenna)))
                    .ifPresent(antenna -> said.add(row.name() + " no longer has the antenna " + antenna + "."));
        });
    }

    private void scenarios() {
        for (Scenario scenario : before.scenarios()) {
            String name = "“" + scenario.name() + "”";
            List<String> lost =
                    names(deleted.stream().filter(row -> scenario.cells().containsKey(row.id())));
            if (!lost.isEmpty()) {
                said.add(name + " has lost its values for " + Texts.list(lost) + ".");
            }
            List<String> kept = names(changed.entrySet().stream()
                    .filter(row -> outlives(scenario, row.getKey(), row.getValue()))
                    .map(Map.Entry::getValue));
            if (!kept.isEmpty()) {
                said.add(name + " keeps its own values for " + Texts.list(kept) + ".");
            }
            List<String> idle = names(nowIdle()
                    .filter(row ->
                            scenario.cells().getOrDefault(row.id(), Map.of()).containsKey(Column.GAIN)));
            if (!idle.isEmpty()) {
                said.add("The gains of " + name + " no longer move the EIRP of " + Texts.list(idle) + ".");
            }
        }
    }

    /** The rows whose typed gain has just stopped counting. */
    private Stream<Row> nowIdle() {
        return was.antennas().equals(now.antennas())
                ? changed.entrySet().stream()
                        .filter(row -> was.followsTypedGain(row.getKey()) && !now.followsTypedGain(row.getValue()))
                        .map(Map.Entry::getValue)
                : now.rows().stream().filter(row -> was.followsTypedGain(row) && !now.followsTypedGain(row));
    }

    /** Whether the scenario's cells hide the edit, or now stand in a row that has become another. */
    private static boolean outlives(Scenario scenario, Row old, Row row) {
        Set<Column> own = scenario.cells().getOrDefault(row.id(), Map.of()).keySet();
        return !own.isEmpty()
                && (!old.mode().equals(row.mode())
                        || old.radio().id() != row.radio().id()
                        || own.stream().anyMatch(column -> !old.cell(column).equals(row.cell(column))));
    }

    private void unusedValues() {
        changed.forEach((old, row) -> now.antennaOf(row.radio())
                .filter(antenna -> !old.cell(Column.GAIN).equals(row.cell(Column.GAIN)) && !row.radiated())
                .ifPresent(antenna -> said.add(
                        row.radio() + " has the antenna " + antenna + ", whose gain counts in place of a typed one.")));
        say(
                names(changed.entrySet().stream()
                        .filter(row -> row.getKey().radiated()
                                && row.getValue().radiated()
                                && now.antennaOf(row.getValue().radio()).isEmpty()
                                && !row.getKey()
                                        .cell(Column.GAIN)
                                        .equals(row.getValue().cell(Column.GAIN)))
                        .map(Map.Entry::getValue)),
                "has a radiated power, so its gain does not move the EIRP.",
                "have radiated powers, so their gains do not move the EIRP.");
        if (!was.conditions().distance().equals(now.conditions().distance())) {
            int own = (int)
                    now.rows().stream().filter(row -> row.distance() != null).count();
            if (own > 0) {
                said.add((own == now.rows().size()
                                ? "Nothing moves: every row has"
                                : Texts.count(own, "row") + (own == 1 ? " stays put: it has" : " stay put: each has"))
                        + " a distance of its own. Clear the Distance cell of a row for it to follow.");
            }
        }
    }
}
