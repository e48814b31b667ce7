package standoff.project;

import standoff.units.Value;

/** Whether the signals on several antenna chains can add in phase. */
public enum Chains implements Value {
    CORRELATED,
    UNCORRELATED;

    @Override
    public String toString() {
        return Keys.of(this);
    }
}
