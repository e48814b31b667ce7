package standoff.host;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.RadioIndex;
import standoff.project.RowEdits;
import standoff.project.Topic;
import standoff.units.Texts;

/** Puts a document's rows in the place of a project's. Its conditions and its details stay. */
public final class Replacement {
    private Replacement() {}

    /** Radios keep their combinations if their names recur and the document declares none of its own. */
    public static Merged of(Project host, Accepted accepted) {
        List<String> notices = new ArrayList<>();
        Device device = withoutWhatIsUnconfirmed(host.baseline(), notices);
        Device read = accepted.reading().project().baseline();
        Set<String> before =
                device.rows().stream().map(row -> row.radio().name()).collect(toSet());
        boolean keeps = read.combinations().isEmpty()
                && read.rows().stream()
                        .allMatch(row -> before.contains(row.radio().name()));
        // The project's combinations are not those that the preview showed.
        Incoming incoming = Incoming.of(
                keeps && !device.combinations().isEmpty() ? accepted.unticking(Topic.TOGETHER) : accepted,
                device.conditions());
        notices.addAll(Differences.between(
                device.conditions(),
                incoming.device().conditions(),
                incoming.device().rows()));
        if (!keeps && !device.combinations().isEmpty()) {
            notices.add(
                    read.combinations().isEmpty()
                            ? "The radios are others, so the project's combinations go and all transmit together."
                            : "The document's combinations take the place of the project's.");
        }
        int old = device.rows().size();
        List<Integer> positions = IntStream.range(0, read.rows().size()).boxed().toList();
        Device replaced = RowEdits.delete(
                RowEdits.put(
                        device.withCombinations(keeps ? wholeRadios(device) : List.of()),
                        old,
                        incoming.cells(device.conditions(), Map.of())),
                0,
                old);
        if (!keeps) {
            replaced = replaced.withCombinations(incoming.carried(read.combinations(), replaced, positions));
        }
        Project project = host;
        for (int i = 0; i < host.scenarios().size(); i++) {
            if (host.scenarios().get(i).combinations() != null) {
                Device scenario = host.device(i);
                project = project.withDevice(
                        i,
                        scenario.withCombinations(
                                keeps ? wholeRadios(scenario) : host.baseline().combinations()));
                if (!keeps) {
                    notices.add(Texts.quoted(host.scenarioName(i)) + " takes the baseline's combinations.");
                }
            }
        }
        return new Merged(
                incoming.traced(project.withDevice(Project.BASELINE, replaced), positions),
                Project.BASELINE,
                0,
                Texts.count(old, "row") + " replaced by " + positions.size() + ".",
                notices);
    }

    /** A member that is a mode would go with its rows. */
    private static List<Combination> wholeRadios(Device device) {
        return device.combinations().stream()
                .map(new RadioIndex(device.rows())::wholeRadios)
                .toList();
    }

    /** What a replaced document left in the device must not outlive it as if it had been typed. */
    private static Device withoutWhatIsUnconfirmed(Device device, List<String> notices) {
        Device left = device;
        Conditions conditions = device.conditions();
        if (!device.confirmed(Topic.DISTANCE)
                && conditions.distanceCm() > Conditions.DEFAULT.distanceCm()
                && device.rows().stream()
                        .anyMatch(row -> row.distance() == null
                                && device.origin(row, Column.DISTANCE).isPresent())) {
            left = left.withConditions(conditions.withDistance(Conditions.DEFAULT.distance()));
            notices.add("The " + conditions.distance().textWithUnit()
                    + " that was read with the old rows is not confirmed, so the distance goes back to "
                    + Conditions.DEFAULT.distance().textWithUnit() + ".");
        }
        if (!device.confirmed(Topic.TOGETHER)) {
            Device plain = left.withCombinations(List.of())
                    .withRowsChanged(
                            IntStream.range(0, left.rows().size()).boxed().toList(),
                            row -> row.with(Map.of(Column.PAIRS, Cell.BLANK)));
            if (!plain.equals(left)) {
                notices.add(
                        "What transmits together is not confirmed, so the combinations and pairs go with the old rows.");
            }
            left = plain;
        }
        return left;
    }
}
