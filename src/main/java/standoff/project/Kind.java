package standoff.project;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.units.Value;

/** What sort of transmitter a radio is, from the one that calculation can settle most for. */
public enum Kind implements Value {
    RADIO,
    IMPLANT,
    /** Wireless power. */
    CHARGER;

    /** A word also starts at a capital inside a name, as in "CardiacImplant". */
    private static final Pattern WORDS = Pattern.compile(
            "(?<![a-zA-Z](?![A-Z])|[A-Z])(?i:(?<charger>qi|wpt|chargers?|wireless ?(?:charging|power))|implant[a-z]*|mics|med[- ]?radio)(?![a-z]|(?<=[A-Z])[A-Z](?![a-z]))");

    /** The kinds that a radio's or a mode's name suggests. */
    static List<Kind> named(String name) {
        List<Kind> kinds = new ArrayList<>();
        for (Matcher word = WORDS.matcher(name); word.find(); ) {
            kinds.add(word.group("charger") == null ? IMPLANT : CHARGER);
        }
        return kinds;
    }

    @Override
    public String toString() {
        return Keys.of(this);
    }
}
