package standoff.audit;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.reading.facts.results.Equation;
import standoff.units.BadValueException;
import standoff.units.DecimalMark;
import standoff.units.Expression;
import standoff.units.Texts;
import standoff.units.ValueScanner;
import standoff.vocabulary.Header;

/**
 * A number as it is printed.
 *
 * @param unit its own, as a header would have it; often empty
 * @param upperBound whether it is printed as "less than"
 */
record Numeral(String text, Place place, double value, double lastDigit, String unit, boolean upperBound) {
    /** Null if the text is no number. Of a line of arithmetic, it is the result. */
    static @Nullable Numeral of(String text, Place place, DecimalMark mark) {
        try {
            ValueScanner scanner = new ValueScanner(
                    Cells.bare(text.substring(text.startsWith("<=") ? 0 : text.lastIndexOf('=') + 1)
                            .strip()),
                    mark);
            boolean upperBound = scanner.take("<=", "<", "≤", "≦");
            BigDecimal number = scanner.decimal();
            String rest = scanner.rest();
            String unit = rest.isEmpty() || rest.matches("\\(.*\\d.*")
                    ? ""
                    : Header.of("(" + rest + ")").unit();
            return new Numeral(
                    Texts.label(text), place, number.doubleValue(), number.ulp().doubleValue(), unit, upperBound);
        } catch (BadValueException e) {
            return null;
        }
    }

    /** One of the numbers in a line of arithmetic. */
    static Numeral of(Equation.Side side, int index, Document document) {
        Expression.Literal literal = side.expression().literals().get(index);
        Place place = side.places().get(index);
        return new Numeral(
                document.text(place),
                place,
                literal.value(),
                literal.half() == 0 ? 1 : 2 * literal.half(),
                Header.of("(" + literal.unit() + ")").unit(),
                false);
    }

    /** The figure that ends a line of arithmetic, with its sign and any power of ten. */
    static Numeral of(Equation.Side side, Document document) {
        Numeral first = of(side, 0, document);
        double value = side.expression().value();
        double scale = first.value == 0 ? 1 : Math.abs(value) / first.value;
        return new Numeral(
                (value < 0 ? "-" : "") + first.text,
                first.place,
                value,
                first.lastDigit * scale,
                of(side, side.places().size() - 1, document).unit,
                false);
    }

    /** Within half its last digit plus 1 %, and whatever more is allowed. */
    boolean near(double expected, double slack) {
        return Math.abs(value - expected) <= (lastDigit / 2 + 0.01 * Math.abs(expected) + slack) * (1 + 1e-9);
    }

    boolean offByPowerOfTen(double expected) {
        double exponent = Math.rint(Math.log10(value / expected));
        return exponent != 0 && near(expected * Math.pow(10, exponent), 0);
    }
}
