package standoff.reading.facts.results;

import static standoff.units.Lists.first;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.units.Expression;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;

/**
 * A figure that a document works out in a line of arithmetic.
 *
 * @param name the words before the first equals sign
 * @param steps what it is said to equal, in order; none if the arithmetic cannot be read
 * @param bound what it is said to be under, if anything
 */
public record Equation(
        String name,
        List<Side> steps,
        PrintedNumber result,
        @Nullable PrintedNumber bound) {
    private static final Pattern UNITS =
            Pattern.compile("(?i)(?<![a-z])(?:[muk]?w(?: ?/ ?(?:c?m\\^?2|kg))?|[va]/m)(?![a-z])|[%\\s()\\[\\]]");

    /** One side of an equals sign, with each of its numbers. */
    public record Side(Expression expression, List<PrintedNumber> numbers) {
        /** Whether it is one figure, and no arithmetic. */
        public boolean single() {
            return numbers.size() == 1
                    && Math.abs(expression.value()) == numbers.get(0).value();
        }

        /** Whether it adds and subtracts decibels, so that its value is in them too. */
        public boolean inDecibels() {
            return numbers.stream().anyMatch(number -> number.unit().startsWith("dB"))
                    && !expression.toString().contains("^");
        }

        /** As one figure, with its sign and any power of ten. */
        PrintedNumber figure() {
            PrintedNumber first = numbers.get(0);
            double value = expression.value();
            double lastDigit = first.lastDigit() * (first.value() == 0 ? 1 : Math.abs(value) / first.value());
            String unit = numbers.get(numbers.size() - 1).unit();
            return new PrintedNumber(
                    (value < 0 ? "-" : "") + first.text(), first.place(), value, lastDigit, unit, false);
        }
    }

    /** A term of a sum: a figure, or a figure over its limit. */
    public record Addend(PrintedNumber value, @Nullable PrintedNumber divisor) {}

    /** Its terms, if it is a sum; else none. */
    public List<Addend> addends() {
        List<Addend> terms = new ArrayList<>();
        for (Side side : result.unit().startsWith("dB") ? List.<Side>of() : steps) {
            String text = side.expression.toString();
            String shape = UNITS.matcher(text).replaceAll("").replaceAll("[\\d.]+(?:[eE][-+]?\\d+)?", "N");
            if (terms.isEmpty()
                    && shape.matches("N(?:/N)?(?:\\+N(?:/N)?)+")
                    && !text.matches("(?s).*\\+[^(]*\\) */.*")) {
                Iterator<PrintedNumber> numbers = side.numbers.iterator();
                Stream.of(shape.split("\\+", -1))
                        .forEach(term ->
                                terms.add(new Addend(numbers.next(), term.contains("/") ? numbers.next() : null)));
            }
        }
        return terms;
    }

    /** The radios that its name lists. */
    public List<Subject> members() {
        return ResultSentences.members(name);
    }

    /** What it works out, by its unit, or else by the root or the π in it. */
    public Meaning meaning() {
        String text = steps.isEmpty() ? "" : steps.get(0).expression.toString();
        Meaning power = Header.of(name).radiated() ? Meaning.PRINTED_EIRP : Meaning.PRINTED_POWER;
        Meaning bare = text.matches("(?is).*(?:π|pi|3\\.14).*") ? Meaning.PRINTED_DENSITY : Meaning.PRINTED_RATIO;
        List<Meaning> withUnits = List.of(
                power, Meaning.PRINTED_DENSITY, Meaning.PRINTED_DISTANCE, Meaning.PRINTED_GAIN, Meaning.PRINTED_FIELD);
        return first(withUnits, meaning -> meaning.units().contains(result.unit()))
                .orElse(text.contains("√") ? Meaning.PRINTED_EXCLUSION : bare);
    }
}
