package standoff.reading.facts;

import static standoff.units.Lists.first;
import static standoff.vocabulary.Meaning.ANTENNAS;
import static standoff.vocabulary.Meaning.ARRAY_GAIN;
import static standoff.vocabulary.Meaning.DISTANCE;
import static standoff.vocabulary.Meaning.DUTY;
import static standoff.vocabulary.Meaning.FIELD_DISTANCE;
import static standoff.vocabulary.Meaning.FREQUENCY;
import static standoff.vocabulary.Meaning.GAIN;
import static standoff.vocabulary.Meaning.IGNORE;
import static standoff.vocabulary.Meaning.LOSS;
import static standoff.vocabulary.Meaning.POWER;
import static standoff.vocabulary.Meaning.PRINTED_DENSITY;
import static standoff.vocabulary.Meaning.PRINTED_DISTANCE;
import static standoff.vocabulary.Meaning.PRINTED_EXCLUSION;
import static standoff.vocabulary.Meaning.PRINTED_FIELD;
import static standoff.vocabulary.Meaning.PRINTED_FIELD_LIMIT;
import static standoff.vocabulary.Meaning.PRINTED_LIMIT;
import static standoff.vocabulary.Meaning.PRINTED_MARGIN;
import static standoff.vocabulary.Meaning.PRINTED_RATIO;
import static standoff.vocabulary.Meaning.PRINTED_THRESHOLD;
import static standoff.vocabulary.Meaning.TOLERANCE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.reading.facts.Figure.Standing;
import standoff.rules.Exposure;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Term;

/**
 * What a figure outside a table is. Its unit picks the rules, and the first that holds decides. No rule drops a figure
 * in a unit of ours: one that no rule finds is only mentioned, and is then tried and quoted.
 *
 * <p>A new wording is a word in {@link Term} or a line here, with a line in the corpus beside the tests.
 */
final class FigureRules {
    /** {@code most} is the highest standing that a figure can have by this rule. */
    record Rule(String name, Meaning kind, Standing most, Predicate<Mention> holds) {
        Rule when(Predicate<Mention> test) {
            return new Rule(name, kind, most, test);
        }
    }

    /** What a figure was taken for, and by which rule. */
    record Match(String rule, Meaning kind, Standing standing) {}

    /** The distances that the rules themselves name, in cm. */
    private static final Set<Double> RULES_CM = Set.of(0.5, 5.0, 20.0, 40.0);

    private static final List<Rule> FREQUENCIES = List.of(
            quoted("a range of a table of limits", FREQUENCY)
                    .when(m -> Frequencies.ofLimits(Frequencies.range(m.value()))),
            mentioned("a receiver's frequency", FREQUENCY)
                    .when(m -> (m.labelled() ? Term.RECEIVED.in(m.label()) : m.justBefore(Term.RECEIVED, 5))
                            && !m.justBefore(Term.TRANSMITTED, 5)),
            mentioned("no transmitted frequency", FREQUENCY)
                    .when(m -> m.unit().equals("Hz") || m.near(Term.CHANNEL_PLAN) || m.near(Term.NOT_TRANSMITTED)),
            mentioned("the name of a band", FREQUENCY)
                    .when(m -> m.valueIs("(?:2\\.4|5|5\\.0|6) GHz") && !m.justBefore(Term.FREQUENCY, 5)),
            quoted("the scope of a rule", FREQUENCY)
                    .when(m -> (m.bounded() && !m.labelled())
                            || (m.quotesRule() && !(m.justBefore(Term.FREQUENCY, 5) && m.stated()))),
            mentioned("a range too wide for a radio", FREQUENCY)
                    .when(m -> Frequencies.wide(Frequencies.range(m.value()))
                            && !m.valueIs(".*[/,&].*")
                            && !m.sentenceHas("operat")),
            found("a frequency beside its label", FREQUENCY)
                    .when(m -> m.labelled()
                            && (Term.CARRIER.in(m.label())
                                    || m.near(Term.RADIO)
                                    || !Subject.of(m.label()).isEmpty())),
            found("a frequency in a sentence", FREQUENCY)
                    .when(m -> !m.labelled() && Frequencies.range(m.value()) != null),
            mentioned("a frequency that nothing names", FREQUENCY));

    private static final List<Rule> LENGTHS = List.of(
            found("a test site's distance", FIELD_DISTANCE)
                    .when(m -> Cells.TEST_SITES_CM.contains(m.centimetres())
                            && !m.near(Term.PEOPLE)
                            && !m.sentenceHas("separation")
                            && (m.anywhere(Term.TEST_SITE)
                                    || m.label().contains("test")
                                    || (symbol(m) && m.centimetres() > 100))),
            quoted("a header of a table of thresholds", DISTANCE)
                    .when(m -> m.leadsTo(" ?\\(mw\\)") || m.valueIs(".*\\(mW\\)")),
            quoted("a distance that a rule names", DISTANCE)
                    .when(m -> RULES_CM.contains(m.centimetres())
                            && !nearest(m)
                            && (m.underBound() || (m.quotesRule() && boundsDistances(m)))),
            mentioned("a dimension", DISTANCE)
                    .when(m -> (m.near(Term.DIMENSION) && !m.near(Term.SEPARATION))
                            || m.leadsTo(" ?[x×*] ?\\d")
                            || m.follows("\\d ?[a-z]{0,2} ?[x×*] ?|^ ?[x×*] ?")),
            mentioned("how far a radio reaches", DISTANCE)
                    .when(m -> m.centimetres() > 100 && m.justBefore(Term.REACH, 2) && !m.anywhere(Term.PEOPLE)),
            found("a distance that was worked out", PRINTED_DISTANCE).when(Mention::workedOut),
            mentioned("a distance that may be a result or an input", DISTANCE)
                    .when(m -> resultDistance(m) && m.centimetres() < Exposure.MOBILE_CM && m.centimetres() % 0.5 == 0),
            found("where the limit is reached", PRINTED_DISTANCE).when(FigureRules::resultDistance),
            mentioned("a distance that people may come within", DISTANCE).when(m -> m.underBound() && !nearest(m)),
            found("a separation", DISTANCE)
                    .when(m -> symbol(m) || (m.near(Term.SEPARATION) && m.understoodAs(DISTANCE))),
            found("a distance from people", DISTANCE)
                    .when(m -> m.anywhere(Term.PEOPLE) && (m.near(Term.SEPARATION) || m.follows("\\bat *"))),
            found("a separation among other words", DISTANCE)
                    .when(m -> m.sentenceHas("separation")
                            && m.near(Term.SEPARATION)
                            && !m.sentenceHas("\\b(?:between|from|antennas?)\\b")),
            found("where exposure was evaluated", DISTANCE)
                    .when(m -> m.follows("(?:\\bat|@) *(?:a distance of )?") && m.anywhere(Term.EXPOSURE)),
            found("how near a portable device is", DISTANCE)
                    .when(m -> m.centimetres() <= Exposure.MOBILE_CM && m.anywhere(Term.PORTABLE)),
            mentioned("a length", DISTANCE));

    private static final List<Rule> POWERS = List.of(
            mentioned("no transmitted power", POWER)
                    .when(m -> m.near(Term.NOT_TRANSMITTED) && !m.sentenceHas("\\b(?:rf|eirp|erp|conducted)\\b")),
            found("an exclusion value written as a power", PRINTED_EXCLUSION)
                    .when(m -> m.leadsTo(" *[<≤] ?(?:3|7\\.5)(?:\\.0+)?(?![\\d.]| ?(?:m?w|db))")),
            quoted("a change of unit", POWER).when(m -> m.valueIs("1000 mW") && m.follows("[)}\\]] ?[x×*] *")),
            found("a threshold that is worked out", PRINTED_THRESHOLD)
                    .when(m -> limit(m)
                            && !m.bounded()
                            && !m.supposed()
                            && (m.workedOut() || m.follows("\\b(?:exemption|exclusion) (?:limit|threshold) is *"))),
            found("what a power is compared with", PRINTED_THRESHOLD).when(m -> m.follows("^ *[<≤]=? *")),
            quoted("a rule's threshold", POWER).when(m -> m.quotesRule() && (limit(m) || m.bounded())),
            found("a threshold", PRINTED_THRESHOLD).when(FigureRules::limit),
            mentioned("a bound on a power", POWER)
                    .when(m -> m.bounded() && !(m.labelled() && Term.POWER.in(m.before()))),
            quoted("a rule's round power", POWER)
                    .when(m -> m.quotesRule() && (!m.stated() || m.supposed()) && m.valueIs("\\d+(?:\\.\\d)? m?W")),
            mentioned("the least power", POWER)
                    .when(m -> (m.justBefore(Term.LEAST, 3) || m.follows("\\bthe minimum (?:[a-z]+ ){0,3}power\\b.*"))
                            && !Term.GREATEST.in(m.before())),
            found("a gain written in dBm", GAIN)
                    .when(m -> m.justBefore(Term.GAIN, 3) && !Term.POWER.in(m.before()) && !m.workedOut()),
            found("a power", POWER)
                    .when(m -> m.unit().startsWith("dB")
                            || m.sentenceHas("=")
                            || m.anywhere(Term.POWER)
                            || m.anywhere(Term.TRANSMITTED)
                            || !Subject.of(m.label()).isEmpty()
                            || m.understoodAs(POWER)),
            mentioned("a wattage", POWER));

    private static final List<Rule> GAINS = List.of(
            quoted("a rule's gain", GAIN)
                    .when(m -> m.quotesRule() && (m.bounded() || m.supposed()) && m.valueIs("(?:6|23|2\\.15|0) dBi")),
            quoted("the gain of a dipole", GAIN)
                    .when(m -> m.valueIs("0 dBd|2\\.15 dBi")
                            && m.sentenceHas("\\b0 ?dbd ?= ?2\\.15")
                            && !m.sentenceHas("(?:gain|antenna)[^.;]{0,25}\\b0 ?dbd")),
            mentioned("the gain that would be allowed", GAIN)
                    .when(m -> m.labelled() && m.sentenceHas("\\b(?:allow|permi)")),
            mentioned("a receiver's gain", GAIN)
                    .when(m -> m.justBefore(Term.RECEIVED, 6) && !Term.TRANSMITTED.in(m.before())),
            found("a gain on top of the antenna's", ARRAY_GAIN)
                    .when(m -> m.header().kind() == ARRAY_GAIN),
            found("a gain", GAIN));

    /** Decibels, and whatever starts with ±. */
    private static final List<Rule> DECIBELS = List.of(
            quoted("from EIRP to ERP", TOLERANCE).when(m -> m.valueIs("-? ?2\\.15 dB") && m.sentenceHas("erp")),
            quoted("the lower side of a tolerance", TOLERANCE)
                    .when(m -> m.valueIs("-.*") && (m.follows("^ */ *") || m.leadsTo(" */ *\\+"))),
            found("a tolerance", TOLERANCE)
                    .when(m -> (m.near(Term.TOLERANCE) || m.near(Term.TUNE_UP))
                            && !m.near(Term.FREQUENCY)
                            && (m.unit().matches("dBm?|")
                                    || (m.unit().equals("%") && m.near(Term.POWER) && !m.near(Term.NOT_TRANSMITTED)))),
            mentioned("a spread of something else", IGNORE).when(m -> !m.unit().matches("dBm?")),
            mentioned("a spread", TOLERANCE).when(FigureRules::plusMinus),
            found("a margin", PRINTED_MARGIN).when(m -> m.near(Term.MARGIN)),
            mentioned("a loss at its best", LOSS).when(m -> m.near(Term.LOSS) && m.underBound()),
            found("a loss", LOSS).when(m -> m.near(Term.LOSS) && !m.sentenceHas("(?:return|path) loss")),
            found("an array's gain in decibels", ARRAY_GAIN)
                    .when(m -> m.header().kind() == ARRAY_GAIN),
            found("a gain in decibels", GAIN).when(m -> m.near(Term.GAIN)),
            mentioned("decibels that may be added", TOLERANCE));

    private static final List<Rule> PERCENTAGES = List.of(
            mentioned("a duty at its best", DUTY).when(m -> m.near(Term.DUTY) && m.overBound()),
            found("a duty", DUTY).when(m -> m.near(Term.DUTY)),
            found("a tolerance in percent", TOLERANCE)
                    .when(m -> m.near(Term.TOLERANCE) && m.near(Term.POWER) && !m.near(Term.NOT_TRANSMITTED)),
            found("a share of a limit", PRINTED_RATIO)
                    .when(m -> Term.RATIO.in(m.label()) || m.leadsTo(" *of the (?:\\w+ )?limit")),
            mentioned("a percentage", DUTY));

    /** Densities and fields. */
    private static final List<Rule> RESULTS = List.of(
            quoted("a rule's level", IGNORE).when(m -> m.quotesRule() && !m.stated()),
            found("a field's limit", PRINTED_FIELD_LIMIT).when(m -> m.in(PRINTED_FIELD) && level(m)),
            found("a field", PRINTED_FIELD).when(m -> m.in(PRINTED_FIELD)),
            found("a density's limit", PRINTED_LIMIT).when(FigureRules::level),
            found("a density", PRINTED_DENSITY));

    /** Only its own words can say what a bare number is. One that they do not name is no figure. */
    private static final List<Rule> NUMBERS = List.of(
            found("a radio's ratio", PRINTED_RATIO)
                    .when(m -> m.follows("\\b(?:mpe|exposure) ratio\\b.*")
                            && !m.quotesRule()
                            && !Term.SUM.in(m.before())
                            && Subject.of(m.before()).technologies().size() == 1),
            found("a number of antennas", ANTENNAS)
                    .when(m -> m.follows("\\bn[_ ]?(?:ant|tx) ?= *") && !m.sentenceHas("log")),
            found("a numeric gain", GAIN).when(m -> m.follows("numeric *|linear *") && Term.GAIN.in(m.label())),
            mentioned("a duty as a fraction", DUTY)
                    .when(m ->
                            m.justBefore(Term.DUTY, 7) && !m.understoodAs(DUTY) && m.valueIs("\\d ?[/:] ?\\d[\\d.]*")));

    private FigureRules() {}

    private static Rule found(String name, Meaning kind) {
        return new Rule(name, kind, Standing.LABELLED, m -> true);
    }

    private static Rule mentioned(String name, Meaning kind) {
        return new Rule(name, kind, Standing.MENTIONED, m -> true);
    }

    private static Rule quoted(String name, Meaning kind) {
        return new Rule(name, kind, Standing.QUOTED_RULE, m -> true);
    }

    /** Every rule, for the corpus to cover. */
    static Stream<Rule> all() {
        return Stream.of(FREQUENCIES, LENGTHS, POWERS, GAINS, DECIBELS, PERCENTAGES, RESULTS, NUMBERS)
                .flatMap(List::stream);
    }

    /** Empty for a number that is no figure of ours. */
    static Optional<Match> match(Mention m) {
        if (m.unit().equals(Header.FOREIGN) || m.header().foreign()) {
            return Optional.empty();
        }
        return first(rulesFor(m), rule -> rule.holds.test(m))
                .or(() -> named(m))
                .map(rule ->
                        new Match(rule.name, rule.kind, standing(m, rule.kind).atMost(rule.most)));
    }

    private static List<Rule> rulesFor(Mention m) {
        List<Rule> others = m.in(GAIN) ? GAINS : RESULTS;
        return switch (plusMinus(m) ? "dB" : m.unit()) {
            case "dB" -> DECIBELS;
            case "" -> NUMBERS;
            case "%" -> PERCENTAGES;
            default -> m.in(FREQUENCY) ? FREQUENCIES : m.in(DISTANCE) ? LENGTHS : m.in(POWER) ? POWERS : others;
        };
    }

    private static Optional<Rule> named(Mention m) {
        Header own = m.ownWords();
        boolean named = own.kind().numeric() && !m.quotesRule() && (own.kind().printed() || own.understood());
        return named ? Optional.of(found("a number beside its name", own.kind())) : Optional.empty();
    }

    private static Standing standing(Mention m, Meaning kind) {
        if (m.anywhere(Term.UNCERTAINTY)) {
            return Standing.MENTIONED;
        }
        if (m.form() == Mention.Form.OPERAND) {
            return Standing.OPERAND;
        }
        if (kind.printed() || kind == FIELD_DISTANCE) {
            return m.labelled() ? Standing.LABELLED : Standing.SENTENCE;
        }
        if (!m.understoodAs(kind)) {
            return Standing.SENTENCE;
        }
        return m.labelled() || !m.follows("\\b(?:the|this|its|an?) .*") ? Standing.LABELLED : Standing.STATED;
    }

    private static boolean plusMinus(Mention m) {
        return m.valueIs("(?:±|\\+ ?/ ?-).*");
    }

    private static boolean symbol(Mention m) {
        return m.follows("(?:^|\\W)[dr](?: ?[=:(])? *") || m.form() == Mention.Form.OPERAND;
    }

    /** Every rule treats what is closer than 5 mm as 5 mm, so "< 5 mm" said of the device is a distance. */
    private static boolean nearest(Mention m) {
        return m.centimetres() <= 0.5 && !m.quotesRule();
    }

    /** Whether the sentence sets a bound on a distance, as a rule does and a statement about the device does not. */
    private static boolean boundsDistances(Mention m) {
        return m.bounded()
                || m.supposed()
                || (m.valueIs("50 mm") && m.sentenceHas("threshold"))
                || m.sentenceHas("(?:[<≤]|less than) ?\\d+ ?[cm]m|0\\.5 ?[a-z]* (?:to|and) 40 ?c");
    }

    private static boolean resultDistance(Mention m) {
        boolean given = m.label().contains("separation") || symbol(m) || m.follows("\\bat *");
        return !given && Term.RESULT_DISTANCE.in(Texts.lastWords(m.label(), 8));
    }

    /** In "20 mW (13 dBm)" the second figure is what the first is. */
    private static boolean limit(Mention m) {
        String words = m.workedOut()
                ? m.label()
                : Texts.lastWords(m.follows("^ *\\(") ? m.label() : m.before(), m.labelled() ? 12 : 5);
        return (Term.LIMIT.in(words) && !Term.TUNE_UP.in(m.label()))
                || (m.follows("pmax.*") && m.valueIs("(?:20|40|100|200) mW"));
    }

    private static boolean level(Mention m) {
        return m.bounded()
                || m.justBefore(Term.LIMIT, 6)
                || (m.follows("^ *is *")
                        && m.sentenceHas("(?:limit|reference level) (?:from|at|for|between) [^,]{1,30}hz is"))
                || (m.labelled() && Term.LIMIT.in(m.label().replaceFirst("(?s)^((?:\\W*\\w+){0,3}).*", "$1")));
    }
}
