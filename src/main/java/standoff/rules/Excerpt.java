package standoff.rules;

import java.util.List;

/**
 * The part of a regulator's table of thresholds, or of its formulas, that some rows rest on.
 *
 * @param titles none where there is no table
 * @param reading how a threshold follows from it
 */
public record Excerpt(List<String> titles, List<List<String>> rows, String reading) {
    static Excerpt inWords(String reading) {
        return new Excerpt(List.of(), List.of(), reading);
    }

    /** The rows of a table by frequency that these exposures touch. */
    static Excerpt of(Curve curve, List<Exposure> exposures, String title, String factor, String reading) {
        return new Excerpt(
                List.of("Frequency\n(MHz)", title),
                curve.pieces().stream()
                        .filter(piece -> exposures.stream()
                                .anyMatch(exposure -> piece.span().touches(exposure.frequency())))
                        .map(piece -> List.of(piece.span().toString(), piece.formula() + factor))
                        .toList(),
                reading);
    }
}
