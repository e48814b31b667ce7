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

    /** Where no letter stands beside a word, or a capital follows a small letter, as in "CardiacImplant". */
    private static final String EDGE = "(?:(?<![a-zA-Z])|(?![a-zA-Z])|(?<=[a-z])(?=[A-Z]))";

    private static final Pattern WORDS = Pattern.compile("(?=[qwcimQWCIM])" + EDGE
            + "(?i:(?<charger>qi|wpt|chargers?|wireless ?(?:charging|power))|implant[a-z]*|mics|med[- ]?radio)" + EDGE);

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
