package standoff.units;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A separation between antenna and person, in the unit it was entered in. Zero means touching. */
public final class Distance implements Value {
    private static final Map<String, Double> CENTIMETRES =
            Map.of("mm", 0.1, "cm", 1.0, "m", 100.0, "km", 1e5, "in", 2.54, "ft", 30.48);

    private final double value;
    private final String unit;
    private final double centimetres;

    private Distance(double value, String unit) {
        Double factor = CENTIMETRES.get(unit);
        if (factor == null) {
            throw ValueScanner.notAUnit(unit, "distance");
        }
        this.value = value;
        this.unit = unit;
        this.centimetres = Figures.times(value, factor);
        BadValueException.requireWithin(centimetres, 0, 1e7, "the limit for a distance is 0 to 100 km");
    }

    public static Distance ofCm(double centimetres) {
        return new Distance(centimetres, "cm");
    }

    /** Reads {@code 20}, {@code 5 mm}, {@code 1.5m}, {@code 8 in} or {@code 6 ft}. */
    public static Distance parse(String text, Notation notation) {
        ValueScanner scanner = new ValueScanner(text, notation.mark());
        // "≥ 20 cm" states the closest approach, which is the distance to evaluate.
        scanner.take("≥", ">=", ">");
        double value = scanner.number();
        Distance distance = of(value, notation.unitOr(scanner.word(), "cm"));
        scanner.requireEnd();
        return distance;
    }

    static Distance of(double value, String word) {
        String unit = word.toLowerCase(Locale.ROOT).replace("meter", "metre").replaceAll("s$", "");
        return new Distance(
                value,
                switch (unit) {
                    case "millimetre" -> "mm";
                    case "centimetre" -> "cm";
                    case "metre" -> "m";
                    case "inch", "inche" -> "in";
                    case "foot", "feet" -> "ft";
                    default -> CENTIMETRES.containsKey(unit) ? unit : word;
                });
    }

    public double toCm() {
        return centimetres;
    }

    @Override
    public String cellText() {
        return unit.equals("cm") ? Figures.plain(value) : toString();
    }

    @Override
    public String toString() {
        return Figures.plain(value) + " " + unit;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Distance that && value == that.value && unit.equals(that.unit);
    }

    @Override
    public int hashCode() {
        return Objects.hash(value, unit);
    }
}
