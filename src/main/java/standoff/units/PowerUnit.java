package standoff.units;

import java.util.Locale;

/** The units that a power can be written in. */
public enum PowerUnit {
    DBM("dBm", 0),
    DBW("dBW", 0),
    /** A field strength, which stands for an EIRP once its distance is known. */
    DBUV_PER_M("dBµV/m", 0),
    NW("nW", 1e-6),
    UW("µW", 1e-3),
    MW("mW", 1),
    W("W", 1e3),
    KW("kW", 1e6);

    private final String symbol;
    private final double milliwatts;

    PowerUnit(String symbol, double milliwatts) {
        this.symbol = symbol;
        this.milliwatts = milliwatts;
    }

    static PowerUnit of(String word) {
        if (word.equals("MW")) {
            throw new BadValueException("MW could be milliwatts or megawatts; write mW, or use kW");
        }
        return switch (word.toLowerCase(Locale.ROOT).replace('µ', 'u')) {
            case "dbm" -> DBM;
            case "dbw" -> DBW;
            case "dbuv/m" -> DBUV_PER_M;
            case "nw" -> NW;
            case "uw" -> UW;
            case "mw", "milliwatt", "milliwatts" -> MW;
            case "w", "watt", "watts" -> W;
            case "kw" -> KW;
            default -> throw ValueScanner.notAUnit(word, "power");
        };
    }

    public boolean linear() {
        return milliwatts > 0;
    }

    double milliwatts() {
        return milliwatts;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
