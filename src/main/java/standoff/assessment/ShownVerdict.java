package standoff.assessment;

import standoff.project.Keys;

/**
 * A verdict as views and writers may give it. What was calculated from a reading that nobody has confirmed holds only
 * "as read", and is never a plain Pass.
 *
 * @param calculated for sorting and choosing; never for a word, a symbol or the colour of a Pass
 */
public record ShownVerdict(Verdict calculated, boolean asRead) {
    public ShownVerdict {
        asRead &= calculated != Verdict.INCOMPLETE;
    }

    /** Whether it may be green, and end a command with status 0. */
    public boolean passes() {
        return calculated == Verdict.PASS && !asRead;
    }

    /** Whether confirming is all that stands between it and a Pass. */
    public boolean passesAsRead() {
        return calculated == Verdict.PASS && asRead;
    }

    public String word() {
        return calculated.word() + (asRead ? " as read" : "");
    }

    public String symbol() {
        return passesAsRead() ? "○" : calculated.symbol();
    }

    /** Its name in JSON, CSV and style sheets. */
    public String key() {
        return passesAsRead() ? "unconfirmed" : Keys.of(calculated);
    }
}
