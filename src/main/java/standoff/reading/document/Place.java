package standoff.reading.document;

import static java.util.Comparator.comparingInt;

import java.util.Comparator;

/**
 * Where something stands in a document, by position from 0.
 *
 * @param column −1 for the whole line
 * @param to the end of the characters meant, or −1 for the whole cell
 */
public record Place(int part, int line, int column, int from, int to) {
    public static final Comparator<Place> IN_ORDER = comparingInt(Place::part)
            .thenComparingInt(Place::line)
            .thenComparingInt(Place::column)
            .thenComparingInt(Place::from);

    public static Place ofLine(int part, int line) {
        return new Place(part, line, -1, 0, -1);
    }

    public Place inColumn(int value) {
        return new Place(part, line, value, 0, -1);
    }

    public Place between(int start, int end) {
        return new Place(part, line, column, start, end);
    }

    public boolean before(Place other) {
        return IN_ORDER.compare(this, other) < 0;
    }

    /** Whether the two have any text in common. */
    public boolean meets(Place other) {
        boolean characters = to < 0 || other.to < 0 || (from < other.to && other.from < to);
        boolean cells = column < 0 || other.column < 0 || (column == other.column && characters);
        return part == other.part && line == other.line && cells;
    }

    public Place wholeLine() {
        return ofLine(part, line);
    }
}
