package standoff.project;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.units.Value;

/** What sort of transmitter a radio is, from the one that calculation can settle most for. */
public enum Kind implements Value {
    RADIO,
    IMPLANT,
    /** Wireless power. */
    CHARGER;

    private static final Pattern WORDS = Pattern.compile(
            "(?<![a-z])(?:(?<charger>qi|wpt|chargers?|wireless (?:charging|power))|implant[a-z]*|mics|med-?radio)(?![a-z])");

    /** The kind that a radio's or a mode's name suggests. */
    static Kind named(String name) {
        Kind kind = RADIO;
        for (Matcher word = WORDS.matcher(name.toLowerCase(Locale.ROOT)); word.find(); ) {
            kind = kind.orStricter(word.group("charger") == null ? IMPLANT : CHARGER);
        }
        return kind;
    }

    Kind orStricter(Kind other) {
        return other.compareTo(this) > 0 ? other : this;
    }

    @Override
    public String toString() {
        return Keys.of(this);
    }
}
