package standoff.project;

import standoff.units.Value;

/** A transmitter. Its modes transmit together only in its pairs. The id outlives any renaming. */
public record Radio(int id, String name) implements Value {
    @Override
    public String toString() {
        return name;
    }
}
