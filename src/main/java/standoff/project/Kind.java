package standoff.project;

import java.util.Locale;
import java.util.regex.Pattern;
import standoff.units.Value;

/** What sort of transmitter a radio is, from the one that calculation can settle most for. */
public enum Kind implements Value {
    RADIO,
    IMPLANT,
    /** Wireless power. */
    CHARGER;

    private static final Pattern CHARGER_WORDS =
            Pattern.compile("(?<![a-z])(?:qi|wpt|chargers?|wireless (?:charging|power))(?![a-z])");
    private static final Pattern IMPLANT_WORDS =
            Pattern.compile("(?<![a-z])(?:implant[a-z]*|mics|med-?radio)(?![a-z])");

    /** The kind that a radio's or a mode's name suggests. */
    static Kind named(String name) {
        String words = name.toLowerCase(Locale.ROOT);
        if (CHARGER_WORDS.matcher(words).find()) {
            return CHARGER;
        }
        return IMPLANT_WORDS.matcher(words).find() ? IMPLANT : RADIO;
    }

    Kind orStricter(Kind other) {
        return other.compareTo(this) > 0 ? other : this;
    }

    @Override
    public String toString() {
        return Keys.of(this);
    }
}
