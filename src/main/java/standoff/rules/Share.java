package standoff.rules;

/**
 * What an exempt row adds to a sum of simultaneous transmitters: {@code constant + perMw × compared power}.
 *
 * @param formula how it is worked out, in words and symbols
 */
public record Share(ExemptionResult from, double constant, double perMw, String formula) {
    /** A share that is this multiple of the compared power over the threshold. */
    static Share ofFraction(ExemptionResult from, double weight, String formula) {
        return new Share(from, 0, weight / from.threshold().milliwatts(), formula);
    }

    public double value() {
        return constant + perMw * from.powerMw();
    }
}
