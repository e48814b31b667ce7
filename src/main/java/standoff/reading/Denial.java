package standoff.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Term;

/**
 * Whether a sentence says that radios do not transmit together. A wrong yes drops a radio from the sum, so the negation
 * must plainly be of that, and not of something else in the sentence.
 */
final class Denial {
    private static final String TOGETHER =
            "(?:simultaneous|co.?l?locat|at the same time|concurrent|together|co-?transmi)";
    private static final String NOT = "(?:\\b(?:not|cannot|never|no|unable|neither|without)|n't)\\b";
    private static final String HELPERS =
            "(?: (?:be|been|being|able|capable|capability|of|to|for|support\\w*|allow\\w*|permit\\w*|possible|possibility|designed|intended|have|has|the|any|a|two|radios|transmitters|can|will|ever|in|do))*+";
    private static final String VERB =
            "(?:transmi\\w*|tx|operat\\w*|work\\w*|function\\w*|run\\w*|emit\\w*|radiat\\w*|send\\w*|use[ds]?|active|activated|enabled|on|co-?exist\\w*|occur\\w*|turned)";

    /** A word that starts another clause. */
    private static final String NEW_CLAUSE =
            "(?:so|therefore|thus|hence|during|that|which|while|when|and (?:can|may|will|do|does|are|is|they|" + VERB
                    + "))\\b";

    private static final Pattern PLAINLY = Pattern.compile("(?s)"
            + NOT + HELPERS + "(?: " + VERB + "(?: (?!" + NEW_CLAUSE + ")[^ ,]+){0,8}?)? " + TOGETHER
            + "|\\bneither\\b.{0,60}" + TOGETHER
            + "|" + TOGETHER + "(?:(?!\\b" + NEW_CLAUSE + ").){0,90}?(?:" + NOT
            + "(?: be| been)? (?:possible|supported|allowed|permitted|applicable|available|capable|occur|exist|happen|apply)"
            + "|: *(?:n/a|none|no)\\W*$)");

    private static final Pattern HEDGED = Term.words(
            "unless|except*|normally|usually|generally|typically|by default|other than|apart from|(?:in|on) the same (?:band|channel|frequency)");
    private static final Pattern ONE_AT_A_TIME = Pattern.compile(
            "(?s)\\bonly\\b.{0,20}\\bone (?:radio|transmitter|technology|of the (?:modes|radios|transmitters|technologies))\\b"
                    + "(?!.*\\b(?:each|per)\\b).{0,70}\\bat (?:a|any) (?:given |one )?time");
    private static final Pattern CONTRAST = Pattern.compile(",? (?:but|however|although|though)\\b(.*)");

    private static final Pattern REASON =
            Pattern.compile("(?s),? (?:because|due to|since|as (?:they|it)|so(?= (?:no|the|it)\\b)) .*");
    private static final Pattern IN_PART = Term.words(
            "(?:in|under|during) (?:[^ ]+ ){1,3}(?:mode|operation|configuration|grant|version)|(?:on|from|through|via) (?:the same|one|a single) (?:antenna|port|chain)|could not|originally|previously|formerly");
    private static final Pattern DEVICE = Term.words("eut|device|product|radios|transmitters");
    private static final Pattern STOCK = Term.words(
            "notes?|remarks?|the|this|its|all|of|in|for|and|is|are|be|to|there|it|has|have|do(?:es)?(?:n't)?|can(?:not|'t)?|will|not|no|never|(?:un)?able|capab*|support*|eut|device|product|radios|transmitters|"
                    + "at the same time|simultaneous*|concurrent*|together|modes?|" + VERB);

    private static final Pattern AFFIRMED = Pattern.compile("\\b(?:can|may) " + VERB + " " + TOGETHER);
    private static final Pattern NEXT_CLAUSE = Pattern.compile(
            "(?s)(?:" + TOGETHER
                    + "[^,]*?)(, ?(?:and )?|(?<=ly|time|together) (?:and|whereas|while) )(?=.*\\b(?:can|cannot|may|do|does|will)(?:\\b|n't))");

    private Denial() {}

    /** The clauses of a sentence in lower case. One about transmitting together ends where another verb's subject may start. */
    static List<String> clauses(String sentence) {
        List<String> clauses = new ArrayList<>();
        for (String piece : sentence.split(";| but |, (?=while|however)", -1)) {
            int from = 0;
            for (Matcher next = NEXT_CLAUSE.matcher(piece); next.find(from); from = next.end(1)) {
                clauses.add(piece.substring(from, next.start(1)));
            }
            clauses.add(piece.substring(from));
        }
        return clauses;
    }

    /** For a clause in lower case. */
    static boolean in(String clause) {
        String words = clause.replaceAll("\\s+", " ");
        return PLAINLY.matcher(words).find()
                && (!AFFIRMED.matcher(words).find() || words.matches(".*\\b(?:neither|no two|none)\\b.*"));
    }

    /** Whether a clause says that the radios take turns, in other words than a denial's. */
    static boolean oneAtATime(String clause) {
        return ONE_AT_A_TIME.matcher(clause).find() && !Term.NEGATION.in(clause);
    }

    /** Whether the sentence takes some of it back. What it goes on to say of named radios is a statement of its own. */
    static boolean hedged(String sentence) {
        return HEDGED.matcher(sentence).find()
                || CONTRAST.matcher(sentence)
                        .results()
                        .anyMatch(rest ->
                                Subject.of(rest.group(1)).technologies().isEmpty() && !Term.NEGATION.in(rest.group(1)));
    }

    /**
     * Whether a denial may hold only in part: in one mode, on one antenna, or once. One that names no radio is
     * {@code general}, and holds for all only if it names the device and nothing else.
     */
    static boolean qualified(String clause, boolean general) {
        String claim = REASON.matcher(clause).replaceFirst("");
        return general
                ? !oneAtATime(claim)
                        && !(DEVICE.matcher(claim).find()
                                && STOCK.matcher(claim).replaceAll("").chars().noneMatch(Character::isLetter))
                : IN_PART.matcher(claim).find();
    }

    /** Whether a clause that is no denial says that they do, whatever else it denies. */
    static boolean affirms(String clause) {
        return !(Term.NEGATION.in(clause) || clause.contains("n't"))
                || clause.matches("(?s).*\\b(?:can|may|and|they) " + VERB + " " + TOGETHER + ".*");
    }
}
