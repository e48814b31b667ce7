package standoff.reading.facts.results;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.vocabulary.Term;

/**
 * The named rules for the words around a printed result. Each is a list of alternatives in lower case, separated by bars; a
 * trailing {@code *} stands for any ending. A new wording is a line here and a line in the tests' {@code cues.txt}.
 */
public enum Cue {
    // What a figure is of.
    AVERAGED(Term.AVERAGED.alternatives()),
    TUNE_UP(Term.WITH_TOLERANCE.alternatives()),
    TARGET("target"),
    MEASURED("measured"),
    MAXIMUM("max*"),
    HIGHEST(Term.GREATEST.alternatives()),
    CONDUCTED("conducted|to (?:the )?antenna"),
    ERP("erp|effective radiated"),
    UNROUNDED("unrounded|raw"),
    SHARE("share"),
    DENSITY(Term.DENSITY.alternatives()),
    CALCULATED("calc*|result*|value|evaluat*|computed|predict*"),
    PERCENT("percent*"),
    SUM("(?<!largest )(?:sum|totals?|subtotal|summation|simultaneous*|combined|co.?locat*|[σ∑][a-z]{0,9})|.*\\+.*"),
    NO_RESULT(
            "no|#|item|ch|channels?|rate|bandwidth|bw|obw|psd|spectral|uncertainty|class|slots?|setting|index|antennas?|ant|chains?|ports?|band|temp*|volt*|date|rb|pi|π|remarks?|notes?"),

    // What it is held to.
    EARLIER_ISSUE("(?:rss|cnr)?[- ]?102.{0,25}(?:issue|i) ?:? ?5(?!\\d)"),
    CURRENT_ISSUE("(?:rss|cnr)?[- ]?102.{0,25}(?:issue|i) ?:? ?6(?!\\d)"),
    GENERAL(Term.GENERAL.alternatives()),
    OCCUPATIONAL("occupational|(?<!un-)controlled|workers?"),
    FOR_WORKERS("occupational|(?<!un-)controlled (?:environment|exposure|use|area)s?"),
    LIMB("extremit*|limbs?|wrist*|10 ?-? ?g|hand.?held"),
    HEAD_OR_BODY("head(?:sets?|phones?)?|ear(?:buds?|phones?)?|body.?worn"),
    /** The rule on SAR thresholds itself, which names every part of the body. */
    QUOTED_THRESHOLDS("(?<!\\d)1 ?-? ?g|7\\.5|≤"),
    THRESHOLD(Term.THRESHOLD.alternatives() + "|excluded|low.?power|pmax|2\\.5\\.[12]"),
    ALLOWED("allow*|permi*"),
    LIMITS("limit*|reference level*|requirement*"),
    OF_THE_DEVICE("eut|dut|device|product|equipment|evaluated|applied|used"),

    // A verdict's header, and then its cell.
    TEST_REQUIRED("required?|necessary|needed|needs?"),
    EXEMPTION("exclu*|exempt*|met"),
    SAR("sar"),
    OUTCOME("result*|compl*"),
    YES("^(?:y|yes|required|[✓✔√])$"),
    NO("^(?:n|no|not required|[✗✘×])$"),
    FAILS("^(?:fail.*|f|not (?!applicable|tested|evaluated|available).*|non.?compl.*|exceed.*|needs?[ -].*)$"),
    PASSES("^(?:pass.*|p|ok|compl[iy].*|conform.*|me[e]?ts?\\b.*|exempt.*|excluded)$"),

    // Sentences.
    COMPLIES(
            "(?<=(?:verdict|result|conclusion)\\W{1,3})pass(?:ed)?|complies|(?:is|are|be) (?:therefore |considered )?(?:compliant|exempt(?:ed)?|excluded)"
                    + "|considered to comply|meets? (?:the )?[^.]{0,30}(?:limits?|requirements?|mpe)|(?:test(?:ing)?|evaluation|sar) is not (?:required|necessary)|(?:is|are) (?:well )?(?:below|under|less than) the [^.]{0,25}(?:limit|threshold)"),
    HEDGED(
            "if|when|where|unless|provided|shall|must|should|whether|except|cannot|does not|do not|not (?:be )?(?:compliant|exempt*|excluded)"),
    TOGETHER(Term.TOGETHER.alternatives()),
    DOWNLINK("downlink|dl|base station|booster|repeater|femto*|small cell|enode*|das"),
    UPLINK("uplink|ul");

    private final Pattern pattern;

    Cue(String alternatives) {
        this.pattern = Pattern.compile(
                "(?i)(?<![a-z])(?:" + alternatives.replaceAll("(?<=[a-z])\\*", "[a-z]*") + ")(?![a-z])");
    }

    Matcher matcher(String words) {
        return pattern.matcher(words);
    }

    boolean in(String words) {
        return matcher(words).find();
    }

    static Set<Cue> allIn(String words) {
        return Stream.of(values()).filter(cue -> cue.in(words)).collect(toSet());
    }
}
