package standoff.project;

/** Who is exposed. */
public enum Tier {
    GENERAL,
    OCCUPATIONAL
}
