package standoff.files.table;

import java.util.List;
import standoff.reading.document.Looks;

/**
 * One line of a sheet that is not blank, with its cells stripped.
 *
 * @param number counted from 1, as the user's editor or spreadsheet shows it
 * @deprecated use {@code standoff.reading.document.Line}
 */
@Deprecated
public record Line(int number, List<String> cells) {

    static Line of(standoff.reading.document.Line line) {
        return new Line(line.number(), line.cells());
    }

    standoff.reading.document.Line plain() {
        return new standoff.reading.document.Line(number, cells, Looks.PLAIN);
    }

    /** Empty past the end of the line. */
    public String cell(int column) {
        return plain().cell(column);
    }

    public String text() {
        return plain().text();
    }
}
