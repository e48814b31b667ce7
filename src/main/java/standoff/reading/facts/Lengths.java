package standoff.reading.facts;

import java.util.regex.Pattern;
import standoff.vocabulary.Term;

/** Tells the distance to people from a range, a spacing of antennas, or any other distance that a report gives. */
final class Lengths {
    private static final Pattern PEOPLE = Term.words(
            "bod(?:y|ies)|users?|persons?|personnel|people|humans?|public|bystanders?|operators?|workers?|head|population|exposure|mpe");

    /** A word before "distance" that labs do not put before the separation, or what may be a spacing of antennas. */
    private static final Pattern OTHER_KIND =
            Pattern.compile("(?<![a-z-])(?!(?:the|an?|at|this|its|and|with|of|for|is|be|that"
                    + "|min\\w*|separation|evaluat\\w*|predict\\w*|safe\\w*|complian\\w*|calculat\\w*|test|use[ds]?|usage|install\\w*"
                    + "|declared|stated|assumed|assess\\w*|actual|rf|specified|given|required|recommended|closest|shortest|antenna|fcc|ised|ic) )"
                    + "[a-z-]+ dist|antennas? (?:separation|spacing)");

    /** What it is measured from, if that is not the device. */
    private static final Pattern OTHER_END = Pattern.compile(
            "\\b(?:between|from) (?:the |an? |this |its )?+"
                    + "(?!(?:antenna|radiat\\w*|eut|device|equipment|product|transmit\\w*|cent\\w*|source|unit|module)\\b)[a-z]");

    private static final Pattern FROM_THE_DEVICE = Pattern.compile(
            "(?s) (?:from|to|of) (?:the|this|its|any) (?:antenna|device|eut|equipment|product|radiat).*");
    private static final Pattern EVALUATED_AT = Pattern.compile(
            "(?s)(?!.*\\b(?:reach|equal|exceed|limit is|would)).*\\b(?:mpe|density|exposure)\\b.{0,25}\\b(?:calculated|evaluated|assessed) at (?:a distance of )?");

    private static final Pattern BETWEEN_ANTENNAS = Pattern.compile(
            "antenna[- ]to[- ]antenna|between (?:[^ ]+ ){0,5}antennas\\b(?! and)|between (?:[^ ]+ ){0,3}antenna[^ ]* (?:[^ ]+ )?and (?:[^ ]+ ){0,3}antenna");

    private Lengths() {}

    /** Whether the words before a distance make it that of one antenna from another. */
    static boolean betweenAntennas(String before) {
        return BETWEEN_ANTENNAS.matcher(before).find()
                && !PEOPLE.matcher(before).find();
    }

    /** As in "bystanders stay 1 m from the antenna". */
    static boolean keepsPeopleOff(String after, String sentence) {
        return FROM_THE_DEVICE.matcher(after).matches()
                && PEOPLE.matcher(sentence).find();
    }

    /** Whether the words before a distance say that the exposure was worked out there. */
    static boolean evaluatedAt(String before) {
        return EVALUATED_AT.matcher(before).matches();
    }

    /** For the words before a distance, those after it and its sentence, in lower case. */
    static boolean ofSomethingElse(String before, String after, String sentence) {
        return !PEOPLE.matcher(before + " " + sentence).find()
                && (OTHER_KIND.matcher(before).find()
                        || OTHER_END.matcher(before).find()
                        || OTHER_END.matcher(after).find());
    }
}
