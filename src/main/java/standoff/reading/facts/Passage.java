package standoff.reading.facts;

import java.util.Locale;
import standoff.reading.document.Place;

/**
 * Text outside the rows of a table, in its plain form and without what is not ticked.
 *
 * @param label what stands before it, in the cell on its left or ahead of a colon; often empty
 */
public record Passage(String label, String text, Place place, Section section) {
    /** The label and the text, in lower case. */
    public String words() {
        return (label.isEmpty() ? text : label + ": " + text).toLowerCase(Locale.ROOT);
    }

    /** Whether its label, in lower case, is all of this pattern. */
    boolean labelled(String pattern) {
        return !label.isEmpty() && label.toLowerCase(Locale.ROOT).matches(pattern);
    }
}
