package standoff.reading.resolve;

import java.util.HashMap;
import java.util.Map;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Listing;
import standoff.units.Texts;

/** The keys by which the user names a document's tables, rows and figures, such as {@code table 2, row 3}. */
public final class ChoiceKeys {
    private final Map<Listing, String> tables = new HashMap<>();
    private final Map<Place, Integer> figures = new HashMap<>();

    ChoiceKeys(Facts facts) {
        Map<Integer, Integer> perPart = new HashMap<>();
        facts.listings().forEach(listing -> perPart.merge(listing.place().part(), 1, Integer::sum));
        for (Listing listing : facts.listings()) {
            Place place = listing.place();
            Part part = facts.document().part(place);
            String line = "line " + facts.document().line(place).number();
            String inText = part.kind().tabular() || part.where().isEmpty()
                    ? line
                    : part.where() + ", part " + (place.part() + 1);
            String named = part.name() + (perPart.getOrDefault(place.part(), 0) == 1 ? "" : ", " + line);
            tables.put(
                    listing, Texts.folded(part.where().isEmpty() || part.name().isEmpty() ? inText : named));
        }
        facts.allFigures().stream()
                .map(Figure::place)
                .sorted(Place.IN_ORDER)
                .forEach(place -> figures.putIfAbsent(place, figures.size() + 1));
    }

    /** The key that, when taken, adds a blank row for the user to fill. */
    public static String addedRow(int number) {
        return "added row " + number;
    }

    void name(Listing listing, String key) {
        tables.put(listing, key);
    }

    /** A list of labels and values is known by its first figure. */
    public String of(Listing listing) {
        String key = tables.get(listing);
        return key != null ? key : "list " + figures.getOrDefault(listing.place(), 0);
    }

    public String of(Listing listing, Entry entry) {
        return of(listing) + ", row " + (entry.position() + 1);
    }

    public String of(Figure fact) {
        return "figure " + figures.getOrDefault(fact.place(), 0);
    }
}
