package standoff.changes;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import standoff.project.Device;
import standoff.project.Pair;
import standoff.project.Pairing;
import standoff.project.Radio;
import standoff.project.RadioIndex;

/** Finds the radios in which modes transmit at once that did not. A sum shows that only if they are its worst pair. */
final class NewPairs {
    private NewPairs() {}

    /** A row that is new is left out, since it is a rise in itself. */
    static List<Radio> between(Device old, Device now, RowPairs rows) {
        Pairing was = Pairing.of(old.rows());
        List<List<Set<Integer>>> before = new RadioIndex(old.rows())
                .radios().stream()
                        .flatMap(radio -> was.of(radio).stream())
                        .map(pair -> sides(old, pair, ids -> ids))
                        .toList();
        Pairing is = Pairing.of(now.rows());
        return new RadioIndex(now.rows())
                .radios().stream()
                        .filter(radio -> !now.switchedOff().contains(radio.id()))
                        .filter(radio -> is.of(radio).stream()
                                .map(pair -> sides(now, pair, rows::oldIds))
                                .anyMatch(sides ->
                                        sides.size() > 1 && before.stream().noneMatch(each -> covers(each, sides))))
                        .toList();
    }

    private static List<Set<Integer>> sides(Device device, Pair pair, UnaryOperator<Set<Integer>> oldIds) {
        return pair.sides().stream()
                .map(side -> oldIds.apply(side.transmitting().stream()
                        .map(position -> device.rows().get(position).id())
                        .collect(toSet())))
                .filter(ids -> !ids.isEmpty())
                .toList();
    }

    /** Whether each side lies within a side of its own in the old pair. */
    private static boolean covers(List<Set<Integer>> old, List<Set<Integer>> sides) {
        return old.stream()
                        .filter(each -> sides.stream().anyMatch(each::containsAll))
                        .count()
                == sides.size();
    }
}
