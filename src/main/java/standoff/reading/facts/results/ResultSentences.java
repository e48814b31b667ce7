package standoff.reading.facts.results;

import static standoff.units.Lists.first;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Passage;
import standoff.reading.facts.Section;
import standoff.units.DecimalMark;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.vocabulary.Header;

/** What a document's sentences say of its results. */
public final class ResultSentences {
    /** Words that say, with no condition, that the device passes. {@code label} is their sentence. */
    public record Conclusion(String words, Place place, Section section, Subject subject, ResultLabel label) {}

    private ResultSentences() {}

    public static List<Conclusion> conclusions(Facts facts) {
        List<Conclusion> found = new ArrayList<>();
        for (Passage passage : facts.passages()) {
            String text = facts.document().text(passage.place());
            Matcher claim = Cue.COMPLIES.matcher(
                    passage.label().isEmpty() || text.contains(":") ? text : passage.label() + ": " + text);
            while (claim.find()) {
                String words = claim.group();
                int from = text.indexOf(words);
                String sentence = first(sentences(passage), each -> each.contains(words.toLowerCase(Locale.ROOT)))
                        .orElse("");
                if (from >= 0 && !sentence.isEmpty() && !Cue.HEDGED.in(sentence)) {
                    Place place = passage.place().between(from, from + words.length());
                    ResultLabel label = ResultLabel.of(Header.of(Texts.shortened(sentence, 190)));
                    found.add(new Conclusion(words, place, passage.section(), Subject.of(sentence), label));
                }
            }
        }
        return found;
    }

    private static List<String> sentences(Passage passage) {
        return List.of(passage.words().split("\\. +|\n", -1));
    }

    /** The radios and modes that are named where the document speaks of transmitting together. */
    public static List<Subject> namedTogether(Facts facts) {
        return facts.passages().stream()
                .flatMap(passage -> sentences(passage).stream())
                .filter(Cue.TOGETHER::in)
                .flatMap(words -> members(words).stream())
                .toList();
    }

    /** The radios and modes of a list such as "LTE + Wi-Fi 5 GHz". */
    public static List<Subject> members(String words) {
        Stream<String> names = Stream.of(words.split("[+,&:;]| and | with | or ", -1));
        return names.map(Subject::of).filter(each -> !each.isEmpty()).toList();
    }

    /** Whether a line with these labels is of several radios at once. */
    public static boolean ofSeveralRadios(String labels) {
        return labels.matches("(?s).*\\w ?[+&] ?\\w.*") && members(labels).size() > 1;
    }

    /** A name as it is compared with another. */
    public static String key(String name) {
        return Texts.folded(Texts.label(name)).replaceAll("[\\s_-]", "");
    }

    /** Whether a row of these labels may be of a base station or a booster, which sends where a phone receives. */
    public static Predicate<String> sendsDownlink(Facts facts) {
        boolean device = facts.words().anyMatch(words -> Cue.DOWNLINK.in(words) && !Cue.UPLINK.in(words));
        return labels -> device || Cue.DOWNLINK.in(labels);
    }

    /** The input that a label states; blank for that of several antennas together, which a row need not share. */
    public static Cell input(Figure figure, Column input, DecimalMark mark) {
        boolean ofSeveral = Cue.SUM.in(figure.label().words()) || figure.ofSeveralAntennas();
        return figure.kind().column() != input || ofSeveral
                ? Cell.BLANK
                : input.cell(Cells.bare(figure.value()), Notation.of(mark, ""));
    }
}
