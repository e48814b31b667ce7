package standoff.assessment;

import java.util.List;
import standoff.project.Device;

/**
 * A change that makes a device pass every chosen rule set. The engine has judged {@code device}, and found that it does.
 *
 * @param text in words that a client understands
 * @param cuts for {@link Kind#POWER}, the rows that are lowered, in the table's order
 * @param distanceCm for {@link Kind#DISTANCE}; otherwise NaN
 */
public record Remedy(Kind kind, String text, Device device, List<Cut> cuts, double distanceCm) {
    /** What is changed. */
    public enum Kind {
        POWER,
        DISTANCE,
        ANTENNA,
        APART
    }

    /** One row's power is lowered by so many decibels. */
    public record Cut(int row, double db) {}
}
