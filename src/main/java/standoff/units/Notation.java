package standoff.units;

import org.jspecify.annotations.Nullable;

/**
 * What a cell's surroundings say about it. Whatever the cell states itself wins.
 *
 * @param unit the unit of a bare number, or empty for the plain table's
 * @param form what a power is, where the cell does not say
 * @param measuredAt the distance of a field strength, where the cell does not say
 */
public record Notation(
        DecimalMark mark,
        String unit,
        PowerForm form,
        @Nullable Distance measuredAt) {
    /** For text typed into the table, and for project files. */
    public static final Notation PLAIN = of(DecimalMark.UNKNOWN, "");

    public static Notation of(DecimalMark mark, String unit) {
        return new Notation(mark, unit, PowerForm.CONDUCTED, null);
    }

    String unitOr(String stated, String plain) {
        if (!stated.isEmpty()) {
            return stated;
        }
        return unit.isEmpty() ? plain : unit;
    }
}
