package standoff.reading.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.project.Topic;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.units.Texts;
import standoff.vocabulary.Term;

/**
 * A sentence, a heading or a line of labels: anything outside the tables that a person may need to see.
 *
 * @param text as it is written
 * @param harmless whether it is a title, or labels that are wholly understood, as a plain table may have beside it
 */
public record Sentence(String text, Place place, Section section, boolean harmless) {
    private static final Pattern END = Pattern.compile(
            "(?<!(?i:\\b(?:max|min|ant|no|freq|approx|avg|calc|ch|rev|[eirpg]))|\\b\\d)[.。] +(?=[\\p{Lu}(])|\\. *\n|•");
    private static final Pattern SUM_OVER_ONE = Pattern.compile(
            "(?:(?<![\\d.])0[.,]\\d+ ?\\+[\\d.,+/() ]*=|(?:total|sum)[^.=:]{0,30}ratios?[^.=:\\d]{0,10}[=:]) ?[1-9][.,]\\d*[1-9]\\d*(?![\\d.,]*\\d| ?(?:%|[a-z]{1,2}/|m?w\\b|db))");

    /** Where the sentences of a text end. */
    static Matcher ends(String text) {
        return END.matcher(text);
    }

    /** Those of a line. A line of several cells is one. */
    static List<Sentence> of(Line line, Section section, boolean harmless) {
        List<Integer> columns = line.filled();
        if (columns.size() != 1) {
            return List.of(new Sentence(line.text(), line.place(), section, harmless));
        }
        String text = line.cell(columns.get(0));
        List<Sentence> sentences = new ArrayList<>();
        Matcher ends = ends(text);
        for (int from = 0; from < text.length(); ) {
            boolean more = ends.find(from);
            int to = more ? ends.end() : text.length();
            if (text.substring(from, to).chars().anyMatch(Character::isLetterOrDigit)) {
                Place place = line.place().inColumn(columns.get(0)).between(from, to);
                sentences.add(new Sentence(text.substring(from, to).strip(), place, section, harmless));
            }
            from = to;
        }
        return sentences;
    }

    private String words() {
        return Texts.folded(text.replace('\n', ' '));
    }

    /** Whether it may say something of the device, as a bare heading, a rule's own text or the legend of a formula does not. */
    public boolean informs() {
        String words = words();
        boolean legend = words.matches("(?:where,? )?(?!note|eut)\\S{1,4} ?[=:] ?\\D*(?:cm\\^?2\\W*)?")
                || words.matches("[^·]*· ?(?:n/a|\\W*)");
        boolean ofTheDevice = words.matches(".*\\b(?:eut|dut|this (?:device|product|module|unit|equipment))\\b.*");
        boolean heading = !words.matches(".*(?:[.\\d]|[:·] ?\\S.*)")
                && !Term.SENTENCE.in(words)
                && subject().isEmpty();
        boolean sum = section.sums() && words.matches(".*\\d ?\\)? ?\\+.*");
        return !legend && !heading && (ofTheDevice || sum || !Term.QUOTES_RULE.in(words));
    }

    /** The topic that its words bear on, if they bear on one. */
    public Optional<Topic> topic() {
        String words = words();
        if (speaksOfTogether()) {
            return Optional.of(Topic.TOGETHER);
        }
        if (Term.ABOUT_DISTANCE.in(words) || Term.PORTABLE.in(words)) {
            return Optional.of(Topic.DISTANCE);
        }
        return Optional.of(Topic.TRANSMITTERS).filter(any -> Term.ABOUT_TRANSMITTERS.in(words));
    }

    public boolean speaksOfTogether() {
        String words = words();
        boolean named =
                Stream.of(Term.TOGETHER, Term.WITH_ANOTHER, Term.ABOUT_TOGETHER).anyMatch(term -> term.in(words))
                        || (words.contains("+") && section.sums());
        return named
                || ((words.contains("+") || Term.SENTENCE.in(words))
                        && subject().technologies().size() > 1);
    }

    /** Whether it is prose, as an address or a line of cells is not. */
    public boolean whole() {
        return words().matches("(?:note:)?[^:·]*(?: [^ :·]+){3}\\.");
    }

    /** Whether it names the device. */
    public boolean speaksOfTheDevice() {
        return Term.THE_DEVICE.in(words());
    }

    /** Whether it prints a sum of ratios that is over 1. */
    public boolean sumsOverOne() {
        return SUM_OVER_ONE.matcher(words()).find();
    }

    /** What it names, less what is not ticked. */
    public Subject subject() {
        return Subject.of(new NormalText(text).text);
    }
}
