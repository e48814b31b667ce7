package standoff.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.project.RowEdits;
import standoff.project.RowMatches;
import standoff.project.Topic;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/**
 * A project under a revised table. Values that change go to the scenario shown; if rows come or go, all goes to the baseline.
 *
 * @param missing how many rows the table lacks, of the radios that it speaks of
 */
public record RevisedTable(Merged merged, List<RowChange> changes, int missing) {
    /** Empty if the document speaks of none of the project's radios. */
    public static Optional<RevisedTable> of(Project host, int shown, Accepted accepted, boolean deletesMissing) {
        RevisedRows rows = new RevisedRows(host.device(shown), accepted.reading());
        if (rows.spokenOf().isEmpty()) {
            return Optional.empty();
        }
        if (shown != Project.BASELINE
                && (rows.matches().contains(RowMatches.NONE)
                        || (deletesMissing && !rows.missing().isEmpty()))) {
            return of(host, Project.BASELINE, accepted, deletesMissing);
        }
        Device device = host.device(shown);
        // The project's combinations are not those that the preview showed.
        Incoming table = Incoming.of(
                device.combinations().isEmpty() ? accepted : accepted.unticking(Topic.TOGETHER), device.conditions());
        Map<Radio, Radio> known = rows.radios();
        List<Radio> fresh = table.device().rows().stream()
                .map(Row::radio)
                .distinct()
                .filter(radio -> !known.containsKey(radio))
                .toList();
        Map<Radio, String> names = Joining.unusedNames(host, table, fresh);
        known.forEach((radio, own) -> names.put(radio, own.name()));
        List<Map<Column, Cell>> block = table.cells(device.conditions(), names);
        List<Integer> positions = new ArrayList<>();
        List<Row> moved = new ArrayList<>();
        int next = device.rows().size();
        for (int i = 0; i < block.size(); i++) {
            int at = i;
            int match = rows.matches().get(i);
            Row row = table.device().rows().get(i);
            positions.add(match == RowMatches.NONE ? next++ : match);
            // A row that the project already has at the table's distance stays there.
            boolean stays = match != RowMatches.NONE
                    && (row.cell(Column.DISTANCE)
                                    .equals(device.rows().get(match).cell(Column.DISTANCE))
                            || (row.cell(Column.DISTANCE).blank() && !rows.gives(i, Column.DISTANCE)));
            if (match != RowMatches.NONE) {
                block.get(i)
                        .keySet()
                        .removeIf(column ->
                                column == Column.DISTANCE ? stays : column.isName() || !rows.gives(at, column));
            }
            if (match != RowMatches.NONE
                    && Objects.equals(band(row), band(device.rows().get(match)))) {
                block.get(i).remove(Column.FREQUENCY);
            }
            moved.add(stays ? row.with(Map.of(Column.DISTANCE, Cell.BLANK)) : row);
        }
        Device revised = RowEdits.put(device, positions, block);
        Project project = withNewRadios(host, host.withDevice(shown, revised));
        List<String> notices = new ArrayList<>(
                Differences.between(device.conditions(), table.device().conditions(), moved));
        project = table.traced(withStatedCombinations(project, shown, table, positions, notices), positions);
        List<Integer> missing = rows.missing();
        List<RowChange> changes = changes(device, revised, missing);
        int first = positions.get(0);
        if (deletesMissing && !missing.isEmpty()) {
            project = project.withDevice(Project.BASELINE, RowEdits.delete(project.baseline(), missing));
            first -=
                    (int) missing.stream().filter(row -> row < positions.get(0)).count();
        }
        Set<Radio> spoken = rows.spokenOf();
        List<String> others = new RadioIndex(device.rows())
                .radios().stream()
                        .filter(radio -> !spoken.contains(radio))
                        .map(Radio::name)
                        .toList();
        if (!others.isEmpty()) {
            notices.add(Texts.list(others)
                    + (others.size() == 1 ? " is not in the table, and stays." : " are not in the table, and stay."));
        }
        String done = Texts.count(count(changes, RowChange.Status.CHANGED), "row") + " changed, "
                + count(changes, RowChange.Status.ADDED) + " added, " + missing.size() + " missing"
                + (missing.isEmpty() ? "." : deletesMissing ? " and deleted." : " and kept.");
        return Optional.of(new RevisedTable(new Merged(project, shown, first, done, notices), changes, missing.size()));
    }

    /** In whichever unit it was written. */
    private static @Nullable FrequencyRange band(Row row) {
        FrequencyRange band = row.frequency();
        return band == null ? null : FrequencyRange.ofMhz(band.lowMhz(), band.highMhz());
    }

    private static Project withNewRadios(Project host, Project grown) {
        List<Member> added = new ArrayList<>(
                new RadioIndex(grown.baseline().rows()).allRadios().members());
        added.removeAll(new RadioIndex(host.baseline().rows()).allRadios().members());
        return added.isEmpty() ? grown : Joining.together(host, grown, List.of(Combination.of(added)));
    }

    /** A combination that the table states and the project lacks is added, with the radios that the table does not have. */
    private static Project withStatedCombinations(
            Project project, int shown, Incoming table, List<Integer> positions, List<String> notices) {
        Device device = project.device(shown);
        if (device.combinations().isEmpty() || table.device().combinations().isEmpty()) {
            return project;
        }
        RadioIndex index = new RadioIndex(device.rows());
        List<Member> others = new ArrayList<>(index.allRadios().members());
        positions.forEach(row -> others.remove(
                new Member.WholeRadio(device.rows().get(row).radio().id())));
        Function<Combination, Set<Integer>> covered = each -> each.members().stream()
                .flatMap(member -> index.rowsOf(member).stream())
                .collect(Collectors.toSet());
        List<Combination> all = new ArrayList<>(device.combinations());
        for (Combination stated : table.carried(table.device().combinations(), device, positions)) {
            if (stated.members().size() > 1
                    && all.stream().noneMatch(each -> covered.apply(each).containsAll(covered.apply(stated)))) {
                all.add(stated.withMembers(Stream.concat(stated.members().stream(), others.stream())
                        .toList()));
                notices.add("The table adds the combination " + index.name(all.get(all.size() - 1)) + ".");
            }
        }
        return project.withDevice(shown, device.withCombinations(all));
    }

    private static List<RowChange> changes(Device was, Device now, List<Integer> missing) {
        int old = was.rows().size();
        return Stream.of(
                        IntStream.range(0, old)
                                .boxed()
                                .flatMap(row -> RowChange.between(
                                        was.rows().get(row), now.rows().get(row))
                                        .stream()),
                        now.rows().stream().skip(old).map(row -> RowChange.of(RowChange.Status.ADDED, row)),
                        missing.stream()
                                .map(row -> RowChange.of(
                                        RowChange.Status.MISSING, was.rows().get(row))))
                .flatMap(each -> each)
                .toList();
    }

    private static int count(List<RowChange> changes, RowChange.Status status) {
        return (int)
                changes.stream().filter(change -> change.status() == status).count();
    }
}
