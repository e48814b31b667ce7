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
        // Nearly every name has none of these letters, and a table can have 100,000 names.
        boolean possible = false;
        for (int i = 0; i + 1 < name.length() && !possible; i++) {
            int pair = (name.charAt(i) | 0x20) << 16 | (name.charAt(i + 1) | 0x20);
            possible = pair == ('q' << 16 | 'i')
                    || pair == ('w' << 16 | 'p')
                    || pair == ('r' << 16 | 'g')
                    || pair == ('m' << 16 | 'p')
                    || pair == ('c' << 16 | 's')
                    || pair == ('d' << 16 | 'r')
                    || pair == ('d' << 16 | '-')
                    || pair == ('o' << 16 | 'w');
        }
        String words = possible ? name.toLowerCase(Locale.ROOT) : "";
        return !possible
                ? RADIO
                : CHARGER_WORDS.matcher(words).find()
                        ? CHARGER
                        : IMPLANT_WORDS.matcher(words).find() ? IMPLANT : RADIO;
    }

    Kind orStricter(Kind other) {
        return other.compareTo(this) > 0 ? other : this;
    }

    @Override
    public String toString() {
        return Keys.of(this);
    }
}
