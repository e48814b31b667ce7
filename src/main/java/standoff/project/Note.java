package standoff.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something that an import assumed or left undone. It stays with the project, as a finding, for as long as it is true.
 *
 * @param rows the ids of the rows that it is about; none if it is about the project as a whole
 * @param column the input that was assumed in those rows, if that is what it is about
 */
public record Note(
        String code,
        String message,
        List<Integer> rows,
        @Nullable Column column) {
    /** The code of the note that rows with no radio named were taken as one radio. */
    public static final String ONE_RADIO = "no-radio-column";

    public Note {
        rows = List.copyOf(rows);
    }

    public Note(String code, String message) {
        this(code, message, List.of(), null);
    }

    public Note about(List<Integer> ids) {
        return new Note(code, message, ids, column);
    }

    /** The notes that outlive an edit: a row that is deleted, or whose assumed cell is changed, leaves its note. */
    static List<Note> following(List<Note> notes, List<Row> before, List<Row> after) {
        if (notes.isEmpty()) {
            return notes;
        }
        Map<Integer, Row> changed = new HashMap<>();
        for (int i = 0; i < before.size(); i++) {
            if (i >= after.size() || !before.get(i).equals(after.get(i))) {
                changed.put(before.get(i).id(), before.get(i));
            }
        }
        Map<Integer, Row> now = new HashMap<>();
        after.stream().filter(row -> changed.containsKey(row.id())).forEach(row -> now.put(row.id(), row));
        boolean allGone = !before.isEmpty() && changed.size() == before.size() && now.isEmpty();
        List<Note> kept = new ArrayList<>();
        for (Note note : notes) {
            List<Integer> ids = note.rows.stream()
                    .filter(id -> note.survives(changed.get(id), now.get(id)))
                    .toList();
            if (note.rows.isEmpty() ? !allGone : !ids.isEmpty()) {
                kept.add(ids.size() == note.rows.size() ? note : note.about(ids));
            }
        }
        return kept;
    }

    private boolean survives(@Nullable Row was, @Nullable Row now) {
        return was == null
                || (now != null && (column == null || was.cell(column).equals(now.cell(column))));
    }

    /** Whether it is true of this device, which may be a scenario of the one that was imported. */
    public boolean holdsFor(Device device) {
        if (!code.equals(ONE_RADIO)) {
            return true;
        }
        Set<Integer> ids = new HashSet<>(rows);
        List<Row> meant = device.rows().stream()
                .filter(row -> ids.isEmpty() || ids.contains(row.id()))
                .toList();
        return meant.size() > 1
                && meant.stream()
                        .allMatch(row -> row.radio().equals(meant.get(0).radio()));
    }
}
