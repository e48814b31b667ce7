package standoff.audit;

/**
 * A value that would be right for a printed figure, in mW, W/m², V/m, cm or as a factor. For a margin it is the ratio.
 *
 * @param upTo the far end of the values that are right, where the figure may be of any frequency in a band
 * @param exponent ½ for what goes with the root of the power, as a field does
 * @param bound what a margin is taken from
 */
record Right(double value, double upTo, double exponent, double bound) {
    static Right of(double value) {
        return new Right(value, value, 1, 1);
    }

    static Right root(double value) {
        return new Right(value, value, 0.5, 1);
    }

    Right from(double limit) {
        return new Right(value, upTo, exponent, limit);
    }

    Right reaching(double other) {
        return new Right(value, Double.isNaN(other) ? value : other, exponent, bound);
    }
}
