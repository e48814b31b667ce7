package standoff.reading.facts;

import static java.util.Comparator.comparing;
import static standoff.units.Lists.concat;

import java.util.ArrayList;
import java.util.List;
import standoff.files.FileProblem;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.document.Place;

/** What has been found so far. */
final class FactCollector {
    private static final int MOST_FIGURES = 50_000;

    final List<Listing> listings = new ArrayList<>();
    final List<Figure> figures = new ArrayList<>();
    final List<Figure> mentions = new ArrayList<>();
    final List<Passage> passages = new ArrayList<>();
    final List<Sentence> sentences = new ArrayList<>();
    final List<SetAside> asides = new ArrayList<>();
    final Document document;

    FactCollector(Document document) {
        this.document = document;
    }

    void add(Figure figure) {
        if (figures.size() + mentions.size() == MOST_FIGURES) {
            throw new FileProblem(
                    document.source() + " has over 50,000 figures outside its tables. " + Facts.HOW_TO_HEAD + ".");
        }
        (figure.standing().atLeast(Figure.Standing.BORROWED) ? figures : mentions).add(figure);
    }

    List<Figure> all() {
        return concat(figures, mentions);
    }

    void aside(Place place, String reason) {
        asides.add(new SetAside(place, reason));
    }

    /** A line that is neither a row nor understood, and that a person must therefore see. */
    void unread(Line line, Section section) {
        sentences.addAll(Sentence.of(line, section, false));
    }

    Facts facts(boolean foundHeader) {
        figures.sort(comparing(Figure::place, Place.IN_ORDER));
        mentions.sort(comparing(Figure::place, Place.IN_ORDER));
        return new Facts(document, listings, figures, mentions, passages, sentences, asides, foundHeader);
    }
}
