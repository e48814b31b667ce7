package standoff.ui.bands;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import standoff.assessment.Assessment;
import standoff.assessment.Finding;
import standoff.project.Column;
import standoff.project.Note;

/** What the findings say of each cell, by the id of its row, so that a mark stays with a row that moves. */
public record CellMarks(Map<Integer, Map<Column, String>> byRow) {
    static final CellMarks NONE = new CellMarks(Map.of());

    public static CellMarks of(Assessment assessment, List<Finding> findings, List<Note> notes) {
        Map<Integer, Map<Column, String>> marks = new HashMap<>();
        for (Finding finding : findings) {
            Column column = requireNonNullElse(finding.column(), Column.MODE);
            if (finding.row() >= 0 && assessment.problem(finding.row(), column).isEmpty()) {
                add(marks, assessment.device().rows().get(finding.row()).id(), column, finding.message());
            }
        }
        for (Note note : notes) {
            Column column = note.column();
            if (column != null && note.rows().size() > 1 && note.holdsFor(assessment.device())) {
                note.rows().forEach(id -> add(marks, id, column, note.message()));
            }
        }
        return new CellMarks(marks);
    }

    private static void add(Map<Integer, Map<Column, String>> marks, int id, Column column, String message) {
        marks.computeIfAbsent(id, key -> new EnumMap<>(Column.class))
                .merge(column, message, (one, other) -> one + "\n" + other);
    }

    String about(int rowId, Predicate<Column> columns) {
        Map<Column, String> row = byRow.get(rowId);
        return row == null
                ? ""
                : row.entrySet().stream()
                        .filter(each -> columns.test(each.getKey()))
                        .map(Map.Entry::getValue)
                        .collect(joining("\n"));
    }
}
