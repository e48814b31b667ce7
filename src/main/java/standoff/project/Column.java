package standoff.project;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import standoff.units.BadValueException;
import standoff.units.Decibels;
import standoff.units.Distance;
import standoff.units.Duty;
import standoff.units.FrequencyRange;
import standoff.units.Gain;
import standoff.units.Notation;
import standoff.units.Power;
import standoff.units.PowerEntry;
import standoff.units.Texts;
import standoff.units.Value;

/** The inputs of a row. One parser serves typing, pasting and importing. */
public enum Column {
    RADIO("Radio", "", "Wi-Fi"),
    MODE("Mode", "", "802.11b"),
    FREQUENCY("Frequency", "MHz", "2437, 2412-2462 or 5.8 GHz"),
    POWER("Power", "dBm", "20, 250 mW, 13.5 ± 1 or 24 dBm EIRP"),
    TOLERANCE("Tolerance", "dB", "1.5"),
    MEASURED("Measured", "dBm", "19.7 or 93 mW"),
    GAIN("Gain", "dBi", "2.5, 3 dBd or 2 / 5"),
    CHAINS("Chains", "", "correlated or uncorrelated"),
    LOSS("Cable loss", "dB", "0.5"),
    DUTY("Duty", "%", "25, 25% or 1/4"),
    DISTANCE("Distance", "cm", "20, 5 mm or 6 ft"),
    CAP("Cap", "dBm", "36, 30 W ERP or none"),
    KIND("Kind", "", "radio, implant or charger"),
    MARKETS("Markets", "", "US, CA, EU, AU or JP, or several"),
    PAIRS("Pairs", "", "DC_2A_n71A, LTE B13+NR n41, 2.4 GHz+5 GHz or none"),
    SAR_1G("SAR 1 g", "W/kg", "0.82, or 0.82 @ 28 dBm, 10 mm"),
    SAR_10G("SAR 10 g", "W/kg", "0.41, or 0.41 @ 28 dBm, 0 mm"),
    MEASURED_DENSITY("Measured density", "W/m²", "4.2, 0.42 mW/cm², or 4.2 @ 2 mm"),
    MEASURED_E("Measured E", "V/m", "12.5, or 12.5 @ 15 cm"),
    MEASURED_H("Measured H", "A/m", "0.35, 0.44 µT, or 0.35 @ 15 cm"),
    DIAMETER("Diameter", "m", "1.8 or 60 cm");

    public static final List<Column> ALL = List.of(values());

    /** Those that hold a {@link Measurement}. */
    public static final List<Column> MEASUREMENTS = List.of(SAR_1G, SAR_10G, MEASURED_DENSITY, MEASURED_E, MEASURED_H);

    private final String title;
    private final String unit;
    private final String example;

    Column(String title, String unit, String example) {
        this.title = title;
        this.unit = unit;
        this.example = example;
    }

    public String title() {
        return title;
    }

    public String unit() {
        return unit;
    }

    public String example() {
        return example;
    }

    /** The header in a plain table. */
    public String header() {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    /** Whether the column holds the user's own words. */
    public boolean isName() {
        return this == RADIO || this == MODE;
    }

    /**
     * The cells that a text fills: this column's, and the tolerance as well for {@code 13.5 ± 1}. A radio comes back
     * without an id; {@link RowEdits} gives it one.
     */
    public Map<Column, Cell> read(String text, Notation notation) {
        if (this == MODE ? Texts.label(text).isEmpty() : this != RADIO && Texts.meansEmpty(text)) {
            return Map.of(this, Cell.BLANK);
        }
        try {
            if (this == POWER) {
                PowerEntry entry = PowerEntry.parse(text, notation);
                Decibels tolerance = entry.tolerance();
                Cell power = Cell.of(entry.power());
                return tolerance == null ? Map.of(POWER, power) : Map.of(POWER, power, TOLERANCE, Cell.of(tolerance));
            }
            return Map.of(this, Cell.of(parse(text, notation)));
        } catch (BadValueException e) {
            return Map.of(this, Cell.unread(text, String.valueOf(e.getMessage())));
        }
    }

    /** As {@link #read}, for text from the keyboard, which may be arithmetic such as {@code =20+1.5}. */
    public Map<Column, Cell> typed(String text) {
        return !unit.isEmpty() && text.stripLeading().startsWith("=")
                ? Map.of(this, CellArithmetic.cell(this, text))
                : read(text, Notation.PLAIN);
    }

    /** This column's cell for text as typed. */
    public Cell cell(String text) {
        return cell(text, Notation.PLAIN);
    }

    public Cell cell(String text, Notation notation) {
        return requireNonNull(read(text, notation).get(this));
    }

    /** The value of a text that fills this column alone. */
    public Value parse(String text, Notation notation) {
        return switch (this) {
            case RADIO -> new Radio(0, Texts.label(text));
            case MODE -> new ModeName(Texts.label(text));
            case FREQUENCY -> FrequencyRange.parse(text, notation);
            case POWER, MEASURED -> powerAlone(PowerEntry.parse(text, notation));
            case TOLERANCE, LOSS -> Decibels.parse(text, notation);
            case GAIN -> Gain.parse(text, notation);
            case CHAINS -> Keys.parse(Chains.class, Texts.normalise(text));
            case DUTY -> Duty.parse(text, notation);
            case DISTANCE -> Distance.parse(text, notation);
            case CAP -> Cap.parse(text, notation);
            case KIND -> Keys.parse(Kind.class, Texts.normalise(text));
            case MARKETS -> Markets.parse(text);
            case PAIRS -> PairList.parse(text);
            case DIAMETER -> Diameter.parse(text, notation);
            case SAR_1G, SAR_10G, MEASURED_DENSITY, MEASURED_E, MEASURED_H -> Measurement.parse(text, notation, unit);
        };
    }

    private static Power powerAlone(PowerEntry entry) {
        if (entry.tolerance() != null) {
            throw new BadValueException("a tolerance belongs in the Tolerance column");
        }
        return entry.power();
    }

    /** Why a cell of this column is bad, and how to write it. */
    public String explain(Cell cell) {
        return this == PAIRS || (this == GAIN && cell.unreadText().isEmpty())
                ? cell.problem() + "."
                : Texts.quoted(cell.unreadText()) + ": " + cell.problem() + ". Examples: " + example + ".";
    }
}
