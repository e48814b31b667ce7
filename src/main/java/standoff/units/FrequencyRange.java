package standoff.units;

/** A band, or one frequency when both edges are equal. {@code unit} is only the one it is shown in. */
public record FrequencyRange(double lowMhz, double highMhz, Unit unit) implements Value {
    /** The speed of light in cm·MHz. */
    private static final double LIGHT = 29979.2458;

    /** The units that a frequency can be written in. */
    public enum Unit {
        HZ("Hz", 1e-6, 1e6),
        KHZ("kHz", 1e-3, 1e3),
        MHZ("MHz", 1, 1),
        GHZ("GHz", 1e3, 1e-3),
        THZ("THz", 1e6, 1e-6);

        private final String symbol;
        private final double inMhz;
        private final double perMhz;

        Unit(String symbol, double inMhz, double perMhz) {
            this.symbol = symbol;
            this.inMhz = inMhz;
            this.perMhz = perMhz;
        }

        private static Unit of(String word) {
            for (Unit unit : values()) {
                if (unit.symbol.equalsIgnoreCase(word)) {
                    return unit;
                }
            }
            throw ValueScanner.notAUnit(word, "frequency");
        }
    }

    public FrequencyRange {
        for (double edge : new double[] {lowMhz, highMhz}) {
            BadValueException.requireWithin(edge, 0.003, 3e6, "the limit for a frequency is 3 kHz to 3 THz");
        }
        if (lowMhz > highMhz) {
            throw new BadValueException("the range is reversed; write the lower frequency first");
        }
    }

    public static FrequencyRange ofMhz(double low, double high) {
        return new FrequencyRange(low, high, Unit.MHZ);
    }

    /** Reads {@code 2437}, {@code 2412-2462}, {@code 5.8 GHz} or {@code 900 MHz to 2.4 GHz}. */
    public static FrequencyRange parse(String text, Notation notation) {
        ValueScanner scanner = new ValueScanner(text, notation.mark());
        double low = scanner.number();
        boolean range = takeDash(scanner);
        String lowWord = range ? "" : scanner.word();
        range = range || takeDash(scanner);
        double high = range ? scanner.number() : low;
        String highWord = range ? scanner.word() : "";
        scanner.requireEnd();
        Unit lowUnit = Unit.of(notation.unitOr(lowWord.isEmpty() ? highWord : lowWord, "MHz"));
        Unit highUnit = highWord.isEmpty() ? lowUnit : Unit.of(highWord);
        return new FrequencyRange(Figures.times(low, lowUnit.inMhz), Figures.times(high, highUnit.inMhz), highUnit);
    }

    private static boolean takeDash(ValueScanner scanner) {
        return scanner.take("----", "---", "--", "-", "~", "to", "...", "à");
    }

    /** The smallest range that holds both. */
    public FrequencyRange spanning(FrequencyRange other) {
        return new FrequencyRange(Math.min(lowMhz, other.lowMhz), Math.max(highMhz, other.highMhz), unit);
    }

    public boolean overlaps(FrequencyRange other) {
        return lowMhz <= other.highMhz && other.lowMhz <= highMhz;
    }

    /** Whether it overlaps these frequencies by more than an edge, or is one frequency among them. */
    public boolean reachesInto(double fromMhz, double toMhz) {
        double shared = Math.min(highMhz, toMhz) - Math.max(lowMhz, fromMhz);
        return shared > 0 || (shared == 0 && lowMhz == highMhz);
    }

    public boolean within(double fromMhz, double toMhz) {
        return lowMhz >= fromMhz && highMhz <= toMhz;
    }

    public static double wavelengthCm(double mhz) {
        return LIGHT / mhz;
    }

    /** λ/2π at the longest wavelength of the range: the reach of the reactive near field. */
    public double nearFieldCm() {
        return LIGHT / (2 * Math.PI * lowMhz);
    }

    @Override
    public String cellText() {
        return unit == Unit.MHZ ? numbers() : toString();
    }

    @Override
    public String toString() {
        return numbers() + " " + unit.symbol;
    }

    private String numbers() {
        String low = Figures.plain(Figures.times(lowMhz, unit.perMhz));
        return lowMhz == highMhz ? low : low + "-" + Figures.plain(Figures.times(highMhz, unit.perMhz));
    }
}
