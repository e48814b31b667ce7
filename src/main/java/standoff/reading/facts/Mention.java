package standoff.reading.facts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.rules.Exposure;
import standoff.units.DecimalMark;
import standoff.units.Distance;
import standoff.units.FrequencyRange;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Term;

/**
 * A figure with the words around it, all in lower case.
 *
 * @param label what names it: the words before it, after any that it inherits
 * @param before only the words since the figure before it
 * @param sentence all of its sentence; empty for a cell beside its label
 * @param working whether it is the result of arithmetic that is written out
 */
record Mention(
        String value,
        String unit,
        String label,
        String before,
        String after,
        String sentence,
        Figure.Standing standing,
        boolean working) {

    /** What a figure is taken for; {@link Meaning#IGNORE} comes with the reason. */
    record Taken(Meaning kind, Figure.Standing standing, String reason) {}

    private static final String RULE = "part of a quoted rule";
    private static final Pattern UPPER_BOUND = Pattern.compile(
            "(?:[<≤]=?|(?:(?<!no |not |not be )(?:less|lower|closer)|no more|not more) than(?: or equal to)?|within|up to|below|under|exceed(?:s|ing)?)[ :(]*$");
    private static final Pattern LOWER_BOUND = Pattern.compile(
            "(?:[>≥]=?|(?:greater|more|higher|(?:no|not|not be) (?:less|lower|closer)) than(?: or equal to)?|above|beyond|over)[ :(]*$");
    private static final Pattern BOUND_AFTER = Pattern.compile("^ ?or (?:more|greater|less|closer)");
    private static final Pattern STATES = Pattern.compile("(?:[:=]|\\b(?:is|was|are|of))[ (]*$");
    /** The distances that the rules themselves name, in cm. */
    private static final Set<Double> RULES_CM = Set.of(0.5, 5.0, 20.0, 40.0);

    private static final Set<Double> TEST_SITES_CM = Set.of(100.0, 300.0, 1000.0, 3000.0);

    Taken taken() {
        Header header = Header.of(Texts.shortened(label, 150) + (unit.isEmpty() ? "" : " (" + unit + ")"));
        if (label.contains("uncertaint")
                && unit.equals("dB")
                && sentence.matches("(?s).*\\b(?:is|was|been) added\\b.*")) {
            return doubtful(Meaning.TOLERANCE);
        }
        if (header.foreign() || label.contains("uncertaint")) {
            return aside("a quantity that is no input");
        }
        if (value.matches("(?:±|\\+ ?/ ?-).*") || unit.equals("dB")) {
            return decibels(header);
        }
        if (Meaning.FREQUENCY.units().contains(unit)) {
            return frequency();
        }
        if (Meaning.DISTANCE.units().contains(unit)) {
            return length();
        }
        if (Meaning.POWER.units().contains(unit)) {
            return power(header);
        }
        if (Meaning.GAIN.units().contains(unit)) {
            return gain(header);
        }
        if (unit.equals("%")) {
            if (Term.TOLERANCE.in(near()) && !Term.DUTY.in(near())) {
                return decibels(header);
            }
            return Term.DUTY.in(near())
                    ? lessening(Meaning.DUTY)
                    : after.matches("(?s)(?: [a-z-]+){0,3} duty.*")
                            ? doubtful(Meaning.DUTY)
                            : Term.RATIO.in(label) || after.matches("(?s) *of the (?:\\w+ )?limit.*")
                                    ? as(Meaning.PRINTED_RATIO)
                                    : aside("a percentage");
        }
        return unit.isEmpty() ? bare(header) : printed();
    }

    private Taken as(Meaning kind) {
        return new Taken(kind, standing, "");
    }

    private static Taken aside(String reason) {
        return new Taken(Meaning.IGNORE, Figure.Standing.DOUBTFUL, reason);
    }

    private static Taken doubtful(Meaning kind) {
        return new Taken(kind, Figure.Standing.DOUBTFUL, "");
    }

    private boolean labelled() {
        return standing == Figure.Standing.LABELLED;
    }

    private boolean quotesRule() {
        return standing == Figure.Standing.SENTENCE && Term.QUOTES_RULE.in(sentence);
    }

    private boolean underBound() {
        return UPPER_BOUND.matcher(before).find() || value.matches("[<≤].*");
    }

    private boolean bounded() {
        return underBound()
                || LOWER_BOUND.matcher(before).find()
                || BOUND_AFTER.matcher(after).find();
    }

    /** The words closest to the figure. */
    private String near() {
        return (labelled() ? label : last(label, 9)) + " " + after.replaceFirst("^((?:\\W*\\w+){0,3}).*", "$1");
    }

    static String last(String text, int words) {
        List<String> all = List.of(text.strip().split("\\s+", -1));
        return String.join(" ", all.subList(Math.max(0, all.size() - words), all.size()));
    }

    /** What lessens exposure is used only where it is plainly said of the device. */
    private Taken lessening(Meaning kind) {
        // The most loss and the least duty are the best case, and a loss for each length is no loss yet.
        boolean bestCase = kind == Meaning.LOSS
                ? underBound()
                        || Term.GREATEST.in(last(label, 4).replace("worst", ""))
                        || after.matches("(?s) ?(?:/|per\\b).*")
                : LOWER_BOUND.matcher(before).find() || value.matches("[>≥].*") || Term.LEAST.in(last(label, 4));
        return quotesRule() && Term.SUPPOSES.in(sentence)
                ? (sentence.matches("(?s).*\\b(?:when|if|except)\\b.*") ? aside(RULE) : doubtful(kind))
                : bestCase || (bounded() && !labelled()) ? doubtful(kind) : as(kind);
    }

    private Taken decibels(Header header) {
        String near = near();
        boolean plusMinus = !Character.isDigit(value.charAt(0)) && !value.matches("[-+] ?\\d.*");
        if (Term.TOLERANCE.in(near) || near.matches("(?s).*tu[nr][en].?up.*")) {
            if (value.startsWith("-") && (before.matches(" */ *") || after.matches("(?s) */ *\\+.*"))) {
                return aside("the lower side of a tolerance");
            }
            boolean ofPower = unit.equals("%")
                    && near.matches("(?s).*\\b(?:power|output)\\b.*")
                    && !Term.NOT_TRANSMITTED.in(near);
            return (unit.matches("dB|dBm|") || ofPower) && !Term.FREQUENCY.in(near)
                    ? as(Meaning.TOLERANCE)
                    : unit.equals("%")
                                    && near.matches("(?s).*\\b(?:production|manufactur\\w*|tune.?up)\\b.*")
                                    && !Term.FREQUENCY.in(near)
                            ? doubtful(Meaning.TOLERANCE)
                            : aside("a tolerance of something else");
        }
        String all = label + " " + sentence;
        if ((plusMinus || Term.ABOVE_NOMINAL.in(all))
                && all.matches("(?s).*\\b(?:power|output|eirp|erp)\\b.*")
                && unit.matches("dB|dBm|%|")
                && !Term.NOT_TRANSMITTED.in(all)
                && !Term.QUOTES_RULE.in(all)
                && !Term.GAIN.in(near)
                && !Term.LOSS.in(near)
                && !Term.MARGIN.in(near)
                && !Term.DUTY.in(near)
                && !value.startsWith("-")) {
            return doubtful(Meaning.TOLERANCE);
        }
        if (after.matches("(?s)(?: [a-z-]+){0,3} (?:is|are|was|be|been) added\\b.*")
                && !value.startsWith("-")
                && !Term.LOSS.in(sentence)
                && !Term.NOT_APPLIED.in(sentence)
                && !sentence.contains("erp")) {
            return doubtful(Meaning.TOLERANCE);
        }
        if (plusMinus || Term.MARGIN.in(near)) {
            return plusMinus ? aside("an accuracy") : as(Meaning.PRINTED_MARGIN);
        }
        if (Term.LOSS.in(near) && !header.says("return|path")) {
            return lessening(Meaning.LOSS);
        }
        return Term.GAIN.in(near) ? gain(header) : aside("a ratio in decibels");
    }

    private Taken frequency() {
        String near = last(before, 5);
        boolean named = Term.FREQUENCY.in(label)
                || !Subject.of(label).isEmpty()
                || after.matches("(?s) ?(?:radar|radio|sensor|transmitter|module|link)\\b.*")
                || label.matches("(?s).*\\b(?:bands?|channels?|f|operat\\w*|works?|transmit\\w*|carrier|tx)\\b.*");
        if (Term.RECEIVED.in(labelled() && !Term.TRANSMITTED.in(near) ? label : near) && !Term.TRANSMITTED.in(near)) {
            return aside("a receiver's frequency");
        }
        if (unit.equals("Hz") || Term.CHANNEL_PLAN.in(near()) || Term.NOT_TRANSMITTED.in(near())) {
            return aside("no transmitted frequency");
        }
        if (value.matches("(?:2\\.4|5|5\\.0|6) GHz") && !Term.FREQUENCY.in(near)) {
            return aside("the name of a band");
        }
        if ((bounded() && !labelled())
                || (quotesRule()
                        && (!Term.FREQUENCY.in(near) || !STATES.matcher(before).find()))) {
            return aside(RULE);
        }
        FrequencyRange range = range(value);
        boolean wide = range != null
                && range.highMhz() > 3 * range.lowMhz()
                && !value.matches(".*[/,&].*")
                && !label.contains("operat");
        return wide || (labelled() ? !named : range == null)
                ? aside("no transmitted frequency")
                : as(Meaning.FREQUENCY);
    }

    static @Nullable FrequencyRange range(String text) {
        Notation notation = Notation.of(DecimalMark.POINT, "");
        return (FrequencyRange) requireNonNull(Column.FREQUENCY
                        .read(Cells.tidy(Column.FREQUENCY, text, notation), notation)
                        .get(Column.FREQUENCY))
                .value();
    }

    private Taken length() {
        double cm = Column.DISTANCE
                                .cell(value.replaceFirst("^[<≤] ?", "").replace(',', '.'))
                                .value()
                        instanceof Distance distance
                ? distance.toCm()
                : Double.NaN;
        String near = near();
        boolean symbol = before.matches("(?s)(?:.*\\W)?[dr](?: ?[=:(])? *") || standing == Figure.Standing.OPERAND;
        boolean separation = Term.SEPARATION.in(near + " " + after) || Lengths.keepsPeopleOff(after, sentence);
        boolean touchesPeople = (near + after).matches("(?s).*(?:separation|body|user|person|people|human).*");
        if (TEST_SITES_CM.contains(cm)
                && !touchesPeople
                && (Term.TEST_SITE.in(sentence + label) || label.contains("test") || (symbol && cm > 100))) {
            return as(Meaning.FIELD_DISTANCE);
        }
        if (!separation
                && (Term.DIMENSION.in(near)
                        || label.contains("cable")
                        || after.matches("(?s) ?[x×*] ?\\d.*")
                        || before.matches("(?s).*[x×*] ?"))) {
            return aside("a dimension");
        }
        if (after.matches("(?s) ?\\(mw\\).*") || value.endsWith("(mW)")) {
            return aside("a header of a table of thresholds");
        }
        if (Lengths.betweenAntennas(label)) {
            return aside("a spacing of antennas");
        }
        boolean nearest = cm <= 0.5 && (labelled() || !quotesRule());
        if (RULES_CM.contains(cm) && !nearest && (underBound() || (quotesRule() && quotesDistances()))) {
            return aside(RULE);
        }
        if (!working && cm == Math.rint(cm) && Lengths.evaluatedAt(before)) {
            return as(Meaning.DISTANCE);
        }
        if (working || (Term.RESULT_DISTANCE.in(last(label, 8)) && !label.contains("separation") && !symbol)) {
            boolean round = cm < Exposure.MOBILE_CM && Math.abs(cm * 2 - Math.rint(cm * 2)) < 1e-9;
            return round && !working ? doubtful(Meaning.DISTANCE) : as(Meaning.PRINTED_DISTANCE);
        }
        boolean at = before.matches("(?s).*(?:\\bat|@) *");
        if (underBound() && !nearest) {
            return doubtful(Meaning.DISTANCE);
        }
        if (cm > Exposure.MOBILE_CM
                && separation
                && !symbol
                && Lengths.ofSomethingElse(last(label, 12), after, sentence)) {
            return doubtful(Meaning.DISTANCE);
        }
        if (separation || symbol || (cm <= Exposure.MOBILE_CM && (at || Term.PORTABLE.in(sentence + " " + label)))) {
            return as(Meaning.DISTANCE);
        }
        return cm < Exposure.MOBILE_CM || at ? doubtful(Meaning.DISTANCE) : aside("a length");
    }

    /** Whether the sentence sets a bound on a distance, as a rule does and a statement about the device does not. */
    private boolean quotesDistances() {
        return bounded()
                || (value.equals("50 mm") && sentence.contains("threshold"))
                || Term.SUPPOSES.in(sentence)
                || sentence.matches("(?s).*(?:(?:[<≤]|less than) ?\\d+ ?[cm]m|0\\.5 ?[a-z]* (?:to|and) 40 ?c).*");
    }

    private Taken power(Header header) {
        String near = near();
        if (Term.NOT_TRANSMITTED.in(near) && !near.matches("(?s).*\\b(?:rf|eirp|erp|conducted)\\b.*")) {
            return aside("no transmitted power");
        }
        if (after.matches("(?s) *[<≤] ?(?:3|7\\.5)(?:\\.0+)?(?![\\d.]| ?(?:m?w|db)).*")) {
            return as(Meaning.PRINTED_EXCLUSION);
        }
        if (value.equals("1000 mW") && before.matches("(?s).*[)}\\]] ?[x×*] *")) {
            return aside("a change of unit");
        }
        // In "20 mW (13 dBm)" the second figure is what the first is.
        String naming = before.matches(" *\\(") ? label : before;
        boolean limit = Term.LIMIT.in(working ? label : last(naming, labelled() ? 12 : 5)) && !header.says("tune.?up");
        if (limit
                && !bounded()
                && (working || before.matches("(?s).*\\b(?:exemption|exclusion) (?:limit|threshold) is *"))
                && !Term.SUPPOSES.in(sentence)) {
            return as(Meaning.PRINTED_THRESHOLD);
        }
        if (limit
                || (bounded() && !(labelled() && Term.POWER.in(before)))
                || (before.contains("pmax") && value.matches("(?:20|40|100|200) mW"))) {
            return quotesRule() && !before.matches(" *[<≤]=? *") ? aside(RULE) : as(Meaning.PRINTED_THRESHOLD);
        }
        if (quotesRule()
                && (!STATES.matcher(before).find() || Term.SUPPOSES.in(sentence))
                && value.matches("\\d+(?:\\.\\d)? m?W")) {
            return aside(RULE);
        }
        if ((Term.LEAST.in(last(before, 3)) || before.matches("(?s).*\\bthe minimum (?:[a-z]+ ){0,3}power\\b.*"))
                && !Term.GREATEST.in(before)) {
            return aside("the least power");
        }
        return Term.GAIN.in(last(before, 3)) && !Term.POWER.in(before) && !working
                ? as(Meaning.GAIN)
                : as(Meaning.POWER);
    }

    private Taken gain(Header header) {
        if (quotesRule() && (bounded() || Term.SUPPOSES.in(sentence)) && value.matches("(?:6|23|2\\.15|0) dBi")) {
            return aside(RULE);
        }
        if (convertsFromDipole()) {
            return aside("the gain of a dipole");
        }
        if (labelled() && label.matches("(?s).*\\b(?:allow|permi)[a-z]*\\b.*")) {
            return aside("the gain that would be allowed");
        }
        if (Term.RECEIVED.in(last(before, 4)) && !Term.TRANSMITTED.in(before)) {
            return aside("a receiver's gain");
        }
        return as(header.kind() == Meaning.ARRAY_GAIN ? Meaning.ARRAY_GAIN : Meaning.GAIN);
    }

    /** As in "ERP = EIRP - 2.15 dB" or "0 dBd = 2.15 dBi", where that is not said of the antenna. */
    private boolean convertsFromDipole() {
        if (value.matches("-? ?2\\.15 dB")) {
            return sentence.contains("erp");
        }
        return value.matches("0 dBd|2\\.15 dBi")
                && sentence.matches("(?s).*\\b0 ?dbd ?= ?2\\.15.*")
                && !sentence.matches("(?s).*(?:gain|antenna)[^.;]{0,25}\\b0 ?dbd.*");
    }

    private Taken printed() {
        boolean field = Meaning.PRINTED_FIELD.units().contains(unit);
        if (quotesRule() && !working && !STATES.matcher(before).find()) {
            return aside(RULE);
        }
        boolean limit = bounded()
                || Term.LIMIT.in(last(before, 6))
                || (before.strip().equals("is")
                        && sentence.matches(
                                "(?s).*(?:limit|reference level) (?:from|at|for|between) [^,]{1,30}hz is.*"))
                || (labelled() && Term.LIMIT.in(label.replaceFirst("^((?:\\W*\\w+){0,3}).*", "$1")));
        return as(
                field
                        ? (limit ? Meaning.PRINTED_FIELD_LIMIT : Meaning.PRINTED_FIELD)
                        : limit ? Meaning.PRINTED_LIMIT : Meaning.PRINTED_DENSITY);
    }

    /** Only its words can say what a bare number is. */
    private Taken bare(Header header) {
        Meaning kind = labelled() ? header.kind() : Header.of(last(before, 4)).kind();
        if (before.matches("(?s).*\\bn[_ ]?(?:ant|tx) ?= *")) {
            return sentence.contains("log") ? aside("a number of antennas in a formula") : as(Meaning.ANTENNAS);
        }
        if (!kind.numeric() && !kind.printed() && !quotesRule()) {
            if (Term.DUTY.in(last(before, 7)) && value.matches("\\d ?[/:] ?\\d[\\d.]*")) {
                return doubtful(Meaning.DUTY);
            }
            if (before.matches("(?s).*\\b(?:mpe|exposure) ratio\\b.*")
                    && !Term.SUM.in(before)
                    && Subject.of(before).technologies().size() == 1) {
                return as(Meaning.PRINTED_RATIO);
            }
        }
        if (kind == Meaning.FREQUENCY
                && (Term.CHANNEL_PLAN.in(label)
                        || Term.RECEIVED.in(label)
                        || header.says("number|no|points|stability"))) {
            return aside("no transmitted frequency");
        }
        if (kind == Meaning.POWER && (Term.NOT_TRANSMITTED.in(label) || header.says("level|step*|control|no|number"))) {
            return aside("no transmitted power");
        }
        if (kind == Meaning.DISTANCE && Lengths.ofSomethingElse(last(label, 12), after, sentence)) {
            return doubtful(kind);
        }
        if (kind == Meaning.REFLECTION || (kind.numeric() && (labelled() || !quotesRule()))) {
            return kind == Meaning.DUTY || kind == Meaning.LOSS ? lessening(kind) : as(kind);
        }
        return aside("");
    }
}
