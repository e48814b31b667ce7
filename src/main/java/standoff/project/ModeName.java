package standoff.project;

import standoff.units.Value;

/** The label of a row. */
record ModeName(String text) implements Value {
    @Override
    public String toString() {
        return text;
    }
}
