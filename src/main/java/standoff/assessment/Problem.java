package standoff.assessment;

import org.jspecify.annotations.Nullable;
import standoff.project.Column;

/**
 * An input that keeps the assessment from being complete.
 *
 * @param row the position of the row, or −1 for the project as a whole
 */
public record Problem(int row, @Nullable Column column, String message) {
    /** The place and the cause, with rows counted from 1. */
    @Override
    public String toString() {
        if (column == null) {
            return message;
        }
        return (row < 0 ? "The project's distance" : "Row " + (row + 1) + ", " + column.header()) + ": " + message;
    }
}
