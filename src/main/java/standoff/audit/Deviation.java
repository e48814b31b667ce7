package standoff.audit;

/**
 * How far the figures that a printed one rests on are off, each as a factor.
 *
 * @param radiated on the EIRP or the density, on top of the power and the gain
 * @param density on the density or the compared power, on top of {@code radiated}
 */
record Deviation(double power, double gain, double radiated, double density, double limit) {
    static final Deviation NONE = new Deviation(1, 1, 1, 1, 1);

    static Deviation in(ResultKind kind, double factor) {
        return NONE.through(kind, factor);
    }

    Deviation and(Deviation by) {
        return new Deviation(
                power * by.power, gain * by.gain, radiated * by.radiated, density * by.density, limit * by.limit);
    }

    /** The factor on a figure that goes with the power. */
    double on(ResultKind kind) {
        double eirp = power * gain * radiated;
        return switch (kind) {
            case POWER -> power;
            case GAIN -> gain;
            case EIRP -> eirp;
            case COMPARED, EXCLUSION, DENSITY, FIELD -> eirp * density;
            case THRESHOLD, LIMIT, FIELD_LIMIT -> limit;
            case RATIO, MARGIN, DISTANCE, VERDICT -> eirp * density / limit;
        };
    }

    /** This, given that a printed figure is off by a factor: it takes the place of all that it rests on. */
    Deviation through(ResultKind kind, double factor) {
        return switch (kind) {
            case POWER -> new Deviation(factor, gain, radiated, density, limit);
            case GAIN -> new Deviation(power, factor, radiated, density, limit);
            case EIRP -> new Deviation(1, 1, factor, 1, limit);
            case COMPARED, EXCLUSION, DENSITY, FIELD -> new Deviation(1, 1, 1, factor, limit);
            case RATIO -> new Deviation(1, 1, 1, factor * limit, limit);
            case THRESHOLD, LIMIT, FIELD_LIMIT -> new Deviation(power, gain, radiated, density, factor);
            case MARGIN, DISTANCE, VERDICT -> this;
        };
    }
}
