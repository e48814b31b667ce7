package standoff.audit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.reading.document.Place;
import standoff.rules.Step;

/**
 * Where a wrong figure stands, what it was held to, and how the right one comes about.
 *
 * @param place as in "page 3, table 2, line 4"
 * @param rules the id of the rule set
 * @param row its row's title; empty for a figure of no one row
 * @param figure its column, or what else it is
 * @param expected the right value with its unit, or the right verdict
 * @param why its cause, in words
 * @param source the wrong figure that it only follows from, if it does
 */
public record Derivation(
        Place at,
        String place,
        String rules,
        String row,
        String figure,
        String expected,
        String why,
        @Nullable Place source,
        List<Step> working) {

    public String subject() {
        return row.isEmpty() ? figure : row + ", " + figure;
    }
}
