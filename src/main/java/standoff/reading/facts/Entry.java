package standoff.reading.facts;

import static standoff.units.Lists.those;

import java.util.LinkedHashSet;
import java.util.List;
import standoff.reading.document.Line;
import standoff.reading.document.Looks;
import standoff.reading.document.Place;

/**
 * One row of a {@link Listing}.
 *
 * @param position among the listing's entries
 * @param place its line
 * @param origins where each cell is, if not in that column of that line
 */
public record Entry(int position, List<String> cells, Place place, List<Place> origins, Looks looks, Section section) {

    /** Empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public Place place(int column) {
        return column < origins.size() ? origins.get(column) : place.inColumn(column);
    }

    /** As a message names the row, with the line of the cell that is meant. */
    public String describe(Line line) {
        return "Row " + (position + 1) + " (line " + line.number() + ")";
    }

    String text() {
        return String.join(" · ", new LinkedHashSet<>(those(cells, cell -> !cell.isEmpty())));
    }
}
