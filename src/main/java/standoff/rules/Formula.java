package standoff.rules;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.units.Figures;

/** One entry of a limit table, written as the regulation writes it, with f in MHz. Each is monotonic in f. */
public final class Formula {
    private static final String NUMBER = "\\d[\\d.]*(?:e-?\\d+)?";
    private static final Pattern POWER_OF_F = Pattern.compile("(" + NUMBER + ")([*/])f(?:\\^(" + NUMBER + "))?");

    private final String source;
    private final DoubleUnaryOperator function;

    /** From {@code 100}, {@code f/1500}, {@code 180/f^2} or {@code 0.02619*f^0.6834}. */
    Formula(String source) {
        this.source = source;
        Matcher matcher = POWER_OF_F.matcher(source);
        if (matcher.matches()) {
            double factor = Double.parseDouble(matcher.group(1));
            double exponent = matcher.group(3) == null ? 1 : Double.parseDouble(matcher.group(3));
            function = matcher.group(2).equals("*")
                    ? f -> factor * Math.pow(f, exponent)
                    : f -> factor / Math.pow(f, exponent);
        } else if (source.startsWith("f/")) {
            double divisor = Double.parseDouble(source.substring(2));
            function = f -> f / divisor;
        } else {
            double constant = Double.parseDouble(source);
            function = f -> constant;
        }
    }

    public double at(double mhz) {
        return function.applyAsDouble(mhz);
    }

    public boolean constant() {
        return !source.contains("f");
    }

    /** In a spreadsheet's syntax, with {@code f} replaced by a reference or a number. */
    public String expression(String f) {
        return source.toUpperCase(Locale.ROOT).replace("F", f);
    }

    /** As printed, with a frequency put in. */
    public String with(double mhz) {
        return toString().replace("·", " × ").replace("f", Figures.brief(mhz, 8));
    }

    @Override
    public String toString() {
        return source.replace("f^0.5", "√f").replaceAll("\\^2$", "²").replace("*", "·");
    }
}
