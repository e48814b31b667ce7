package standoff.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Note;
import standoff.project.Row;
import standoff.reading.choices.Picks;
import standoff.reading.choices.Question;
import standoff.reading.document.Place;
import standoff.reading.facts.SetAside;

/** What a reading has to say for itself, as it is being made. */
final class Ledger {
    private static final int MOST_OF_A_KIND = 20;

    /** A note about some of the rows, which get their ids last of all; about every row if it names none. */
    record Pending(
            String code,
            String message,
            List<ReadRow> rows,
            @Nullable Column column) {}

    final ChoiceKeys handles;
    final Picks picks;
    final Map<String, Question> questions = new LinkedHashMap<>();
    final List<Doubt> doubts = new ArrayList<>();
    final List<SetAside> asides = new ArrayList<>();
    final Set<Place> used = new HashSet<>();
    boolean lacksDistance;
    private final Map<String, Pending> notes = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Set<String> unknownKeys;

    Ledger(ChoiceKeys handles, Picks picks) {
        this.handles = handles;
        this.picks = picks;
        this.unknownKeys = new LinkedHashSet<>(picks.decided().keySet());
    }

    /** What the user has decided about this key; empty if nothing. */
    Optional<Boolean> decision(String key) {
        unknownKeys.remove(key);
        return Optional.ofNullable(picks.decided().get(key));
    }

    boolean leavesOut(String key) {
        return !decision(key).orElse(true);
    }

    Set<String> unknownKeys() {
        return unknownKeys;
    }

    void ask(Question question) {
        questions.putIfAbsent(question.text(), question);
    }

    void aside(Place place, String reason) {
        asides.add(new SetAside(place, reason));
    }

    void note(String code, String message) {
        if (!notes.containsKey(message) && counts.merge(code, 1, Integer::sum) <= MOST_OF_A_KIND) {
            notes.put(message, new Pending(code, message, List.of(), null));
        }
    }

    /** A note on one input of a row. Rows with the same message share a note. */
    void note(String code, String message, ReadRow row, Column column) {
        notes.computeIfAbsent(message, key -> new Pending(code, message, new ArrayList<>(), column))
                .rows()
                .add(row);
    }

    void doubt(Doubt doubt) {
        if (doubts.stream()
                .noneMatch(
                        other -> other.question().text().equals(doubt.question().text()))) {
            doubts.add(doubt);
            Optional.ofNullable(doubt.note()).ifPresent(note -> note(note.code(), note.message()));
        }
    }

    /** The notes, for a device made of these rows. */
    List<Note> notes(List<ReadRow> rows, Device device) {
        if (notes.isEmpty()) {
            return List.of();
        }
        List<Integer> all = device.rows().stream().map(Row::id).toList();
        Map<ReadRow, Integer> ids = new HashMap<>();
        IntStream.range(0, rows.size()).forEach(i -> ids.put(rows.get(i), all.get(i)));
        return notes.values().stream()
                .map(note -> new Note(
                        note.code,
                        note.message,
                        note.rows.isEmpty()
                                ? all
                                : note.rows.stream()
                                        .map(ids::get)
                                        .filter(Objects::nonNull)
                                        .toList(),
                        note.column))
                .filter(note -> !note.rows().isEmpty() || all.isEmpty())
                .toList();
    }
}
