package standoff.vocabulary;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The words by which reports name things. Each is a list of alternatives in lower case, separated by bars; a trailing
 * {@code *} stands for any ending. To teach the reader a lab's word, add it here.
 */
public enum Term {
    // Inputs.
    RADIO("radios?|transmitters?|modules?|technolog*|tech|transceiver|rf function|rat|rf source"),
    MODE("modes?|bands?|modulation|protocol|standard"),
    WEAK_LABEL(
            "type|name|item|antenna|ant|chain|port|channel|ch|rate|test|configuration|condition|description|function|signal|service|system|interface|eut"),
    FREQUENCY("freq*|fréq*|frecuencia"),
    CARRIER("freq*|fréq*|frecuencia|f|bands?|channels?|operat*|works?|transmit*|carrier|tx"),
    LOW_END("f?low*|f?min*|start|from"),
    HIGH_END("f?high*|upper|f?max*|stop|end|to"),
    POWER("power|pwr|eirp|erp|tune.?up|turn.?up|field strength|pout|measured|output|leistung|puissance"),
    TUNE_UP("tune.?up|turn.?up"),
    WITH_TOLERANCE("tune.?up|turn.?up|incl*|tolerance"),
    CONDUCTED("conducted|input|terminal|port"),
    AFTER_LOSS("net|effective gain|loss*|reading|(?:at|to|into) (?:the )?antenna|antenna (?:input|terminal)"),
    MEAN("av|ave|avg|averag*|mean"),
    TARGET("target|nominal|rated|declared"),
    MEASURED("measured|meas"),
    TOTAL("total|sum|combined|mimo|aggregate"),
    PER_ANTENNA("(?:per|each|single|one|[a-z]* ?/) ?(?:tx )?(?:antenna|ant|chain|port|element|path)"),
    AVERAGED("time.?av*|frame|source.?based|duty"),
    PEAK("burst|peak|pk|pep"),
    RADIATED("radiated"),
    TOLERANCE("tolerance|tol"),
    GAIN("gain|gewinn|ganancia"),
    WHOLE_GAIN("directional|total|combined|composite|correlated"),
    ARRAY_GAIN("(?:beam.?forming|bf|txbf|array|mimo|pa|amplifier) gain"),
    ANTENNA_COUNT(
            "(?:number|no|num|qty|quantity|#) ?(?:of )?(?:tx |transmit* )?(?:antennas?|chains?|ports|elements)|(?:antenna|chain) (?:count|quantity|qty)|ntx|nant|tx (?:ports|chains|antennas|paths)"),
    LOSS("loss*|attenuation"),
    DUTY("duty"),
    DISTANCE("dist*|separation|spacing|abstand"),
    /** A distance with one of these may be how far the radio reaches. */
    REACH("operat*|transmi*|tx|rf|radio"),
    SEPARATION("dist*|separation|away|from|closer|gap"),
    PEOPLE(
            "bod(?:y|ies)|users?|persons?|personnel|people|humans?|public|bystanders?|operators?|workers?|head|population"),
    EXPOSURE("exposure|mpe|sar|density"),
    UNCERTAINTY("uncertaint*"),
    TEST_SITE("measur*|test site|chamber|oats|field strength|emission*"),

    // Results.
    DENSITY("densit*|pd"),
    LIMIT(
            "limit*|threshold*|allow*|permi*|reference level*|requirement|criteri*|exemption level|exclusion level|pth|erpth|plimit"),
    THRESHOLD("threshold*|exempt*|exclusion|pth|erpth|sar"),
    CALCULATED("calc*|result*|value|evaluat*|computed|estimated|predict*"),
    RATIO("ratio|share|fraction|quotient|of (?:the )?(?:[a-z]+ )?(?:limit|mpe)|[a-z]+ ?/ ?(?:limits?|mpe)"),
    MARGIN("margin|headroom"),
    VERDICT("result*|verdict|pass|complian*|complies|conclusion|judg*|status|exempt*|exclusion|excluded"),
    RESULT_DISTANCE("safe*|complian*|calc*|required|reached|limit|keep.?out|boundary|result"),
    SUM("sum|total|totals|subtotal|summation|simultaneous*|combined|co.?locat*|σ|∑"),

    // Figures that are no input.
    NOT_READ("spectral|psd|bandwidth|bw|obw|uncertainty|setting|index|class"),
    DIMENSION(
            "height|high|wavelength|lambda|length|long|wide|width|size|diameter|aperture|near|far|dimensions?|measures|thick*|λ"),
    NOT_TRANSMITTED(
            "supply|consum*|adapter|adaptor|battery|charg(?:er|ing) (?:input|output)|input rating|ratings?|mains|dc|ac(?! ?\\(?v?\\d)|sensitivity|spurious|harmonic*|noise|crystal|oscillator|clock|cpu"),
    RECEIVED("rx|receiv*|downlink|dl|gps|gnss|glonass|galileo|beidou|bds"),
    TRANSMITTED("tx|transmit*|uplink|ul"),
    CHANNEL_PLAN("bandwidth|bw|obw|spacing|separation|step|raster|deviation|rate|rbw|vbw|span"),
    LEAST("min|minimum|lowest"),
    GREATEST("max*|highest|worst"),
    LIMITS_TABLE("averag* time|reference period|averaging|b.?field|plane.?wave"),
    BODY_PART("head and trunk|limbs|general public|workers?|whole.?body"),
    QUOTES_RULE(
            "shall|thresholds?|exempt*|exclusions?|limits?|according to|§|section|clause|kdb|rss|cfr|defined|appl(?:y|ies|ied|icable)|except|when|if|assumed|standard|guidelines?|restrictions?|reference levels?|averaged over|covered|formula|equation|categorically|frequencies|at or (?:above|below)|equal to or"),
    SAMPLE("worst|examples?|e\\.g|etc|such as|including|others?|more"),
    ESTIMATED("estimat*|calc*|predict*|exclusion|exempt*"),
    REPORTED("reported|scaled|highest|max*"),
    COMBINATION("combinations?|combos?|en-?dc|aggregation|ulca|nsa"),
    EVERY("all|any|every|each"),
    SUPPOSES("when|if|is applied|is used to|except"),
    REMARK("notes?|remarks?|comments?|page|prepared|approved|conclusion|source|where"),
    BELOW("below|following|next|follows"),

    // The device and its use.
    PORTABLE(
            "portable|touching|body.?worn|wearable|hand.?held|worn (?:in|on|at|around)|held (?:against|to)|ear.?(?:buds?|phones?)|head.?(?:sets?|phones?)|hearing aids?|smart.?watch|sar (?:test )?(?:exclusion|exemption)"),
    NEAR_THE_BODY(
            "sar (?:test |evaluation )?(?:exclusion|exemption|is not required|not required)|sar evaluation|exclusion thresholds?|(?:less than|closer than|within|under|[<≤]=?) ?(?:20 ?cm|200 ?mm)"),
    /** A mode that is on while another is. */
    WITH_ANOTHER("r?s?dbs|rsdb|dbdc|dsda|mlo|[ps]cc|while|with [^,;()]{1,20} (?:on|active)"),
    /** Several of one radio, as in "2 x Wi-Fi". */
    COUNTED(
            "^[2-9] ?[x×](?= \\D)|(?<=[^\\d ] |\\()[x×] ?[2-9](?=\\)?$)|qty|[2-9] ?(?:pcs|off|units)|(?:dual|twin|triple|quad)(?!.?(?:band|mode|sim))|pair of|radios|modules|cards|transmitters|(?<= )\\d ?& ?\\d$"),
    /** What tells one piece of hardware from another. */
    HARDWARE("fcc id|ic (?:id|number)|modules?|^model|^part (?:no|number)|chipset"),
    /** One of the paths of a transmitter, or of the transmitters of a device. */
    ONE_OF_SEVERAL("(?:chain|port|path|core|sector|module|radio|card) ?#?[0-9a-d](?![\\d.])|downlink"),
    /** A transmission from several antennas. */
    SPATIAL("cdd|stbc|sdm|txbf|[2-8] ?tx|[2-8]x[2-8]"),
    TYPICAL("typ|typical*"),
    TOGETHER("simultaneous*|co.?locat*|collocat*|at the same time|concurrent*|together|co-?transmi*"),
    // What a sentence is about, for choosing what to quote.
    ABOUT_TRANSMITTERS(
            "tolerance|tune.?up|duty|loss*|dbd|dipole|erp|mimo|beam.?forming|arrays?|chains?|per antenna|amplifiers?|identical (?:[a-z]+ )?(?:radios|modules|transmitters|antennas)|firmware|reflection|optional|variants?|permissive|modules?|fcc id|worst|occupational"),
    ABOUT_DISTANCE(
            "separation|distance|away|worn|wear*|held|hand.?held|carried|pocket|belt|lap|wrist|ears?|body|skin|touch*|portable|mobile|mounted|implant*"),
    ABOUT_TOGETHER(
            "at (?:a|any|one) (?:given |one )?time|at once|parallel|radios|transmitters|both|turns|alternate*|time.?(?:division|shar*|multiplex*)|tdm|exclusive*|whenever|while|switch*|co-?exist*|multi.?link|en-?dc|nsa|aggregation|ulca|mimo|hotspot|tether*|sum|ratios"),
    THE_DEVICE("eut|dut|(?:the|this) (?:device|product|unit|module|equipment)"),
    /** What a title or a remark cannot say and leave a table plain. */
    BEARS_ON_EXPOSURE(
            "dbd|dipole|erp|duty|loss*|tolerance|reflection|mimo|beam.?forming|arrays?|chains?|amplif*|booster|worn|wear*|held|carried|pocket|belt|lap|wrist|ears?|body|skin|head|touch*|implant*|med-?radio|mics|chargers?|qi|wpt|(?:smart|cell)?phones?|handsets?|walkie|tablets?|laptops?|notebooks?|goggles|glasses|typical*|watch|ring|contact|distance|separation|sar|both|parallel|at once|en-?dc|aggregation|averag*|twice|double*|two|three|four|fail*"),
    /** What makes a title more than a name. */
    SENTENCE(
            "is|are|was|were|be|been|has|have|can*|may|must|shall|should|will|do|does|not|no|never|always|only|all|each|per|it|they|we|this|these|plus|add*|extra|more|higher|uses?|used|runs?|operates?|transmits?|supports?|includ*|exclud*|without|watts?|gain|x\\d|\\d ?x"),
    NEGATION("not|cannot|can't|never|no|n't|neither|without|unable"),
    GENERAL("general|uncontrolled|un-controlled|public"),
    OCCUPATIONAL("occupational|(?<!un-)controlled");

    /** Compiled on first use: a plain table needs few of them. */
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private final String alternatives;

    Term(String alternatives) {
        this.alternatives = alternatives;
    }

    public String alternatives() {
        return alternatives;
    }

    /** Whether text in lower case holds one of the words. */
    public boolean in(String lowerCase) {
        return words(alternatives).matcher(lowerCase).find();
    }

    /** The pattern that finds these alternatives as whole words. */
    public static Pattern words(String alternatives) {
        return PATTERNS.computeIfAbsent(
                alternatives, key -> Pattern.compile("(?<![a-z])(?:" + key.replace("*", "[a-z]*") + ")(?![a-z])"));
    }
}
