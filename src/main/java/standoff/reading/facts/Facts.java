package standoff.reading.facts;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/**
 * All that a document states, sorted but not yet combined. Each list is in the document's order.
 *
 * @param listings every table that has rows
 * @param figures those outside the band tables that words name
 * @param mentions the other figures, which only the printed results or the user can bring into use
 * @param sentences all the text outside the tables
 * @param foundHeader whether there is a band table's header, with or without rows
 */
public record Facts(
        Document document,
        List<Listing> listings,
        List<Figure> figures,
        List<Figure> mentions,
        List<Passage> passages,
        List<Sentence> sentences,
        List<SetAside> asides,
        boolean foundHeader) {
    private static final int SHORT = 12;
    private static final int SHORT_IN_LETTERS = 1_000;
    public static final String HOW_TO_HEAD =
            "A table needs a header such as: Radio, Mode, Frequency (MHz), Power (dBm), Gain (dBi)";

    /** The facts of the parts that {@code wanted} picks. */
    public static Facts of(Document document, Predicate<Part> wanted) {
        return new Layout(document, wanted).facts();
    }

    /** The figures, and then the mentions. */
    public List<Figure> allFigures() {
        return concat(figures, mentions);
    }

    public List<Figure> figures(Meaning kind) {
        return those(figures, figure -> figure.kind() == kind);
    }

    public List<Listing> listings(TablePurpose purpose) {
        return those(listings, listing -> listing.purpose() == purpose);
    }

    /** Each passage with its label, in lower case. */
    public Stream<String> words() {
        return passages.stream().map(Passage::words);
    }

    /** The text beside the first label that is all of this pattern, in lower case. */
    public Optional<Passage> labelled(String pattern) {
        return first(passages, passage -> passage.labelled(pattern) && !Texts.meansEmpty(passage.text()));
    }

    /** The sentence that a place is in, or else its line. */
    public String textAround(Place place) {
        Optional<Sentence> around = first(sentences, each -> each.place().meets(place));
        return around.map(Sentence::text).orElseGet(() -> document.line(place).text());
    }

    /** Whether a person can read all its sentences in half a minute. */
    public boolean isShort() {
        List<Sentence> telling = those(sentences, sentence -> !sentence.harmless());
        return telling.size() <= SHORT
                || telling.stream().mapToInt(each -> each.text().length()).sum() <= SHORT_IN_LETTERS;
    }

    /** Whether it has rows under a header or labels of their own, as cells copied from a table have not. */
    public boolean holdsRows() {
        List<Figure> powers = figures(Meaning.POWER);
        Predicate<Line> isRow = line -> those(line.cells(), Numerals::isValue).size() >= 3;
        Predicate<Figure> ownLabel = power -> !power.unit().isEmpty() || !isRow.test(document.line(power.place()));
        boolean named = powers.stream().anyMatch(power -> power.label().says(Term.POWER));
        return listings.stream().anyMatch(Listing::mayGiveRows)
                || (named && powers.stream().allMatch(ownLabel));
    }
}
