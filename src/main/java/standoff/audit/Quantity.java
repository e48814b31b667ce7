package standoff.audit;

/** What a printed figure is. */
public enum Quantity {
    POWER,
    GAIN,
    EIRP,
    DENSITY,
    LIMIT,
    RATIO,
    MARGIN,
    DISTANCE,
    VERDICT,
    /** E or H. */
    FIELD,
    /** An exclusion value, a compared power or a threshold. */
    EXEMPTION,
    /** A simultaneous sum, a term of it, or what it is compared with. */
    SUM,
    /** An input that is stated twice, differently, or a frequency outside its band. */
    INPUT
}
