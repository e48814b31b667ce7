package standoff.units;

/** What a cell holds. {@code toString} gives it with its unit, at full precision, in a form that reads back equal. */
public interface Value {
    /** As {@code toString}, but without the unit where it is the one that the plain table's header names. */
    default String cellText() {
        return toString();
    }
}
