package standoff.assessment;

/** What settles a row. */
public enum Basis {
    DENSITY,
    /** Where the field can be far above the formula's: power density can fail the row, but passes it only together with an exemption. */
    DENSITY_AND_EXEMPTION,
    /** A portable device, or a frequency with no power-density limit. */
    EXEMPTION,
    /** A measured SAR, field or power density, whatever calculation gives. */
    MEASUREMENT,
    /** So close to an antenna of high gain that the far-field formula gives only the most that the density can be. */
    AT_MOST;

    public boolean usesExemption() {
        return this == EXEMPTION || this == DENSITY_AND_EXEMPTION;
    }

    public boolean usesRatio() {
        return this == DENSITY || this == DENSITY_AND_EXEMPTION;
    }
}
