package standoff.rules;

import org.jspecify.annotations.Nullable;

/**
 * An exemption that applies to a row, met or not.
 *
 * @param powerMw the compared power; NaN if it is not known
 * @param rounded the figures of an exemption that is decided on a rounded value rather than on the threshold
 */
public record ExemptionResult(
        Exemption exemption,
        double powerMw,
        Threshold threshold,
        boolean met,
        @Nullable Rounded rounded) {
    /**
     * A value worked out from rounded inputs, and the same without rounding.
     *
     * @param distanceMm the rounded distance
     * @param mostMw a threshold that must be met as well, for the part of a range that the value does not cover; else +∞
     */
    public record Rounded(
            double value, double rawValue, double limit, double distanceMm, double frequencyGhz, double mostMw) {}

    /** The compared power over the threshold. */
    public double fraction() {
        return powerMw / threshold.milliwatts();
    }
}
