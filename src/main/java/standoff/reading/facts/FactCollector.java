package standoff.reading.facts;

import java.util.ArrayList;
import java.util.List;
import standoff.files.FileProblem;
import standoff.reading.document.Place;

/** What has been found so far. */
final class FactCollector {
    private static final int MOST_FIGURES = 50_000;

    final List<Listing> listings = new ArrayList<>();
    final List<Figure> figures = new ArrayList<>();
    final List<Passage> passages = new ArrayList<>();
    final List<SetAside> asides = new ArrayList<>();
    final String source;

    FactCollector(String source) {
        this.source = source;
    }

    void add(Figure fact) {
        if (figures.size() == MOST_FIGURES) {
            throw new FileProblem(source + " has over 50,000 figures outside its tables. " + Facts.HOW_TO_HEAD);
        }
        figures.add(fact);
    }

    void aside(Place place, String reason) {
        asides.add(new SetAside(place, reason));
    }
}
