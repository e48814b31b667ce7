package standoff.ui.session;

import java.util.LinkedHashMap;
import java.util.Map;
import standoff.assessment.Assessment;
import standoff.assessment.Emission;
import standoff.assessment.HeldMeasurement;
import standoff.project.Column;
import standoff.project.Row;
import standoff.units.Texts;

/** The part of the {@link SideEffects} that tells of measurements which an edit has voided. */
final class MeasurementEffects {
    /** One measurement in one row. */
    private record Place(int rowId, Column column, double value) {}

    private MeasurementEffects() {}

    /** A sentence, or nothing. One that was pasted into a row that it was not made on counts too. */
    static String voided(Assessment was, Assessment now) {
        Map<Place, String> fresh = voidIn(now);
        if (!fresh.isEmpty()) {
            fresh.keySet().removeAll(voidIn(was).keySet());
        }
        return fresh.values().stream().findFirst().orElse("")
                + (fresh.size() < 2
                        ? ""
                        : " So " + (fresh.size() == 2 ? "is " : "are ")
                                + Texts.count(fresh.size() - 1, "other measurement") + ".");
    }

    private static Map<Place, String> voidIn(Assessment assessment) {
        Map<Place, String> found = new LinkedHashMap<>();
        for (int position = 0; position < assessment.rows().size(); position++) {
            Emission emission = assessment.emission(position);
            if (emission != null && emission.row().hasMeasurement()) {
                Row row = emission.row();
                HeldMeasurement.of(emission).stream()
                        .filter(held -> !held.holds())
                        .forEach(held -> found.put(
                                new Place(
                                        row.id(), held.column(), held.entered().value()),
                                "The " + held.column().title().replaceFirst("^Measured", "measured") + " of "
                                        + row.name() + " is void, because " + held.voidBecause() + "."));
            }
        }
        return found;
    }
}
