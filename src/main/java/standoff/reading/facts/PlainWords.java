package standoff.reading.facts;

import static standoff.units.Lists.those;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.reading.document.Line;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Lexicon;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** The words that a plain table may have beside its figures. Anything else is for a person to read. */
public final class PlainWords {
    private static final int LONGEST_TITLE = 12;

    /** The end of a sentence, a number after its label, or a row of numbers. */
    private static final Pattern NO_NAME = Pattern.compile(
            "(?<!\\b(?:inc|ltd|co|corp|no|rev)|^table \\d{1,2})[.!?;](?: |$)" + "|[:=] *[-+±]?\\d+(?:[.,/]\\d+)? *$"
                    + "|(?:^| )(?:-?\\d+(?:[.,]\\d+)? +){2}-?\\d+(?:[.,]\\d+)?(?: |$)");

    private PlainWords() {}

    /** As "Kind: charger" and "Max EIRP 39" do, which only a column can say. */
    private static boolean labelsAColumn(String text) {
        Meaning label = Header.of(text.split("[:=]", 2)[0]).kind();
        String words = text.replaceFirst("(?<=\\S{3}) [-+±]?\\d+(?:[.,]\\d+)?$", "");
        Header name = Header.of(words);
        boolean figure = !words.equals(text)
                && name.kind().input()
                && name.understood()
                && Subject.of(text).equals(name.subject());
        return figure
                || (text.matches("(?s).*[:=].*")
                        && label.column() != null
                        && !label.column().isName());
    }

    /** A name: no sentence, no figure in a unit of ours, and no word that bears on exposure. */
    static boolean isTitle(String written) {
        String text = Texts.normalise(written.replace('\n', ' '));
        String words = text.toLowerCase(Locale.ROOT);
        if (words.split("\\s+", -1).length > LONGEST_TITLE
                || NO_NAME.matcher(words).find()
                || Term.SENTENCE.in(words)) {
            return false;
        }
        return !bearsOnExposure(words) && !labelsAColumn(text) && !WrittenNumber.anyWithUnit(text);
    }

    /** A word or two, with no number and no word of the vocabulary. */
    public static boolean isRemark(String cell) {
        String words = Texts.folded(cell);
        boolean brief = !Numerals.anyDigit(words) && words.split("\\s+", -1).length <= 2;
        return brief && !bearsOnExposure(words) && !Header.namesQuantity(cell);
    }

    public static boolean bearsOnExposure(String words) {
        return Stream.of(
                        Term.BEARS_ON_EXPOSURE,
                        Term.PORTABLE,
                        Term.TOGETHER,
                        Term.WITH_ANOTHER,
                        Term.PER_ANTENNA,
                        Term.OCCUPATIONAL)
                .anyMatch(term -> term.in(words));
    }

    /** Whether a line is nothing but labels that are wholly understood, with their values. {@code found} is what it states. */
    static boolean isLabels(Line line, FactCollector found) {
        if (found.figures.isEmpty()) {
            return found.passages.size() == 1
                    && line.filled().size() <= 2
                    && DeviceLabels.understands(found.passages.get(0));
        }
        StringJoiner rest = new StringJoiner(" ");
        for (int column : line.filled()) {
            StringBuilder cell = new StringBuilder(line.cell(column));
            for (Figure figure : those(found.figures, each -> each.place().column() == column)) {
                int from = figure.place().from();
                int to =
                        figure.place().to() < 0 ? cell.length() : figure.place().to();
                cell.replace(from, to, " ".repeat(to - from));
            }
            rest.add(Labels.isUnit(line.cell(column)) ? "" : cell);
        }
        Header words = Header.of(Texts.shortened(rest.toString(), 200));
        List<Meaning> kinds = found.figures.stream().map(Figure::kind).toList();
        boolean labelled = found.all().stream().allMatch(Figure::labelled) && rest.length() < 200;
        return labelled && !words.says("is|are|was|were") && Lexicon.covers(words.words(), kinds);
    }
}
