package standoff.project;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** All that a project file holds. Scenarios are known by their position, and the baseline by {@link #BASELINE}. */
public record Project(
        Details details,
        Device baseline,
        List<Scenario> scenarios,
        List<Note> notes,
        List<Antenna> antennas,
        List<Revision> revisions) {
    public static final int BASELINE = -1;
    public static final String BASELINE_NAME = "Baseline";

    public Project {
        scenarios = List.copyOf(scenarios);
        notes = List.copyOf(notes);
        revisions = List.copyOf(revisions);
        // An antenna that is in use is one of the project's.
        antennas = Stream.of(
                        antennas.stream(),
                        baseline.antennas().values().stream(),
                        scenarios.stream().flatMap(scenario -> scenario.antennas().values().stream()))
                .flatMap(each -> each)
                .filter(antenna -> !antenna.equals(Antenna.NONE))
                .distinct()
                .toList();
    }

    /** The antenna with this name, in either letter case. */
    public Optional<Antenna> antennaNamed(String name) {
        return antennas.stream()
                .filter(antenna -> antenna.name().equalsIgnoreCase(Texts.label(name)))
                .findFirst();
    }

    public String unusedAntennaName(String wanted) {
        String name = wanted;
        for (int n = 2; antennaNamed(name).isPresent(); n++) {
            name = wanted + " " + n;
        }
        return name;
    }

    /** Puts an antenna in the place of the one with this name, wherever that is used, or adds it. {@link Antenna#NONE} deletes. */
    public Project withAntenna(String name, Antenna antenna) {
        UnaryOperator<Antenna> swap = each -> each.name().equals(name) ? antenna : each;
        UnaryOperator<Map<Integer, Antenna>> swapAll = fitted ->
                fitted.entrySet().stream().collect(toMap(Map.Entry::getKey, each -> swap.apply(each.getValue())));
        return new Project(
                details,
                baseline.withAntennas(swapAll.apply(baseline.antennas())),
                scenarios.stream()
                        .map(scenario -> scenario.withAntennas(swapAll.apply(scenario.antennas())))
                        .toList(),
                notes,
                Stream.concat(antennas.stream().map(swap), Stream.of(antenna)).toList(),
                revisions);
    }

    public static Project of(Device device) {
        return new Project(Details.NONE, device, List.of(), List.of(), List.of(), List.of());
    }

    public Device device(int scenario) {
        return scenario == BASELINE ? baseline : scenarios.get(scenario).applyTo(baseline);
    }

    public String scenarioName(int scenario) {
        return scenario == BASELINE ? BASELINE_NAME : scenarios.get(scenario).name();
    }

    /**
     * The project in which that scenario, or the baseline, is this device. Rule sets, the class and sources are shared by all of them.
     *
     * @throws BadValueException if a scenario would have other rows than the baseline
     */
    public Project withDevice(int scenario, Device edited) {
        Device device = Measurements.bound(edited);
        if (scenario == BASELINE) {
            boolean sameRows = scenarios.isEmpty()
                    || sameRows(
                            baseline,
                            device,
                            (a, b) -> a.radio().equals(b.radio()) && a.mode().equals(b.mode()));
            List<Scenario> kept = sameRows
                    ? scenarios
                    : scenarios.stream().map(s -> s.following(baseline, device)).toList();
            return new Project(
                    details,
                    KeptDistances.withoutEdited(device),
                    kept,
                    Note.following(notes, baseline.rows(), device.rows()),
                    antennas,
                    revisions);
        }
        if (!sameRows(baseline, device, (a, b) -> true)) {
            throw new BadValueException("Rows are added, moved and deleted in the baseline, and every scenario follows."
                    + " To leave a radio out of a scenario, switch it off");
        }
        List<Scenario> changed = new ArrayList<>(scenarios);
        changed.set(scenario, Scenario.between(scenarioName(scenario), baseline, device));
        Device shared = baseline.withRows(baseline.rows(), device.nextId())
                .withSources(device.sources())
                .withConditions(baseline.conditions()
                        .withRuleSets(device.conditions().ruleSets())
                        .withDeviceClass(device.conditions().deviceClass()));
        return new Project(details, shared, changed, notes, antennas, revisions);
    }

    private static boolean sameRows(Device one, Device other, BiPredicate<Row, Row> alike) {
        return one.rows().size() == other.rows().size()
                && IntStream.range(0, one.rows().size()).allMatch(i -> {
                    Row a = one.rows().get(i);
                    Row b = other.rows().get(i);
                    return a.id() == b.id() && alike.test(a, b);
                });
    }

    /** With every measurement tied to its row as that is now, if it was not yet. */
    public Project withMeasurementsBound() {
        Project bound = this;
        for (int scenario = BASELINE; scenario < scenarios.size(); scenario++) {
            Device device = bound.device(scenario);
            bound = Measurements.bound(device).equals(device) ? bound : bound.withDevice(scenario, device);
        }
        return bound;
    }

    public Project withDetails(Details value) {
        return new Project(value, baseline, scenarios, notes, antennas, revisions);
    }

    public Project withScenarios(List<Scenario> value) {
        return new Project(details, baseline, value, notes, antennas, revisions);
    }

    public Project withNotes(List<Note> value) {
        return new Project(details, baseline, scenarios, value, antennas, revisions);
    }

    /** An exhibit no longer gives the changes since a revision that has gone. */
    public Project withRevisions(List<Revision> value) {
        Project changed = new Project(details, baseline, scenarios, notes, antennas, value);
        return changed.since().isPresent()
                ? changed
                : changed.withDetails(details.with(details.contents().since("")));
    }

    /** The revision with this label, in either letter case. */
    public Optional<Revision> revision(String label) {
        return revisions.stream()
                .filter(revision -> Texts.folded(revision.label()).equals(Texts.folded(Texts.label(label))))
                .findFirst();
    }

    /** The revision that an exhibit gives the changes since, if it does. */
    public Optional<Revision> since() {
        return revision(details.contents().since());
    }

    /** Makes a scenario the baseline. The old baseline takes its place among the scenarios, and the others stay the devices that they were. */
    public Project promoted(int scenario) {
        Device device = device(scenario);
        List<Scenario> swapped = scenarios.stream()
                .map(other -> Scenario.between(other.name(), device, other.applyTo(baseline)))
                .collect(Collectors.toCollection(ArrayList::new));
        swapped.set(scenario, Scenario.between(unusedName("Former baseline"), device, baseline));
        return new Project(
                details, device, swapped, Note.following(notes, baseline.rows(), device.rows()), antennas, revisions);
    }

    /** Repeats these rows of the baseline below the last of them, with their values in each scenario. */
    public Project withRowsDuplicated(List<Integer> positions) {
        Device device = RowEdits.duplicate(baseline, positions);
        return new Project(
                details,
                device,
                scenarios.stream()
                        .map(scenario -> Scenario.between(
                                scenario.name(), device, RowEdits.duplicate(scenario.applyTo(baseline), positions)))
                        .toList(),
                notes,
                antennas,
                revisions);
    }

    /** The position of the scenario with this name, in either letter case. */
    public OptionalInt scenarioNamed(String name) {
        return IntStream.range(BASELINE, scenarios.size())
                .filter(i -> scenarioName(i).equalsIgnoreCase(Texts.label(name)))
                .findFirst();
    }

    /** The name, with a number added if a scenario has it already. */
    public String unusedName(String wanted) {
        String name = wanted;
        for (int n = 2; scenarioNamed(name).isPresent(); n++) {
            name = wanted + " " + n;
        }
        return name;
    }
}
