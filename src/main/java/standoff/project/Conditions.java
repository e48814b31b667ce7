package standoff.project;

import java.util.LinkedHashSet;
import java.util.List;
import standoff.units.BadValueException;
import standoff.units.Distance;

/**
 * What the device is judged under.
 *
 * @param distance the separation of every row that has none of its own
 * @param ruleSets the ids of the chosen rule sets; at least one
 */
public record Conditions(
        Cell distance,
        Tier tier,
        List<String> ruleSets,
        Reflection reflection,
        boolean extremity,
        DeviceClass deviceClass) {
    public static final Conditions DEFAULT = new Conditions(
            Cell.of(Distance.ofCm(20)),
            Tier.GENERAL,
            List.of("fcc", "ised"),
            Reflection.NONE,
            false,
            DeviceClass.CLIENT);

    public Conditions {
        ruleSets = List.copyOf(new LinkedHashSet<>(ruleSets));
        if (ruleSets.isEmpty()) {
            throw new BadValueException("at least one rule set is needed");
        }
        if (distance.blank()) {
            distance = Cell.unread("", "the distance is missing");
        }
    }

    /** The distance, or NaN while it cannot be read. */
    public double distanceCm() {
        return distance.value() instanceof Distance value ? value.toCm() : Double.NaN;
    }

    public Conditions withDistance(Cell value) {
        return new Conditions(value, tier, ruleSets, reflection, extremity, deviceClass);
    }

    public Conditions withTier(Tier value) {
        return new Conditions(distance, value, ruleSets, reflection, extremity, deviceClass);
    }

    public Conditions withRuleSets(List<String> value) {
        return new Conditions(distance, tier, value, reflection, extremity, deviceClass);
    }

    public Conditions withReflection(Reflection value) {
        return new Conditions(distance, tier, ruleSets, value, extremity, deviceClass);
    }

    public Conditions withExtremity(boolean value) {
        return new Conditions(distance, tier, ruleSets, reflection, value, deviceClass);
    }

    public Conditions withDeviceClass(DeviceClass value) {
        return new Conditions(distance, tier, ruleSets, reflection, extremity, value);
    }
}
