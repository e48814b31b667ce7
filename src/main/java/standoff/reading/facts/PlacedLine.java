package standoff.reading.facts;

import java.util.List;
import standoff.reading.document.Line;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.vocabulary.Numerals;

/** A line of a document, with the part that it is in. */
record PlacedLine(Part part, Place place, Line line) {

    /** The cells that hold text of their own. */
    List<String> filled() {
        return line.texts();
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

    int values() {
        int count = 0;
        for (int column = 0; column < line.cells().size(); column++) {
            count += Numerals.isValue(line.cell(column))
                            && !line.looks().spanned().contains(column)
                    ? 1
                    : 0;
        }
        return count;
    }

    boolean samePart(PlacedLine other) {
        return place.part() == other.place.part();
    }
}
