package standoff.reading.facts.results;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.units.BadValueException;
import standoff.units.DecimalMark;
import standoff.units.Texts;
import standoff.units.ValueScanner;
import standoff.vocabulary.Header;

/**
 * A number as it is printed.
 *
 * @param unit its own, as a header would have it; often empty
 * @param upperBound whether it is printed as "less than"
 */
public record PrintedNumber(String text, Place place, double value, double lastDigit, String unit, boolean upperBound) {

    /** Null if the text is no number. Of a line of arithmetic, it is the result. */
    public static @Nullable PrintedNumber of(String text, Place place, DecimalMark mark) {
        String result = text.substring(text.startsWith("<=") ? 0 : text.lastIndexOf('=') + 1);
        try {
            ValueScanner scanner = new ValueScanner(Cells.bare(result.strip()), mark);
            boolean upperBound = scanner.take("<=", "<", "≤", "≦", "at most");
            BigDecimal number = scanner.decimal();
            String rest = scanner.rest();
            if (rest.startsWith(":")) {
                return null;
            }
            String unit = rest.isEmpty() || rest.matches("\\(.*\\d.*")
                    ? ""
                    : Header.ofUnit(rest).unit();
            return new PrintedNumber(
                    Texts.label(text), place, number.doubleValue(), number.ulp().doubleValue(), unit, upperBound);
        } catch (BadValueException e) {
            return null;
        }
    }

    /** The least that it may have been rounded from. */
    public double least() {
        return value - lastDigit / 2;
    }

    public double most() {
        return value + lastDigit / 2;
    }

    /** Within half its last digit plus 1 %, and whatever more is allowed. */
    public boolean near(double expected, double slack) {
        return Math.abs(value - expected) <= (lastDigit / 2 + 0.01 * Math.abs(expected) + slack) * (1 + 1e-9);
    }

    public boolean offByPowerOfTen(double expected) {
        double exponent = Math.rint(Math.log10(value / expected));
        return exponent != 0 && near(expected * Math.pow(10, exponent), 0);
    }
}
