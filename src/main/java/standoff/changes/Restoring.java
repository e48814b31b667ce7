package standoff.changes;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.project.Antenna;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.Revision;
import standoff.project.Row;
import standoff.project.Scenario;

/**
 * Makes a scenario of a revision. A scenario has the baseline's rows, so those that only one of the two has stand in the
 * other under a radio that is switched off.
 */
public final class Restoring {
    private final Project project;
    private final Revision revision;
    private final List<RowPairs.Pair> pairs;

    public Restoring(Project project, Revision revision) {
        this.project = project;
        this.revision = revision;
        this.pairs = RowPairs.asTyped(revision.device(), project.baseline()).all();
    }

    /** The names of the revision's rows that the baseline would get back, switched off. */
    public List<String> deletedSince() {
        return pairs.stream()
                .filter(pair -> pair.now() == null)
                .map(pair -> pair.latest().name())
                .toList();
    }

    /** The project with the revision as its last scenario. */
    public Project restored() {
        Device filed = revision.device();

        Project widened = withDeletedRows();
        Device baseline = widened.baseline();
        Radio added = new Radio(Math.max(baseline.nextId(), filed.nextId()), "Added since " + revision.label());
        Map<Integer, Integer> ids = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            Row own = baseline.rows().get(i);
            Row old = pairs.get(i).old();
            if (old == null) {
                rows.add(aside(own, added));
            } else {
                ids.put(old.id(), own.id());
                rows.add(new Row(own.id(), old.cells()));
            }
        }
        Set<Integer> off = new HashSet<>(filed.switchedOff());
        rows.stream().map(Row::radio).filter(added::equals).forEach(radio -> off.add(radio.id()));
        Device device = new Device(
                filed.conditions()
                        .withRuleSets(baseline.conditions().ruleSets())
                        .withDeviceClass(baseline.conditions().deviceClass()),
                rows,
                filed.combinations().stream().map(each -> renumbered(each, ids)).toList(),
                off,
                added.id() + 1,
                filed.antennas().entrySet().stream()
                        .collect(toMap(Map.Entry::getKey, fitted -> own(fitted.getValue()))),
                baseline.sources());
        Scenario blank = Scenario.between(widened.unusedName(revision.label()), baseline, baseline);
        return widened.withScenarios(Stream.concat(widened.scenarios().stream(), Stream.of(blank))
                        .toList())
                .withDevice(widened.scenarios().size(), device);
    }

    /** Its pairs name bands that are not in that radio. */
    private static Row aside(Row row, Radio radio) {
        return row.with(Map.of(Column.RADIO, Cell.of(radio), Column.PAIRS, Cell.BLANK));
    }

    private Project withDeletedRows() {
        if (deletedSince().isEmpty()) {
            return project;
        }
        Device baseline = project.baseline();
        int next = Math.max(baseline.nextId(), revision.device().nextId());
        Radio removed = new Radio(next++, "Removed since " + revision.label());
        List<Row> rows = new ArrayList<>(baseline.rows());
        for (RowPairs.Pair pair : pairs.subList(rows.size(), pairs.size())) {
            rows.add(aside(pair.latest(), removed));
        }
        Device widened = new Device(
                        baseline.conditions(),
                        rows,
                        baseline.combinations(),
                        baseline.switchedOff(),
                        next,
                        baseline.antennas(),
                        baseline.sources())
                .withRadioOn(removed.id(), false);
        List<Scenario> scenarios = project.scenarios().stream()
                .map(scenario -> Scenario.between(
                        scenario.name(), widened, scenario.applyTo(widened).withRadioOn(removed.id(), false)))
                .toList();
        return new Project(
                project.details(), widened, scenarios, project.notes(), project.antennas(), project.revisions());
    }

    private static Combination renumbered(Combination combination, Map<Integer, Integer> ids) {
        return combination.withMembers(combination.members().stream()
                .map(member -> member instanceof Member.Mode mode
                        ? new Member.Mode(mode.rowIds().stream().map(ids::get).toList())
                        : member)
                .toList());
    }

    /** The project's antenna of that name may have been edited since. */
    private Antenna own(Antenna filed) {
        Predicate<Antenna> free =
                antenna -> project.antennaNamed(antenna.name()).orElse(antenna).equals(antenna);
        String labelled = filed.name() + " (" + revision.label() + ")";
        return Stream.of(filed.name(), labelled, project.unusedAntennaName(labelled))
                .map(name -> filed.named(name, filed.type()))
                .filter(free)
                .findFirst()
                .orElseThrow();
    }
}
