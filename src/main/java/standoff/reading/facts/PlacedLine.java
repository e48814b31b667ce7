package standoff.reading.facts;

import static standoff.units.Lists.those;

import java.util.List;
import standoff.reading.document.Line;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.reading.facts.Listing.PlacedCell;
import standoff.vocabulary.Numerals;

/** A line of a document, with the part that it is in. */
record PlacedLine(Part part, Place place, Line line) {

    /** The cells that hold text of their own. */
    List<String> texts() {
        return line.texts();
    }

    String text() {
        return line.text();
    }

    int number() {
        return line.number();
    }

    /** The columns of those cells. */
    List<Integer> columns() {
        return line.filled();
    }

    String cell(int column) {
        return line.cell(column);
    }

    int width() {
        return line.cells().size();
    }

    /** How many of its own cells are figures. */
    int values() {
        return those(texts(), Numerals::isValue).size();
    }

    boolean samePart(PlacedLine other) {
        return place.part() == other.place.part();
    }

    PlacedCell placed(int column) {
        return new PlacedCell(cell(column), place.inColumn(column));
    }

    /** The line at this index and those after it in its part, up to so many. */
    static List<PlacedLine> run(List<PlacedLine> all, int index, int most) {
        PlacedLine first = all.get(index);
        return all.subList(index, index + Math.min(most, first.part.lines().size() - first.place.line()));
    }

    boolean in(Part.Kind kind) {
        return part.kind() == kind;
    }
}
