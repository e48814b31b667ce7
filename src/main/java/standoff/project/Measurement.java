package standoff.project;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.units.BadValueException;
import standoff.units.Figures;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.units.Value;
import standoff.units.ValueScanner;

/**
 * A measured SAR, field or power density, with what it was made at.
 *
 * @param value in its column's unit
 */
public record Measurement(double value, String unit, Setup setup) implements Value {
    private static final Pattern PARTS = Pattern.compile("(?is)\\s*(.*?)\\s*(?:(?:@|\\bat\\b)(.*))?");

    /** For each column's unit, the others that it can be written in, with what one of them is in it. */
    private static final Map<String, Map<String, Double>> UNITS = Map.of(
            "W/kg", Map.of("w/kg", 1.0, "mw/g", 1.0, "mw/kg", 1e-3),
            "W/m²", Map.of("w/m2", 1.0, "mw/cm2", 10.0, "uw/cm2", 0.01, "mw/m2", 1e-3),
            "V/m", Map.of("v/m", 1.0, "mv/m", 1e-3),
            "A/m", Map.of("a/m", 1.0, "ma/m", 1e-3, "ut", 0.7958));

    public Measurement {
        if (value < 0) {
            throw new BadValueException("a measurement cannot be negative");
        }
        BadValueException.requireWithin(value, 0, 1e6, "the limit for a measurement is 1,000,000 " + unit);
    }

    /** Reads {@code 0.82}, {@code 0.2 mW/cm²} or {@code 0.82 @ 10 mm, 2 dBi}. */
    static Measurement parse(String text, Notation notation, String unit) {
        Matcher parts = PARTS.matcher(text);
        ValueScanner scanner = new ValueScanner(parts.matches() ? parts.group(1) : text, notation.mark());
        // Below an instrument's floor, the floor is the most that it can be.
        scanner.take("≤", "<=", "<");
        double number = scanner.decimal().doubleValue();
        String written = scanner.rest().isEmpty() ? notation.unit() : scanner.rest();
        Double factor = requireNonNull(UNITS.get(unit))
                .get(Texts.folded(written.isEmpty() ? unit : written).replaceAll("[ ^]", ""));
        if (factor == null) {
            throw new BadValueException(Texts.quoted(written) + " is not a unit for this column, which is in " + unit);
        }
        return new Measurement(
                Figures.times(number, factor),
                unit,
                parts.group(2) == null ? Setup.UNKNOWN : Setup.parse(parts.group(2), notation.mark()));
    }

    public Measurement with(Setup other) {
        return new Measurement(value, unit, other);
    }

    @Override
    public String cellText() {
        return Figures.plain(value) + at();
    }

    @Override
    public String toString() {
        return Figures.plain(value) + " " + unit + at();
    }

    private String at() {
        return setup.equals(Setup.UNKNOWN) ? "" : " @ " + setup;
    }
}
