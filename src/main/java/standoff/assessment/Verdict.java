package standoff.assessment;

/** An outcome, in rising order of severity. */
public enum Verdict {
    PASS("Pass", "✓"),
    /** Calculation cannot settle it: a SAR test or a field measurement is due. */
    NEEDS_EVALUATION("Needs evaluation", "?"),
    FAIL("Fail", "✗"),
    /** An input cannot be read, so nothing can be said. */
    INCOMPLETE("Incomplete", "…");

    private final String word;
    private final String symbol;

    Verdict(String word, String symbol) {
        this.word = word;
        this.symbol = symbol;
    }

    public String word() {
        return word;
    }

    public String symbol() {
        return symbol;
    }

    Verdict orWorse(Verdict other) {
        return other.compareTo(this) > 0 ? other : this;
    }
}
