package standoff.reading.facts.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.reading.document.Place;
import standoff.units.Expression;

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
        Side result,
        @Nullable Side bound) {
    /** One side of an equals sign, with the place of each of its numbers. */
    public record Side(Expression expression, List<Place> places) {
        public Expression.Literal first() {
            return expression.literals().get(0);
        }

        /** Whether it is one figure, and no arithmetic. */
        public boolean single() {
            return expression.literals().size() == 1 && Math.abs(expression.value()) == first().value();
        }
    }
}
