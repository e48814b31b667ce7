package standoff.reading.facts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.reading.document.Document;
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
    public static final String HOW_TO_HEAD =
            "A table needs a header such as: Radio, Mode, Frequency (MHz), Power (dBm), Gain (dBi).";

    /** The facts of the parts that {@code wanted} picks. */
    public static Facts of(Document document, Predicate<Part> wanted) {
        return new Layout(document, wanted).facts();
    }

    /** The figures, and then the mentions. */
    public Stream<Figure> allFigures() {
        return Stream.concat(figures.stream(), mentions.stream());
    }

    public Stream<Figure> figures(Meaning kind) {
        return figures.stream().filter(figure -> figure.kind() == kind);
    }

    /** Each passage with its label, in lower case. */
    public Stream<String> words() {
        return passages.stream().map(Passage::words);
    }

    /** The text beside the first label that is all of this pattern, in lower case. */
    public Optional<Passage> labelled(String pattern) {
        return passages.stream()
                .filter(passage -> !passage.label().isEmpty() && !Texts.meansEmpty(passage.text()))
                .filter(passage -> passage.label().toLowerCase(Locale.ROOT).matches(pattern))
                .findFirst();
    }

    /** The sentence that a place is in, or else its line. */
    public String textAround(Place place) {
        return sentences.stream()
                .filter(sentence -> sentence.place().meets(place))
                .map(Sentence::text)
                .findFirst()
                .orElseGet(() -> document.line(place).text());
    }

    /** Whether a person can read all its sentences in half a minute. */
    public boolean isShort() {
        return sentences.stream().filter(sentence -> !sentence.harmless()).count() <= SHORT;
    }

    /** Whether it has rows under a header or labels of their own, as cells copied from a table have not. */
    public boolean holdsRows() {
        List<Figure> powers = figures(Meaning.POWER).toList();
        return listings.stream()
                        .anyMatch(listing -> listing.purpose() == TablePurpose.BANDS
                                || (listing.has(Meaning.FREQUENCY) && listing.purpose() != TablePurpose.LIMITS))
                || (powers.stream().anyMatch(power -> power.label().says(Term.POWER))
                        && powers.stream()
                                .allMatch(power -> !power.label().unit().isEmpty()
                                        || document.line(power.place()).cells().stream()
                                                        .filter(Numerals::isValue)
                                                        .count()
                                                < 3));
    }
}
