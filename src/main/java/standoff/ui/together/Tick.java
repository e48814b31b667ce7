package standoff.ui.together;

import org.jspecify.annotations.Nullable;
import standoff.assessment.ShownVerdict;

/**
 * One cell of a {@link TickSheet}.
 *
 * @param hint the whole of it in words
 */
record Tick(State state, String text, @Nullable ShownVerdict verdict, boolean worst, String hint) {
    /** A cell that is {@code FIXED} has no box. */
    enum State {
        FIXED,
        OFF,
        ON,
        ASSUMED
    }
}
