package standoff.units;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Arithmetic as people write it, such as {@code 56.23 / (4 × 20² × π)}. Units may follow its numbers, and count for nothing. */
public final class Expression {
    /**
     * A number in it.
     *
     * @param half half of its last digit; 0 for a whole number, which is taken as exact
     * @param unit as it is written; often empty
     */
    public record Literal(double value, double half, int from, int to, String unit) {}

    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d+(?:\\.\\d{3}(?: \\d{1,3})++(?![.\\d])|\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern UNIT = Pattern.compile(
            "(?i) *(db[a-z]{0,2}|[muk]?w(?: ?/ ?(?:c?m\\^?2|kg))?|[va]/m|[mg]hz|[cm]?m|%|/ mw)(?![a-z])");
    private static final int LONGEST = 2_000;
    private static final int DEEPEST = 40;

    private final String text;
    private final boolean wholeDivisor;
    private final List<Literal> literals = new ArrayList<>();
    private final ToDoubleFunction<double[]> root;
    private int at;
    private int depth;
    private boolean unclearPower;

    private Expression(String text, boolean wholeDivisor) {
        this.text = text;
        this.wholeDivisor = wholeDivisor;
        if (text.length() > LONGEST) {
            throw new BadValueException("the arithmetic is too long");
        }
        this.root = sum();
        if (!text.substring(at).isBlank()) {
            throw new BadValueException(Texts.quoted(text.substring(at)) + " is not understood here");
        }
    }

    /** For text in the form that {@link Texts#normalise} gives, with a decimal point. Logarithms are to base 10. */
    public static Expression parse(String text) {
        return new Expression(text, false);
    }

    /** As a formula is often meant: all the factors after a slash divide, as in {@code PG/4*π*R^2}. */
    public Expression withWholeDivisors() {
        return new Expression(text, true);
    }

    public List<Literal> literals() {
        return Collections.unmodifiableList(literals);
    }

    /** Whether it has a power that spreadsheets and textbooks work out differently, as in -2^2 or 2^3^2. */
    public boolean hasUnclearPower() {
        return unclearPower;
    }

    public double value() {
        return valueWith(Literal::value);
    }

    /** Its value with other numbers in place of its own. */
    public double valueWith(ToDoubleFunction<Literal> numbers) {
        return root.applyAsDouble(literals.stream().mapToDouble(numbers).toArray());
    }

    /** How far the rounding of its numbers can move it. */
    public double slack() {
        double value = value();
        return literals.stream()
                .mapToDouble(moved ->
                        Math.abs(valueWith(each -> each.value + (each.equals(moved) ? each.half : 0)) - value))
                .sum();
    }

    private boolean take(String... tokens) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        for (String token : tokens) {
            if (text.regionMatches(true, at, token, 0, token.length())) {
                at += token.length();
                return true;
            }
        }
        return false;
    }

    private static ToDoubleFunction<double[]> joined(
            ToDoubleFunction<double[]> left, ToDoubleFunction<double[]> right, DoubleBinaryOperator operator) {
        return numbers -> operator.applyAsDouble(left.applyAsDouble(numbers), right.applyAsDouble(numbers));
    }

    private ToDoubleFunction<double[]> sum() {
        ToDoubleFunction<double[]> sum = product();
        for (boolean plus = take("+"); plus || take("-"); plus = take("+")) {
            sum = joined(sum, product(), plus ? Double::sum : (a, b) -> a - b);
        }
        return sum;
    }

    private ToDoubleFunction<double[]> product() {
        ToDoubleFunction<double[]> product = adjacent();
        for (boolean divides = take("/", "÷"); divides || take("*", "×", "·", "x"); divides = take("/", "÷")) {
            product = joined(
                    product,
                    divides && wholeDivisor ? product() : adjacent(),
                    divides ? (a, b) -> a / b : (a, b) -> a * b);
        }
        return product;
    }

    /** Factors with no sign between them, as in 4π, hold together. */
    private ToDoubleFunction<double[]> adjacent() {
        ToDoubleFunction<double[]> product = signed();
        while (true) {
            int before = at;
            boolean more = take("π", "\\pi", "pi", "(", "√", "log");
            at = before;
            if (!more) {
                return product;
            }
            product = joined(product, signed(), (a, b) -> a * b);
        }
    }

    private ToDoubleFunction<double[]> signed() {
        return signed(false);
    }

    /** It is {@code contested} after a minus sign or a caret, which a spreadsheet applies before a caret that follows. */
    private ToDoubleFunction<double[]> signed(boolean contested) {
        if (++depth > DEEPEST) {
            throw new BadValueException("the arithmetic is nested too deeply");
        }
        ToDoubleFunction<double[]> result;
        if (take("-")) {
            result = joined(numbers -> -1, signed(true), (a, b) -> a * b);
        } else {
            take("+");
            result = atom();
            if (take("^")) {
                unclearPower |= contested;
                result = joined(result, signed(true), Math::pow);
            }
        }
        depth--;
        return result;
    }

    private ToDoubleFunction<double[]> atom() {
        if (take("π", "\\pi", "pi()", "pi")) {
            return numbers -> Math.PI;
        }
        boolean squareRoot = take("√", "sqrt");
        if (squareRoot || take("log10", "log")) {
            ToDoubleFunction<double[]> of = text.startsWith("(", at) ? atom() : signed();
            return numbers -> squareRoot ? Math.sqrt(of.applyAsDouble(numbers)) : Math.log10(of.applyAsDouble(numbers));
        }
        boolean greater = take("max(");
        if (greater || take("(", "[", "{")) {
            ToDoubleFunction<double[]> inner = sum();
            inner = greater && take(",") ? joined(inner, sum(), Math::max) : inner;
            if (!take(")", "]", "}")) {
                throw new BadValueException("a bracket is not closed");
            }
            unit();
            return inner;
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            throw new BadValueException("a number is missing in the arithmetic");
        }
        BigDecimal value = new BigDecimal(number.group().replace(" ", ""));
        at = number.end();
        int index = literals.size();
        literals.add(new Literal(
                value.doubleValue(),
                value.scale() > 0 ? value.ulp().doubleValue() / 2 : 0,
                number.start(),
                number.end(),
                unit()));
        return numbers -> numbers[index];
    }

    private String unit() {
        Matcher unit = UNIT.matcher(text).region(at, text.length());
        if (!unit.lookingAt()) {
            return "";
        }
        at = unit.end();
        return unit.group(1);
    }

    @Override
    public String toString() {
        return text.strip();
    }
}
