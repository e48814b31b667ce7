package standoff.rules;

import java.util.function.DoubleUnaryOperator;
import standoff.units.FrequencyRange;

/** An exemption's lowest threshold over a frequency range, and where it is found. */
public record Threshold(double milliwatts, double frequencyMhz) {
    /** The lowest at the range's edges and at those turning points that lie inside it. */
    static Threshold lowest(FrequencyRange range, DoubleUnaryOperator milliwattsAt, double... turningPointsMhz) {
        Threshold lowest = new Threshold(milliwattsAt.applyAsDouble(range.lowMhz()), range.lowMhz());
        if (range.highMhz() == range.lowMhz()) {
            return lowest;
        }
        for (double mhz : turningPointsMhz) {
            if (mhz > range.lowMhz() && mhz < range.highMhz()) {
                lowest = lowest.orLower(milliwattsAt.applyAsDouble(mhz), mhz);
            }
        }
        return lowest.orLower(milliwattsAt.applyAsDouble(range.highMhz()), range.highMhz());
    }

    Threshold orLower(double otherMilliwatts, double mhz) {
        return otherMilliwatts < milliwatts ? new Threshold(otherMilliwatts, mhz) : this;
    }
}
