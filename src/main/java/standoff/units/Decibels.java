package standoff.units;

/** A tune-up tolerance or a cable loss. */
public record Decibels(double db) implements Value {

    /** Labs print decibels to one or two decimals, so figures this close are the same. */
    public static final double PRINTED_STEP = 0.06;

    public Decibels {
        BadValueException.requireWithin(
                db, 0, 60, db < 0 ? "it cannot be negative (the limit is 0 to 60 dB)" : "the limit is 0 to 60 dB");
    }

    /** Reads {@code 1.5}, {@code 1.5 dB}, {@code ±1} or {@code +1/-2}; of the last, the upper side counts. */
    public static Decibels parse(String text, Notation notation) {
        ValueScanner scanner = new ValueScanner(text, notation.mark());
        takePlusMinus(scanner);
        double db = scanner.number();
        scanner.take("dBm", "dB");
        if (scanner.take("/-", "/ -")) {
            scanner.number();
            scanner.take("dBm", "dB");
        }
        scanner.requireEnd();
        return new Decibels(db);
    }

    static boolean takePlusMinus(ValueScanner scanner) {
        return scanner.take("±", "+/-", "+ / -", "+-");
    }

    /** The power ratio of a figure in dB. */
    public static double toFactor(double db) {
        return db == 0 ? 1 : Math.pow(10, db / 10);
    }

    /** The figure in dB of a power ratio. */
    public static double ofFactor(double factor) {
        return 10 * Math.log10(factor);
    }

    @Override
    public String cellText() {
        return Figures.plain(db);
    }

    @Override
    public String toString() {
        return cellText() + " dB";
    }
}
