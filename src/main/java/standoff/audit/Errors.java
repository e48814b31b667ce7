package standoff.audit;

/**
 * How far the figures that a printed one rests on are off, each as a factor.
 *
 * @param radiated on the EIRP, and so on the density
 * @param density on the density or the compared power, on top of {@code radiated}
 */
record Errors(double power, double gain, double radiated, double density, double limit) {
    static final Errors NONE = new Errors(1, 1, 1, 1, 1);

    static Errors inPower(double factor) {
        return new Errors(factor, 1, 1, 1, 1);
    }

    static Errors inGain(double factor) {
        return new Errors(1, factor, 1, 1, 1);
    }

    static Errors inEirp(double factor) {
        return new Errors(1, 1, factor, 1, 1);
    }

    static Errors inDensity(double factor) {
        return new Errors(1, 1, 1, factor, 1);
    }

    static Errors inLimit(double factor) {
        return new Errors(1, 1, 1, 1, factor);
    }

    Errors and(Errors other) {
        return new Errors(
                power * other.power,
                gain * other.gain,
                radiated * other.radiated,
                density * other.density,
                limit * other.limit);
    }

    double onEirp() {
        return power * gain * radiated;
    }

    double onDensity() {
        return onEirp() * density;
    }

    /** The factor on a figure that goes with the power. */
    double on(Kind kind) {
        return switch (kind) {
            case POWER -> power;
            case GAIN -> gain;
            case EIRP -> onEirp();
            case COMPARED, EXCLUSION, DENSITY, FIELD -> onDensity();
            case THRESHOLD, LIMIT, FIELD_LIMIT -> limit;
            case RATIO, MARGIN, DISTANCE, VERDICT -> onDensity() / limit;
        };
    }

    /** These errors, given that a printed figure is off by this factor: it takes the place of all that it rests on. */
    Errors through(Kind kind, double factor) {
        return switch (kind) {
            case POWER -> new Errors(factor, gain, radiated, density, limit);
            case GAIN -> new Errors(power, factor, radiated, density, limit);
            case EIRP -> new Errors(1, 1, factor, 1, limit);
            case COMPARED, EXCLUSION, DENSITY, FIELD -> new Errors(1, 1, 1, factor, limit);
            case RATIO -> new Errors(1, 1, 1, factor * limit, limit);
            case THRESHOLD, LIMIT, FIELD_LIMIT -> new Errors(power, gain, radiated, density, factor);
            case MARGIN, DISTANCE, VERDICT -> this;
        };
    }
}
