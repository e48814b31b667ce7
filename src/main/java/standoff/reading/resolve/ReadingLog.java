package standoff.reading.resolve;

import static java.util.stream.Collectors.joining;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Note;
import standoff.project.Row;
import standoff.project.Topic;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.choices.Question.Option;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.facts.DeviceFacts;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Sentence;
import standoff.reading.facts.SetAside;
import standoff.reading.facts.TogetherTable;
import standoff.units.Texts;

/** What a reading has to say for itself, as it is being made. */
final class ReadingLog {
    private static final int MOST_OF_A_KIND = 20;
    private static final int MOST_QUESTIONS = 50;

    /** A note about some of the rows, which get their ids last of all; about every row if it names none. */
    private record Pending(
            String code,
            String message,
            List<Entry> rows,
            @Nullable Column column) {}

    final DeviceFacts about;
    final Facts facts;
    final Document document;
    final boolean ownExport;
    final Choices choices;
    final ChoiceKeys keys;
    final Map<String, Question> questions = new LinkedHashMap<>();
    final List<Doubt> doubts = new ArrayList<>();
    final List<SetAside> asides = new ArrayList<>();
    /** The places of the figures that are inputs. */
    final Set<Place> used = new HashSet<>();

    private final Map<String, Pending> notes = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    /** The keys that the user has decided, and that nothing has asked about. */
    final Set<String> unknownKeys;

    private final Set<String> offered = new HashSet<>();
    /** Something was inferred and not read, which a plain table never needs. */
    boolean guessed;

    ReadingLog(DeviceFacts about, Choices choices) {
        this.about = about;
        this.facts = about.facts;
        this.document = facts.document();
        this.ownExport = about.ownExport;
        this.choices = choices;
        this.keys = new ChoiceKeys(facts);
        this.unknownKeys = new LinkedHashSet<>(choices.decided().keySet());
    }

    /** What the user has decided about this key; empty if nothing. */
    Optional<Boolean> decision(String key) {
        unknownKeys.remove(key);
        return Optional.ofNullable(choices.decided().get(key));
    }

    boolean leavesOut(String key) {
        return !decision(key).orElse(true);
    }

    /** Whether nothing beside its tables keeps the document from being a plain table. */
    boolean mayBePlain() {
        boolean may = document.transparent() && !ownExport && !about.sarReport;
        return may && facts.sentences().stream().allMatch(Sentence::harmless);
    }

    void ask(Question question) {
        if (questions.size() < MOST_QUESTIONS) {
            questions.putIfAbsent(question.text(), question);
        }
    }

    /** A doubt that is tried by reading the document again with this answer. */
    Doubt trying(Topic topic, String text, @Nullable Place place, Option answer) {
        Supplier<Device> trial = () -> new Resolution(about, answer.choose().apply(choices)).device;
        return new Doubt(topic, text, place, answer, trial, null, Doubt.UNKNOWN_DB);
    }

    /** Asks only if the other answer gives another verdict than the usual one, which the reading has. */
    void askIfItMatters(Topic topic, String text, Option usual, Option other) {
        doubt(trying(topic, "", null, other).asking(new Question(text, List.of(usual, other), false)));
    }

    void doubt(Doubt doubt) {
        doubts.add(doubt);
    }

    /** Something that cannot be tried, and that a person must see. */
    void show(Topic topic, String text, @Nullable Place place) {
        doubt(new Doubt(topic, text, place, null, null, null, Doubt.UNKNOWN_DB));
    }

    /** A note that a person must also see before confirming. */
    void warn(String code, String text, @Nullable Place place) {
        note(code, text);
        show(Topic.TRANSMITTERS, text, place);
    }

    /** Shows what the user may take by this key, and asks if the verdict turns on it. One answer settles it in every table. */
    void offer(String key, String text, @Nullable Place place, String ifItMatters) {
        if (offered.add(key)) {
            Question question = Question.takeOrLeave(key, ifItMatters);
            doubt(trying(Topic.TRANSMITTERS, text, place, question.options().get(0))
                    .asking(question));
        }
    }

    /** Says what was taken from these tables, since that can lessen exposure. Their lines are then not quoted one by one. */
    void read(List<TogetherTable> tables, String what) {
        Place place = tables.get(0).lines().get(0);
        tables.forEach(table -> used.addAll(table.lines()));
        note("stated-combinations", "The table at " + document.describe(place) + " gave " + what + ".");
        show(Topic.TOGETHER, "Of this table, only " + what + " counted.", place);
    }

    /** The first few of these sentences, each after {@code lead} and with its place, for a question. */
    String quote(String lead, List<Sentence> sentences, int most, int longest) {
        return sentences.stream()
                .limit(most)
                .map(each -> lead + '"' + Texts.shortened(Texts.label(each.text()), longest) + "\" ("
                        + document.describe(each.place()) + ").")
                .collect(joining());
    }

    /** What the document says of transmitting together. */
    String quoteOnTogether() {
        return quote(" The document says ", concat(about.totals, about.spokenOfTogether), 2, 200);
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
                .add(row.entry());
    }

    /** The notes, for a device made of these rows. */
    List<Note> notes(List<ReadRow> rows, Device device) {
        List<Integer> all = device.rows().stream().map(Row::id).toList();
        IdentityHashMap<Entry, Integer> ids = new IdentityHashMap<>();
        IntStream.range(0, notes.isEmpty() ? 0 : rows.size())
                .forEach(i -> ids.put(rows.get(i).entry(), all.get(i)));
        List<Note> made = new ArrayList<>();
        for (Pending note : notes.values()) {
            List<Integer> own = note.rows.isEmpty()
                    ? all
                    : those(note.rows, ids::containsKey).stream().map(ids::get).toList();
            if (!own.isEmpty() || all.isEmpty()) {
                made.add(new Note(note.code, note.message, own, note.column));
            }
        }
        return made;
    }

    /** The doubts that a person must see. */
    List<Doubt> shown() {
        return those(doubts, doubt -> !doubt.text().isEmpty());
    }
}
