package standoff.project;

/** Who is exposed. */
public enum Tier {
    GENERAL,
    OCCUPATIONAL;

    public String title() {
        return this == GENERAL ? "General" : "Occupational";
    }
}
