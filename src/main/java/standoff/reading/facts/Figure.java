package standoff.reading.facts;

import org.jspecify.annotations.Nullable;
import standoff.reading.document.Place;
import standoff.units.FrequencyRange;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Subject;

/**
 * A figure that stands outside the rows of a band table.
 *
 * @param label the words that name it, with its unit; its kind is what the figure is
 * @param value as it is written, with its unit if it has one
 * @param subject what its own words say that it is about
 * @param at the frequencies that it is said to hold for
 */
public record Figure(
        Header label,
        String value,
        Place place,
        Section section,
        Subject subject,
        @Nullable FrequencyRange at,
        Standing standing) {

    /** How plainly a figure is stated, from the least. */
    public enum Standing {
        /** It may not be about the device at all. It is tried, and used only if the user says so. */
        DOUBTFUL,
        /** A cell of another band table. */
        BORROWED,
        /** A term in a line of arithmetic. */
        OPERAND,
        SENTENCE,
        LABELLED
    }

    public Meaning kind() {
        return label.kind();
    }
}
