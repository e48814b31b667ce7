package standoff.host;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.project.Row;

/**
 * What a revised table says of one row.
 *
 * @param row its name and its frequency
 * @param detail the values that change, or those that it has
 */
public record RowChange(Status status, String row, String detail) {
    /** In the order in which they are listed. */
    public enum Status {
        CHANGED,
        ADDED,
        MISSING
    }

    static Optional<RowChange> between(Row was, Row now) {
        List<String> changes = Column.ALL.stream()
                .filter(column ->
                        !was.cell(column).textWithUnit().equals(now.cell(column).textWithUnit()))
                .map(column -> column.title() + " " + text(was.cell(column)) + " → " + text(now.cell(column)))
                .toList();
        return changes.isEmpty()
                ? Optional.empty()
                : Optional.of(new RowChange(Status.CHANGED, name(was), String.join("; ", changes)));
    }

    static RowChange of(Status status, Row row) {
        return new RowChange(
                status,
                name(row),
                String.join(
                        "; ",
                        Stream.of(Column.POWER, Column.MEASURED, Column.GAIN)
                                .filter(column -> !row.cell(column).blank())
                                .map(column -> column.title() + " " + text(row.cell(column)))
                                .toList()));
    }

    private static String name(Row row) {
        return row.name() + ", " + text(row.cell(Column.FREQUENCY));
    }

    private static String text(Cell cell) {
        return cell.blank() ? "blank" : cell.textWithUnit();
    }

    @Override
    public String toString() {
        return status.name().charAt(0) + Keys.of(status).substring(1) + ": " + row + ". " + detail;
    }
}
