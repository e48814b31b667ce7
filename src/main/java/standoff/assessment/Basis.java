package standoff.assessment;

/** What settles a row. */
public enum Basis {
    DENSITY,
    /** Where the field can be far above the formula's: power density can fail the row, but passes it only together with an exemption. */
    DENSITY_AND_EXEMPTION,
    /** A portable device, or a frequency with no power-density limit. */
    EXEMPTION;

    public boolean usesRatio() {
        return this != EXEMPTION;
    }
}
