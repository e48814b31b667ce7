package standoff.vocabulary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;

/** What a column of a table holds. */
public enum Meaning {
    RADIO("Radio", Column.RADIO, ""),
    MODE("Mode", Column.MODE, ""),
    FREQUENCY("Frequency", Column.FREQUENCY, Units.FREQUENCY),
    HIGH_FREQUENCY("High frequency", null, Units.FREQUENCY),
    POWER("Power", Column.POWER, Units.STATED_POWER),
    TOLERANCE("Tolerance", Column.TOLERANCE, "dB"),
    MEASURED("Measured power", Column.MEASURED, Units.STATED_POWER),
    CHAIN_POWER("Another chain's power", null, "dBm,mW,W"),
    POWER_FORM("Conducted, EIRP or ERP", null, ""),
    FIELD_DISTANCE("Distance of the field strength", null, Units.LENGTH),
    GAIN("Gain", Column.GAIN, Units.GAIN),
    ARRAY_GAIN("Beamforming gain", null, "dB"),
    /** The power and the gain beside it are those of each antenna. */
    ANTENNAS("Number of antennas", null, "correlated,uncorrelated"),
    CHAINS("Chains", Column.CHAINS, ""),
    LOSS("Cable loss", Column.LOSS, "dB"),
    DUTY("Duty", Column.DUTY, "%,factor"),
    DISTANCE("Distance", Column.DISTANCE, Units.LENGTH),
    CAP("Cap", Column.CAP, "dBm,W,mW,dBm ERP,W ERP"),
    KIND("Kind", Column.KIND, ""),
    MARKETS("Markets", Column.MARKETS, ""),
    PAIRS("Pairs", Column.PAIRS, ""),
    SAR_1G("Reported SAR over 1 g", Column.SAR_1G, "W/kg"),
    SAR_10G("Reported SAR over 10 g", Column.SAR_10G, "W/kg"),
    MEASURED_DENSITY("Measured density", Column.MEASURED_DENSITY, "W/m²,mW/cm²,µW/cm²,mW/m²"),
    MEASURED_E("Measured E", Column.MEASURED_E, "V/m"),
    MEASURED_H("Measured H", Column.MEASURED_H, "A/m"),
    DIAMETER("Diameter of the dish", Column.DIAMETER, "m,cm,mm,in,ft"),
    DEVICE_CLASS("Device class", null, ""),
    COMBINATION_NAMES("Combination names", null, ""),
    TIER("Tier", null, ""),
    REFLECTION("Reflection", null, ""),
    EXTREMITY("Extremity", null, ""),
    COMBINATIONS("Combinations", null, ""),
    PROJECT_DISTANCE("Project's distance", null, ""),
    SWITCHED_OFF("Switched off", null, ""),
    CONFIRMED("Confirmed", null, ""),

    PRINTED_POWER("Printed power", null, "mW,W,dBm,dBW,µW,kW"),
    PRINTED_GAIN("Printed gain", null, "numeric,dBi,dBd"),
    PRINTED_EIRP("Printed EIRP or ERP", null, "mW,W,dBm,dBW,µW,kW,mW ERP,W ERP,dBm ERP,dBW ERP"),
    PRINTED_DENSITY("Printed density", null, Units.DENSITY),
    PRINTED_LIMIT("Printed limit", null, Units.DENSITY),
    PRINTED_FIELD("Printed field strength", null, "V/m,A/m"),
    PRINTED_FIELD_LIMIT("Printed field limit", null, "V/m,A/m"),
    PRINTED_COMPARED("Printed compared power", null, "mW,W,dBm"),
    PRINTED_EXCLUSION("Printed exclusion value", null, "factor"),
    PRINTED_THRESHOLD("Printed threshold", null, "mW,W,dBm,factor"),
    PRINTED_RATIO("Printed ratio", null, "factor,%,dB"),
    PRINTED_MARGIN("Printed margin", null, "dB,%," + Units.DENSITY),
    PRINTED_DISTANCE("Printed distance", null, Units.LENGTH),
    PRINTED_VERDICT("Printed verdict", null, ""),
    IGNORE("Not read", null, "");

    private static final class Units {
        static final String FREQUENCY = "MHz,GHz,kHz,Hz";
        static final String STATED_POWER =
                "dBm,mW,W,dBW,µW,kW,dBm EIRP,mW EIRP,W EIRP,dBW EIRP,dBm ERP,mW ERP,W ERP,dBW ERP,dBµV/m @ 3 m,dBµV/m @ 10 m,dBµV/m";
        static final String GAIN = "dBi,dBd,numeric";
        static final String LENGTH = "cm,mm,m,in,ft";
        static final String DENSITY = "mW/cm²,W/m²,µW/cm²,mW/m²,W/cm²";
    }

    private final String title;
    private final @Nullable Column column;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> units;

    Meaning(String title, @Nullable Column column, String units) {
        this.title = title;
        this.column = column;
        this.units = units.isEmpty() ? List.of() : List.of(units.split(",", -1));
    }

    /** That of a column which holds this input. */
    public static Meaning of(Column input) {
        return valueOf(input.name());
    }

    /** The input that it fills, if it fills one. */
    public @Nullable Column column() {
        return column;
    }

    /** The units that such a column can be in, the commonest first. */
    public List<String> units() {
        return units;
    }

    public boolean printed() {
        return name().startsWith("PRINTED");
    }

    public boolean printedFigure() {
        return printed() && numeric();
    }

    /** Whether it is a figure that the exposure is worked out from. */
    public boolean input() {
        return numeric() && !printed() && this != CAP && this != DIAMETER && !measurement();
    }

    public boolean measurement() {
        return column != null && Column.MEASUREMENTS.contains(column);
    }

    public boolean numeric() {
        return !units.isEmpty();
    }

    @Override
    public String toString() {
        return title;
    }
}
