package standoff.units;

/** The part of the time for which a mode transmits, kept as the percentage or the fraction that was entered. */
public record Duty(double part, double whole, Form form) implements Value {
    /** The unit, in a {@link Notation}, of a column that holds 0.25 for a quarter. */
    public static final String FACTOR = "factor";

    /** How the duty was written. */
    public enum Form {
        NUMBER,
        PERCENT,
        FRACTION
    }

    public Duty {
        if (!(part > 0 && part <= whole)) {
            throw new BadValueException("the limit for a duty is above 0 and up to 100 %");
        }
    }

    public static Duty ofPercent(double percent) {
        return new Duty(percent, 100, percent > 1 ? Form.NUMBER : Form.PERCENT);
    }

    /** Reads {@code 25}, {@code 25%} or {@code 1/4}. */
    public static Duty parse(String text, Notation notation) {
        ValueScanner scanner = new ValueScanner(text, notation.mark());
        double part = scanner.number();
        Duty duty;
        if (scanner.take("/", "of")) {
            duty = new Duty(part, scanner.number(), Form.FRACTION);
        } else if (scanner.take("%")) {
            duty = ofPercent(part);
        } else if (notation.unit().equals(FACTOR)) {
            duty = ofPercent(Figures.times(part, 100));
        } else {
            duty = new Duty(part, 100, Form.NUMBER);
        }
        scanner.requireEnd();
        return duty;
    }

    public double toFactor() {
        return part / whole;
    }

    @Override
    public String toString() {
        return Figures.plain(part)
                + switch (form) {
                    case NUMBER -> "";
                    case PERCENT -> " %";
                    case FRACTION -> "/" + Figures.plain(whole);
                };
    }
}
