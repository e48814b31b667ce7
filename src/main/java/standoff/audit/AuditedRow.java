package standoff.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Row;
import standoff.reading.ReadRow;
import standoff.reading.Reading;
import standoff.reading.document.Place;

/** A row's inputs, with stand-ins for those that the document lacks, and the results printed for it so far. */
final class AuditedRow {
    /** A printed result as a multiple of the right one. {@code wrongAt} is null if the difference is only rounding. */
    record Printing(
            Kind kind,
            Numeral numeral,
            double factor,
            Standard standard,
            @Nullable Place wrongAt) {}

    private static final Map<Column, List<String>> STAND_INS = Map.of(
            Column.FREQUENCY,
            List.of("2450", "700"),
            Column.GAIN,
            List.of("0", "7"),
            Column.DISTANCE,
            List.of("0.5", "2"),
            Column.POWER,
            List.of("0", "7"));

    final int position;
    final ReadRow found;
    final Row row;
    final List<Printing> printings;

    /** Whether its frequency is a whole band, within which the lab may have worked at any one. */
    final boolean wholeBand;

    private final List<Column> lacking;

    private AuditedRow(
            int position, ReadRow found, Row row, List<Column> lacking, boolean wholeBand, List<Printing> printings) {
        this.position = position;
        this.found = found;
        this.row = row;
        this.lacking = lacking;
        this.wholeBand = wholeBand;
        this.printings = printings;
    }

    /** Every printed row that has no bad cell. One that is printed again takes what it leaves out from the first. */
    static List<AuditedRow> of(Reading reading) {
        Map<ReadRow, Integer> positions = new HashMap<>();
        IntStream.range(0, reading.rows().size())
                .forEach(i -> positions.put(reading.rows().get(i), i));
        List<AuditedRow> rows = new ArrayList<>();
        for (ReadRow found : reading.printedRows()) {
            int position = requireNonNull(positions.get(requireNonNullElse(found.original(), found)));
            Row row = reading.project().baseline().rows().get(position);
            if (found.original() != null) {
                Map<Column, Cell> own = new EnumMap<>(Column.class);
                Stream.of(Column.POWER, Column.TOLERANCE, Column.MEASURED, Column.DUTY, Column.LOSS)
                        .forEach(column -> own.put(column, found.cell(column)));
                Stream.of(Column.FREQUENCY, Column.GAIN, Column.DISTANCE)
                        .filter(column -> !found.cell(column).blank())
                        .forEach(column -> own.put(column, found.cell(column)));
                row = row.with(own);
            }
            List<Column> lacking = lacking(row, reading.lacksDistance());
            int column = found.columnOf(Column.FREQUENCY);
            if (row.cells().stream().noneMatch(Cell::bad)) {
                rows.add(new AuditedRow(
                        position,
                        found,
                        standingIn(row, lacking, 0),
                        lacking,
                        !reading.ownExport() && (column < 0 || found.table().stated(column)),
                        new ArrayList<>()));
            }
        }
        return rows;
    }

    private static List<Column> lacking(Row row, boolean distance) {
        return row.complete() && !distance
                ? List.of()
                : Stream.of(Column.FREQUENCY, Column.POWER, Column.GAIN, Column.DISTANCE)
                        .filter(column -> column == Column.DISTANCE
                                ? distance && row.distance() == null
                                : row.problem(column).isPresent())
                        .toList();
    }

    private static Row standingIn(Row row, List<Column> lacking, int which) {
        Row whole = row;
        for (Column column : lacking) {
            whole = whole.with(Map.of(
                    column, column.cell(requireNonNull(STAND_INS.get(column)).get(which))));
        }
        return whole;
    }

    /** The same row as a table of results states it again, at a frequency or a distance of its own. */
    AuditedRow at(Column column, Cell cell) {
        return new AuditedRow(
                position,
                found,
                row.with(Map.of(column, cell)),
                lacking.stream().filter(each -> each != column).toList(),
                wholeBand && column != Column.FREQUENCY,
                printings);
    }

    /** The first input that the document lacks and this figure turns on. */
    Optional<Column> lacks(Function<Row, Object> figure) {
        return lacking.stream()
                .filter(column -> !figure.apply(row).equals(figure.apply(standingIn(row, List.of(column), 1))))
                .findFirst();
    }

    boolean lacks(Column column) {
        return lacking.contains(column);
    }

    /** As a message names it. */
    String title() {
        String frequency = lacks(Column.FREQUENCY) ? "" : String.valueOf(row.frequency());
        String name =
                Stream.of(row.mode(), frequency).filter(part -> !part.isEmpty()).collect(joining(", "));
        return "Row " + (position + 1) + (name.isEmpty() ? "" : " (" + name + ")");
    }
}
