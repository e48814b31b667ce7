package standoff.project;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import standoff.units.BadValueException;
import standoff.units.Expression;
import standoff.units.Notation;
import standoff.units.Texts;

/** Works out what is typed after an equals sign, in the unit of its column. */
final class CellArithmetic {
    private static final Pattern WORDS = Pattern.compile("(?i)log10|log|sqrt|pi|(?<=[\\d.])e(?=[-+]?\\d)");
    private static final Pattern UNIT = Pattern.compile("[\\p{L}%&&[^πx]]");

    /** A result of up to so many digits is exact, and any other is rounded to {@link #ROUNDED}. */
    private static final int EXACT_DIGITS = 9;

    private static final MathContext ROUNDED = new MathContext(6);

    private CellArithmetic() {}

    static Cell cell(Column column, String typed) {
        try {
            return new Cell(
                    column.parse(result(column, Texts.normalise(typed).substring(1)), Notation.PLAIN),
                    "",
                    "",
                    typed.strip());
        } catch (BadValueException e) {
            return Cell.unread(typed, String.valueOf(e.getMessage()));
        }
    }

    private static String result(Column column, String typed) {
        boolean percent = column == Column.DUTY && typed.contains("%");
        String arithmetic = percent ? typed.replaceAll("([\\d.]+) ?%", "($1/100)") : typed;
        if (UNIT.matcher(WORDS.matcher(arithmetic).replaceAll("")).find() || arithmetic.contains(",")) {
            throw new BadValueException(
                    "arithmetic takes numbers with a decimal point, + - * / ^, log() and sqrt(), and no units");
        }
        Expression expression = Expression.parse(arithmetic);
        if (expression.hasUnclearPower()) {
            throw new BadValueException("this power needs brackets to say what is raised, as in -(2^2) or (-2)^2");
        }
        double value = expression.value();
        if (!Double.isFinite(value)) {
            throw new BadValueException("the arithmetic has no result");
        }
        // =1/8 is a duty of 12.5 %. Read as 0.125 %, it could pass a device that fails.
        boolean fraction = column == Column.DUTY && (percent || value <= 1);
        BigDecimal exact = new BigDecimal(fraction ? 100 * value : value)
                .round(new MathContext(13))
                .stripTrailingZeros();
        return (exact.precision() <= EXACT_DIGITS ? exact : exact.round(ROUNDED).stripTrailingZeros()).toPlainString()
                + (column == Column.DUTY ? "%" : "");
    }
}
