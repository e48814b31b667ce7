package standoff.changes;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.PairChange;
import standoff.project.PairEdits;
import standoff.project.PairList;
import standoff.project.Pairing;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.units.Figures;

/** The inputs that differ and are no one row's: the conditions, each radio's antenna and pairs, and the combinations. */
final class DeviceChanges {
    /** {@code brief} says it in a few words, for a scenario beside its baseline. */
    record Found(InputChange change, String brief) {}

    private final Device old;
    private final Device now;
    private final Pairing oldPairing;
    private final Pairing pairing;
    private final List<Found> found = new ArrayList<>();

    private DeviceChanges(Device old, Device now) {
        this.old = old;
        this.now = now;
        this.oldPairing = Pairing.of(old.rows());
        this.pairing = Pairing.of(now.rows());
    }

    static List<Found> between(Device old, Device now, List<RowPairs.Pair> rows) {
        DeviceChanges changes = new DeviceChanges(old, now);
        changes.conditions();
        Map<Radio, Radio> oldRadios = new LinkedHashMap<>();
        for (RowPairs.Pair pair : rows) {
            if (pair.old() != null && pair.now() != null) {
                oldRadios.merge(
                        pair.now().radio(),
                        pair.old().radio(),
                        (first, other) -> other.equals(pair.latest().radio()) ? other : first);
            }
        }
        oldRadios.forEach((radio, was) -> changes.radio(was, radio));
        String together = together(now);
        if (!members(old).equals(members(now))) {
            changes.add("Together", "", together(old), together, "Together: " + together);
        }
        return changes.found;
    }

    private void add(String input, String of, String was, String is, String brief) {
        if (!was.equals(is)) {
            found.add(new Found(new InputChange(input, of, was, is, ""), brief));
        }
    }

    private void conditions() {
        double further = now.conditions().distanceCm() - old.conditions().distanceCm();
        if (further != 0) {
            condition(
                    "Distance",
                    each -> each.distance().textWithUnit(),
                    InputChange.difference(Column.DISTANCE, further));
        }
        condition("Tier", each -> Keys.of(each.tier()), "");
        condition("Reflection", each -> Keys.of(each.reflection()), "");
        condition("Extremity", each -> each.extremity() ? "yes" : "no", "");
        condition("Class", each -> Keys.of(each.deviceClass()), "");
    }

    private void condition(String input, Function<Conditions, String> text, String difference) {
        InputChange change =
                new InputChange(input, "", text.apply(old.conditions()), text.apply(now.conditions()), difference);
        if (!change.old().equals(change.now())) {
            found.add(new Found(change, change.toString()));
        }
    }

    private void radio(Radio was, Radio radio) {
        add("Radio", radio.name(), state(old, was), state(now, radio), radio + " " + state(now, radio));
        add("Antenna", radio.name(), antenna(old, was), antenna(now, radio), radio + " with " + antenna(now, radio));
        PairChange change = PairChange.between(PairEdits.entries(old, was), PairEdits.entries(now, radio));
        boolean assumed = pairing.assumed(radio);
        String assumption = assumed == oldPairing.assumed(was) || change.added().contains(PairList.NONE)
                ? ""
                : assumed ? ", so any LTE + NR is assumed" : ", in place of any LTE + NR";
        if (!change.isEmpty()) {
            add(
                    "Pairs that differ",
                    radio.name(),
                    pairs(change.dropped(), oldPairing.assumed(was)),
                    pairs(change.added(), assumed),
                    "Pairs of " + radio + ": " + change + assumption);
        }
    }

    private static String state(Device device, Radio radio) {
        return device.switchedOff().contains(radio.id()) ? "off" : "on";
    }

    private static String antenna(Device device, Radio radio) {
        return device.antennaOf(radio).map(Antenna::name).orElse("its typed gains");
    }

    private static String pairs(List<String> entries, boolean assumed) {
        List<String> all = Stream.concat(
                        entries.stream(), Stream.of("any LTE + NR (assumed)").filter(any -> assumed))
                .toList();
        return all.isEmpty() ? Figures.NONE : String.join(", ", all);
    }

    private static Set<String> members(Device device) {
        return device.combinations().stream()
                .map(new RadioIndex(device.rows())::name)
                .collect(toSet());
    }

    private static String together(Device device) {
        RadioIndex index = new RadioIndex(device.rows());
        return device.combinations().isEmpty()
                ? "all radios"
                : device.combinations().stream()
                        .map(each -> each.name().isEmpty()
                                ? index.title(each)
                                : each.name() + " (" + index.title(each.named("")) + ")")
                        .collect(joining("; "));
    }
}
