package standoff.units;

/** Text that is not a value of the kind wanted, or a value past its limits. The message is written for the user. */
public final class BadValueException extends IllegalArgumentException {
    public BadValueException(String message) {
        super(message);
    }

    public static void requireWithin(double value, double low, double high, String range) {
        if (!(value >= low && value <= high)) {
            throw new BadValueException(range);
        }
    }
}
