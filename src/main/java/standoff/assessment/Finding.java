package standoff.assessment;

import org.jspecify.annotations.Nullable;
import standoff.project.Column;

/**
 * Something that a reviewer would ask about. It changes no verdict.
 *
 * @param row the position of the row, or −1 for the project as a whole
 * @param column the cell to look at
 */
public record Finding(String code, int row, @Nullable Column column, String message) {
    /** Its code in words. */
    public String title() {
        return code.isEmpty()
                ? ""
                : Character.toUpperCase(code.charAt(0))
                        + code.substring(1).replace('-', ' ').replace("tune up", "tune-up");
    }

    /** The message, after the row's number counted from 1. */
    @Override
    public String toString() {
        return row < 0 ? message : "Row " + (row + 1) + ": " + message;
    }
}
