package standoff.reading.facts;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Lexicon;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Term;

/**
 * A figure with the words around it, all in lower case. {@link FigureRules} says what it is.
 *
 * @param label what names it: the words before it, after any that it inherits
 * @param before only the words since the figure before it
 * @param after the rest of its clause
 * @param tail the words after it that are no other figure's, to the end of its sentence
 * @param sentence all of its sentence; empty for a cell beside its label
 */
record Mention(
        String value, String unit, String label, String before, String after, String tail, String sentence, Form form) {
    /** How it stands in its line. */
    enum Form {
        BESIDE_LABEL,
        IN_SENTENCE,
        OPERAND,
        /** The result of arithmetic that is written out. */
        WORKED_OUT
    }

    private static final Pattern UPPER_BOUND = Pattern.compile(
            "(?:[<≤]=?|(?:(?<!no |not |not be )(?:less|lower|closer)|no more|not more) than(?: or equal to)?|within|up to|below|under|exceed(?:s|ing)?)[ :(]*$");
    private static final Pattern LOWER_BOUND = Pattern.compile(
            "(?:[>≥]=?|(?:greater|more|higher|(?:no|not|not be) (?:less|lower|closer)) than(?: or equal to)?|above|beyond|over)[ :(]*$");
    private static final Pattern FREQUENCIES =
            Pattern.compile("\\d[\\d.,]*(?: ?[kmg]hz)?(?: ?(?:[-~]|to) ?\\d[\\d.,]*)? ?[kmg]hz");
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    /** A cell beside its label, or under it. */
    static Mention beside(String label, String value, String unit) {
        return new Mention(value, unit, label, label, "", "", "", Form.BESIDE_LABEL);
    }

    boolean in(Meaning quantity) {
        return quantity.units().contains(unit);
    }

    boolean labelled() {
        return form == Form.BESIDE_LABEL || form == Form.WORKED_OUT;
    }

    boolean workedOut() {
        return form == Form.WORKED_OUT;
    }

    /** Its label with its unit, as a header. */
    Header header() {
        return Header.of(Texts.shortened(label, 150) + (unit.isEmpty() ? "" : " (" + unit + ")"));
    }

    /** The header that its own clause makes, for a number that has no unit. */
    Header ownWords() {
        return Header.of(
                Texts.lastWords(label.replaceFirst("(?s).*[,;](?=.*\\p{L})", ""), form == Form.IN_SENTENCE ? 4 : 12));
    }

    /** Whether one of the words closest to the figure is this term. */
    boolean near(Term term) {
        return term.in((labelled() ? label : Texts.lastWords(label, 9)) + " "
                + after.replaceFirst("(?s)^((?:\\W*\\w+){0,3}).*", "$1"));
    }

    boolean justBefore(Term term, int words) {
        return term.in(Texts.lastWords(before, words));
    }

    /** Whether its label or its sentence has the term anywhere. */
    boolean anywhere(Term term) {
        return term.in(label) || term.in(sentence);
    }

    boolean valueIs(String pattern) {
        return compiled(pattern).matcher(value).matches();
    }

    boolean follows(String pattern) {
        return compiled("(?:" + pattern + ")\\z").matcher(before).find();
    }

    boolean leadsTo(String pattern) {
        return compiled(pattern).matcher(after).lookingAt();
    }

    boolean sentenceHas(String pattern) {
        return compiled(pattern).matcher(sentence.isEmpty() ? label : sentence).find();
    }

    private static Pattern compiled(String pattern) {
        return PATTERNS.computeIfAbsent(pattern, key -> Pattern.compile(key, Pattern.DOTALL));
    }

    boolean quotesRule() {
        return form == Form.IN_SENTENCE && Term.QUOTES_RULE.in(sentence);
    }

    boolean supposed() {
        return Term.SUPPOSES.in(sentence);
    }

    /** Whether "is" or a colon leads up to it. */
    boolean stated() {
        return follows("(?:[:=]|\\b(?:is|was|are|of))[ (]*\\n?");
    }

    boolean underBound() {
        return UPPER_BOUND.matcher(before).find() || valueIs("[<≤].*");
    }

    boolean overBound() {
        return LOWER_BOUND.matcher(before).find() || valueIs("[>≥].*");
    }

    boolean bounded() {
        return underBound() || LOWER_BOUND.matcher(before).find() || leadsTo(" ?or (?:more|greater|less|closer)");
    }

    /** The length that it gives, or NaN. */
    double centimetres() {
        return Cells.centimetres(value.replaceFirst("^[<≤>≥] ?", "").replace(',', '.'), Notation.PLAIN);
    }

    /** Whether every word around it may stand in the name of this quantity. */
    boolean understoodAs(Meaning kind) {
        String words = FREQUENCIES.matcher(label + " " + tail).replaceAll(" ");
        Header header = Header.of(words);
        boolean stray = header.at() != null && !unit.equals("dBµV/m");
        return !label.isBlank() && words.length() < 150 && !stray && Lexicon.covers(header.words(), List.of(kind));
    }
}
