package standoff.audit;

import org.jspecify.annotations.Nullable;
import standoff.assessment.Verdict;

/**
 * A printed figure that the document's own inputs do not give.
 *
 * @param row counted from 0 among the document's rows; −1 for a sum, or another figure of no one row
 * @param expected in the column's unit; NaN for a verdict, and where there is no such figure
 * @param expectedVerdict for a verdict; otherwise null
 */
public record Discrepancy(
        int row,

        Quantity quantity,
        String printed,
        double expected,
        @Nullable Verdict expectedVerdict,
        Cause cause,
        boolean understates,
        boolean changesVerdict,
        String message,
        Derivation trace) {}
