package standoff.vocabulary;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;

/**
 * The words that may stand in the name of each quantity without changing what it is. A name with any other word is not
 * wholly understood, so a word that is missing here costs a question and never a pass.
 */
public final class Lexicon {
    private static final String ANY =
            "the|an?|its|this|of|for|in|at|on|and|or|to|by|as|is|are|was|were|rf|radio|eut|dut|device|product|equipment|module"
                    + "|tx|transmit*|transmission|value|units?|notes?|remarks?|modes?|bands?|channel|ch|fcc|ised|ic|ce|eu"
                    + "|declared|stated|specified|given|used|applicant|manufacturer'?s?|client|calculation|worst|case";
    private static final String UPPER = "|max*|highest|peak|pk|upper";
    private static final String ANTENNA = "|ant|antennas?|chain|port|core|path|main|aux*|primary|secondary|[a-d]";
    private static final String PEOPLE =
            "(?:human )?bod(?:y|ies)|users?|persons?|people|humans?|public|bystanders?|head|operator";
    private static final String SOURCE =
            "(?:the |this |its )?(?:antenna|radiat*(?: element| structure)?|eut|device|product|transmitter)";
    private static final String NAME = ANY + ANTENNA
            + "|radios|modules|technolog*|tech|transceiver|function|rat|source|modulation|protocol|standard"
            + "|type|name|item|rate|test|configuration|condition|description|signal|service|system|interface|operat*|wireless|freq*|no|number|data";
    private static final String RESULT = ANY + UPPER + ANTENNA
            + "|conclusion|calc*|computed|predict*|evaluat*|estimated|results?|test|mpe|exposure|limits?|power|density|pd|s|seq|total|sum"
            + "|general|population|public|un-?controlled|controlled|occupational|workers?|reference|levels?|requirements?"
            + "|permi*|allow*|criteri*|standard|icnirp|rss|canada|r|d|distance|surface|averaged?|time|equivalent|plane|wave";

    /** The whole name of a column that bears on no exposure. */
    private static final String NO_INPUT =
            "no|nr|#|item|index|row|(?:test )?(?:ch|channel)(?: no| number|s)?|(?:data|bit|symbol) ?rate(?: [kmg]?b(?:ps|it/s))?|(?:fcc )?rule parts?"
                    + "|rate|mcs|(?:channel |occupied )?(?:bandwidth|bw)|power (?:setting|index)|spreading factor|antenna (?:type|model|part number)"
                    + "|part (?:no|number)|model|fcc id|ic (?:id|number)|date|id";

    /** A letter, a number of several digits, or arithmetic. One digit alone numbers an antenna or a footnote. */
    private static final Pattern LEFT_OVER = Pattern.compile("\\p{L}|\\d\\d|[+×] ?\\d");

    private Lexicon() {}

    /** Null for a kind that is known only by its exact headers. */
    private static @Nullable String wordsOf(Meaning kind) {
        return switch (kind) {
            case FREQUENCY ->
                ANY + UPPER
                        + "|freq*|fréq*|frecuencia|f|fc|f?low*|f?high*|f?min*|fmax|mid*|start|stop|end|from|edge|range"
                        + "|span|operat*|work*|carrier|cent(?:er|re)|uplink|ul|test*|predict*|evaluat*|assess*|fundamental"
                        + "|nominal|no|number|allocat*|assigned|type";
            case POWER ->
                ANY + UPPER + ANTENNA
                        + "|power|pwr|leistung|puissance|p|pt|po|pout|pmax|ptx|output|out|o/p|conducted|cond"
                        + "|av|ave|avg|averag*|mean|rms|burst|frame|time|source|based|duty|cycle|tune|tuned|turn|up|tuneup"
                        + "|target|nominal|rated|tolerances?|tol|incl*|with|w|plus|limit|range|measured|meas|measurement"
                        + "|ei?rp|radiated|effective|equivalent|isotropic*|field|strength|electric|e|level|input|terminals?"
                        + "|connector|into|delivered|available|total|sum|combined|mimo|siso|per|each|single|element|carrier"
                        + "|pep|envelope|fundamental|emission|production|actual|calc*|results?|test|typ|typical";
            case GAIN ->
                ANY + UPPER + ANTENNA
                        + "|gains?|gewinn|ganancia|g|gt|gi|dg|directional|total|combined|composite|(?:un)?correlated"
                        + "|typ|typical|isotropic|power|mimo|siso|internal|external|integral|pcb|chip|measured|scale";
            case ARRAY_GAIN ->
                ANY + UPPER + "|gain|beam|forming|beamforming|bf|txbf|array|mimo|pa|amplifier|additional";
            case TOLERANCE ->
                ANY + UPPER
                        + "|tolerances?|tol|tune|turn|up|tuneup|power|output|conducted|target|production|manufacturing|range";
            case LOSS ->
                ANY
                        + "|loss*|attenuation|cable|line|feed*|coax*|connector|insertion|splitter|antenna|total|min|minimum";
            case DUTY -> ANY + "|max*|highest|duty|cycle|factor|ratio|source|based|operational|operating|inherent";
            case DISTANCE ->
                "(?:between )?" + SOURCE + " (?:and|to) (?:the |an? |any |all )?(?:" + PEOPLE + ")"
                        + "|between (?:the |an? )?(?:" + PEOPLE + ") and " + SOURCE + "|(?:from|to) " + SOURCE + "|"
                        + ANY + "|" + PEOPLE
                        + "|dist*|abstand|separation|sep|d|r|min|minimum|closest|shortest|least|from|away|any|all|evaluat*|assess*"
                        + "|predict*|use|usage|operating|install*|exposure|mpe|sar|test|measur*|safe*|complian*|calc*|required"
                        + "|reached|limit|keep|out|boundary|result|general|population|un-?controlled|controlled|occupational"
                        + "|mobile|portable|greater|more";
            case ANTENNAS ->
                ANY + ANTENNA + "|number|no|num|qty|quantity|count|chains|ports|elements|paths|n|ntx|nant|mimo";
            case RADIO, MODE -> NAME;
            case PRINTED_VERDICT ->
                RESULT + "|verdict|pass|fail|p|f|yes|no|y|n|compl*|conclusion|judg*|status|exempt*|exclu*|sar|g|device";
            case PRINTED_DENSITY, PRINTED_LIMIT, PRINTED_COMPARED -> RESULT;
            case PRINTED_FIELD, PRINTED_FIELD_LIMIT -> RESULT + "|e|h|electric|magnetic|field|strength";
            case PRINTED_MARGIN -> RESULT + "|margin|headroom|compliance|safety";
            case PRINTED_RATIO ->
                "(?:fraction|share|percent*) of (?:the )?(?:[a-z]+ )?(?:limit|mpe)|" + RESULT
                        + "|ratios?|quotient|simultaneous*|co-?locat*|combined|individual|standalone|single|e|field";
            case PRINTED_EXCLUSION -> RESULT + "|sar|g|exclusion|thresholds?|extremity|body";
            case PRINTED_THRESHOLD ->
                RESULT + "|sar|g|exclusion|exempt*|thresholds?|pth|erpth|plimit|ei?rp|output|based|extremity|body|low";
            default -> null;
        };
    }

    /** Whether every one of these words, in lower case, may stand in the name of one of these quantities. */
    public static boolean covers(String words, Collection<Meaning> kinds) {
        String rest = Subject.without(words.replaceAll("(?<![\\d.])10[- ]?g\\b", "g"));
        for (Meaning kind : kinds) {
            String known = wordsOf(kind);
            rest = known == null ? rest : Term.words(known).matcher(rest).replaceAll(" ");
        }
        return !LEFT_OVER.matcher(rest).find();
    }

    static boolean understands(Header header) {
        if (HeaderRules.exact(header).isPresent()) {
            return true;
        }
        Meaning kind = header.kind();
        if (kind == Meaning.IGNORE) {
            return header.words().matches(NO_INPUT);
        }
        boolean strayDistance =
                header.at() != null && !kind.printed() && !header.unit().equals("dBµV/m");
        return wordsOf(kind) == null || (!strayDistance && covers(header.words(), List.of(kind)));
    }
}
