package standoff.files.table;

import java.util.List;

/**
 * One line of a sheet that is not blank, with its cells stripped.
 *
 * @param number counted from 1, as the user's editor or spreadsheet shows it
 */
public record Line(int number, List<String> cells) {
    /** Empty past the end of the line. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The cells that are not blank. A cell merged across columns counts once. */
    List<String> filled() {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        boolean merged = filled.size() > 1
                && filled.stream().allMatch(filled.get(0)::equals)
                && !Numerals.isValue(filled.get(0));
        return merged ? filled.subList(0, 1) : filled;
    }

    public String text() {
        return String.join(" · ", filled());
    }
}
