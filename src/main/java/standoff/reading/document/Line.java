package standoff.reading.document;

import static standoff.units.Lists.indices;
import static standoff.units.Lists.those;

import java.util.List;
import java.util.function.Predicate;
import standoff.vocabulary.Numerals;

/**
 * A line of a table that is not blank, or a paragraph as one cell. A merged cell's text is in all that it covers.
 *
 * @param kind that of its part
 * @param number counted from 1, as the user's editor or spreadsheet shows it
 */
public record Line(Place place, Part.Kind kind, int number, List<String> cells, Looks looks) {
    /** The line at this index and those after it in its part, up to so many. */
    public static List<Line> run(List<Line> all, int index, int most) {
        return all.subList(index, all.size()).stream()
                .limit(most)
                .takeWhile(all.get(index)::samePart)
                .toList();
    }

    /** Empty past the end of the line. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int width() {
        return cells.size();
    }

    /** The columns that hold text of their own. */
    public List<Integer> filled() {
        return indices(width(), i -> !cell(i).isEmpty() && !looks.spanned().contains(i));
    }

    /** The texts of the {@link #filled} columns. */
    public List<String> texts() {
        return texts(column -> true);
    }

    public List<String> texts(Predicate<Integer> columns) {
        return filled().stream().filter(columns).map(cells::get).toList();
    }

    public String text() {
        return String.join(" · ", texts());
    }

    /** How many of its own cells are figures. */
    public int values() {
        return those(texts(), Numerals::isValue).size();
    }

    public boolean samePart(Line other) {
        return place.part() == other.place.part();
    }

    public boolean in(Part.Kind other) {
        return kind == other;
    }
}
