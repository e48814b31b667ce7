package standoff.project;

/** The allowance for a reflected wave that adds to the direct one (OET Bulletin 65). */
public enum Reflection {
    NONE(1),
    GROUND(2.56),
    FULL(4);

    private final double factor;

    Reflection(double factor) {
        this.factor = factor;
    }

    public double factor() {
        return factor;
    }
}
