package standoff.assessment;

/**
 * How far one lever can go for the selected rows.
 *
 * @param value the bound, rounded to the safe side; NaN unless there is one to apply
 * @param text the bound with its unit, or what stands in its place
 * @param reason what sets the bound, or why there is none
 */
public record Answer(Lever lever, double value, String text, String reason) {
    public boolean applicable() {
        return !Double.isNaN(value);
    }
}
