package standoff.rules;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import standoff.units.Figures;

/** One line of working that can be checked on a calculator. Any part but the title may be empty. */
public record Step(String title, String formula, String numbers, String result, String clause) {
    /** A number as it is put into a formula. */
    public static String n(double value) {
        return Figures.brief(value, 5);
    }

    /** The formula, the numbers put in and the result, as one equation. */
    public String equation() {
        return Stream.of(formula, numbers, result)
                .filter(part -> !part.isEmpty())
                .collect(joining(" = "));
    }
}
