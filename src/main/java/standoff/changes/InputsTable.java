package standoff.changes;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import standoff.project.Column;
import standoff.project.Row;
import standoff.units.Figures;

/** The table of the inputs that differ. Rows with the same change share a line. */
final class InputsTable {
    private static final int ROWS_IN_A_LINE = 20;

    private InputsTable() {}

    static TextTable of(Changes changes) {
        List<List<String>> lines = new ArrayList<>();
        changes.inputs().forEach(change -> lines.add(line(change, change.of().isEmpty() ? "The device" : change.of())));
        Map<InputChange, List<Row>> alike = new LinkedHashMap<>();
        for (Changes.OfRow row : changes.rows()) {
            ofRow(row)
                    .forEach(change -> alike.computeIfAbsent(change, key -> new ArrayList<>())
                            .add(row.row()));
        }
        alike.forEach((change, rows) -> {
            for (int first = 0; first < rows.size(); first += ROWS_IN_A_LINE) {
                lines.add(line(change, names(rows.subList(first, Math.min(rows.size(), first + ROWS_IN_A_LINE)))));
            }
        });
        return new TextTable("Inputs that differ", List.of("Input", "Of", "Old", "New", "Difference"), 4, lines);
    }

    private static List<String> line(InputChange change, String of) {
        return List.of(change.input(), of, change.old(), change.now(), change.difference());
    }

    /** Without the row's name. */
    private static Stream<InputChange> ofRow(Changes.OfRow row) {
        if (row.position() < 0) {
            return Stream.of(new InputChange("Row removed", "", stated(row.row()), Figures.NONE, ""));
        }
        return row.oldId() == 0
                ? Stream.of(new InputChange("Row added", "", Figures.NONE, stated(row.row()), ""))
                : row.inputs().stream()
                        .map(change ->
                                new InputChange(change.input(), "", change.old(), change.now(), change.difference()));
    }

    private static String stated(Row row) {
        return Stream.of(Column.FREQUENCY, Column.POWER, Column.TOLERANCE, Column.MEASURED, Column.GAIN, Column.DUTY)
                .filter(column -> !row.cell(column).blank())
                .map(column -> (column == Column.TOLERANCE ? "+" : "") + InputChange.text(row.cell(column)))
                .collect(joining(", "));
    }

    /** Each radio is named once. */
    private static String names(List<Row> rows) {
        return rows.stream().collect(groupingBy(Row::radio, LinkedHashMap::new, toList())).values().stream()
                .map(own -> Stream.concat(
                                Stream.of(own.get(0).name()),
                                own.stream().skip(1).map(Row::mode))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .collect(joining(", ")))
                .collect(joining("; "));
    }
}
