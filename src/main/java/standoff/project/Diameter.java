package standoff.project;

import java.util.Map;
import standoff.units.BadValueException;
import standoff.units.Decibels;
import standoff.units.Distance;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.Notation;
import standoff.units.Value;

/** The diameter of a row's dish. */
public record Diameter(Distance length) implements Value {
    /** Outside these, the diameter or the gain is mistyped. */
    private static final double LEAST_EFFICIENCY = 0.2;

    public Diameter {
        BadValueException.requireWithin(length.toCm(), 1, 50_000, "the limit for a diameter is 1 cm to 500 m");
    }

    static Diameter parse(String text, Notation notation) {
        return new Diameter(Distance.parse(
                text, Notation.of(notation.mark(), notation.unit().isEmpty() ? "m" : notation.unit())));
    }

    /** η = G·λ²/(πD)², at the range's lowest frequency. */
    public double efficiency(double gainDbi, FrequencyRange range) {
        return Decibels.toFactor(gainDbi)
                * Math.pow(FrequencyRange.wavelengthCm(range.lowMhz()) / (Math.PI * length.toCm()), 2);
    }

    /** The row, whose diameter is a bad cell unless a dish of that size can have its gain. */
    static Row checked(Row row) {
        FrequencyRange range = row.frequency();
        Diameter diameter = row.diameter();
        if (diameter == null || range == null || row.cell(Column.GAIN).bad()) {
            return row;
        }
        double efficiency = diameter.efficiency(row.gainDbi(), range);
        if (efficiency >= LEAST_EFFICIENCY && efficiency <= 1) {
            return row;
        }
        return row.with(Map.of(
                Column.DIAMETER,
                Cell.unread(
                        diameter.cellText(),
                        row.gain() == null
                                ? "a dish needs its gain"
                                : "with " + Figures.brief(row.gainDbi(), 4) + " dBi at " + range
                                        + " its efficiency would be " + Figures.brief(100 * efficiency, 3)
                                        + " %, and a dish has 20 to 100 %. Check the diameter and the gain")));
    }

    @Override
    public String cellText() {
        return toString().replaceFirst(" m$", "");
    }

    @Override
    public String toString() {
        return length.toString();
    }
}
