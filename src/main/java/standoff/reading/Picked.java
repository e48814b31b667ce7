package standoff.reading;

import static standoff.units.Lists.first;

import java.util.Optional;
import java.util.regex.Pattern;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Listing;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** A figure that the user points at, with the unit that its header or its label gives it. */
public record Picked(Place place, String text) {
    private static final Pattern FIGURE = Pattern.compile(
            "[-−+]?\\d+(?:[.,]\\d+)?(?: ?(?:[kMG]Hz)? ?[-–~] ?\\d+(?:[.,]\\d+)?)?(?: ?± ?\\d+(?:[.,]\\d+)?)?(?: ?(?:dB[a-zA-Z]?|[mµ]?W|[kMG]Hz|[cm]?m|%)(?![a-zA-Z/]))?");

    /** The figure at a character or in a cell, if there is one. */
    public static Optional<Picked> at(Reading reading, Place point) {
        for (Listing listing : reading.facts().listings()) {
            for (Entry entry : listing.entries()) {
                for (int column = 0; column < listing.width() && entry.place().part() == point.part(); column++) {
                    Header header = listing.header(column);
                    String cell = Cells.bare(entry.cell(column));
                    if (entry.place(column).meets(point) && Numerals.isValue(cell)) {
                        String unit = Numerals.isBare(cell) && !header.foreign() ? " " + header.unit() : "";
                        return Optional.of(new Picked(entry.place(column), withForm((cell + unit).strip(), header)));
                    }
                }
            }
        }
        Optional<Picked> stated = first(
                        reading.facts().figures(), each -> each.place().meets(point))
                .map(figure -> new Picked(figure.place(), withForm(figure.value(), figure.label())));
        return stated.or(() -> FIGURE.matcher(reading.document().line(point).cell(point.column()))
                .results()
                .map(found -> new Picked(point.between(found.start(), found.end()), found.group()))
                .filter(picked -> picked.place.meets(point))
                .findFirst());
    }

    private static String withForm(String text, Header header) {
        boolean radiated = header.kind() == Meaning.POWER && header.radiated() && text.matches(".*(?:dBm|W)");
        return radiated ? text + " " + header.form() : text;
    }
}
