package standoff.reading.resolve;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Technology;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.ModuleId;
import standoff.project.Origin;
import standoff.project.Row;
import standoff.project.Source;
import standoff.project.Topic;
import standoff.reading.choices.Question.Option;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.document.Unread;
import standoff.reading.facts.DeviceLabels;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Sentence;
import standoff.reading.facts.columns.Harm;
import standoff.units.Texts;

/** Chooses what a person is shown before confirming: all of a short document, and about ten passages of a lab's report. */
public final class ToConfirm {
    private static final int USUAL = 10;
    /** What may worsen the verdict is shown beyond the usual number, up to this. */
    private static final int MOST = 30;

    private static final int LONGEST = 400;

    private final Resolution resolution;
    private final Facts facts;
    private final Map<String, UnusedPassage> chosen = new LinkedHashMap<>();
    private int leftOut;

    private ToConfirm(Resolution resolution) {
        this.resolution = resolution;
        this.facts = resolution.log.facts;
    }

    /** By topic, with those that would worsen the verdict under these conditions first. */
    public static List<UnusedPassage> of(Resolution resolution, Conditions conditions) {
        return new ToConfirm(resolution).choose(conditions);
    }

    private List<UnusedPassage> choose(Conditions conditions) {
        List<Doubt> doubts = resolution.log.doubts.stream()
                .filter(doubt -> !doubt.text().isEmpty())
                .sorted(comparingDouble(Doubt::harmDb).reversed())
                .toList();
        Trials trials = doubts.isEmpty() ? null : new Trials(resolution, conditions);
        List<UnusedPassage> tried = doubts.stream()
                .map(doubt -> passage(
                        doubt.topic(),
                        doubt.text(),
                        doubt.place(),
                        trials != null && trials.worsens(doubt),
                        doubt.take()))
                .toList();
        tried.stream().filter(UnusedPassage::worsens).forEach(passage -> add(passage, MOST));
        for (Unread thing : facts.document().unread()) {
            add(
                    new UnusedPassage(Topic.TRANSMITTERS, thing.what(), thing.where(), null, thing.box(), false, null),
                    MOST);
        }
        facts.document().notes().stream()
                .filter(note -> !note.code().equals("encoding-assumed"))
                .forEach(note -> say(note.message(), MOST));
        tried.forEach(passage -> add(passage, MOST));
        lessening().forEach(this::quote);
        resolution.log.about.totals().forEach(total -> add(total, Topic.TOGETHER, MOST));
        sentences();
        if (trials != null && trials.spent()) {
            say(
                    "The document has too many unused figures to try them all, so some that are not marked may worsen the verdict.",
                    Integer.MAX_VALUE);
        }
        if (leftOut > 0) {
            say(
                    "Not shown: " + Texts.count(leftOut, "more passage")
                            + " on these topics. Look through the document.",
                    Integer.MAX_VALUE);
        }
        return chosen.values().stream().sorted(comparing(UnusedPassage::topic)).toList();
    }

    /** A loss or a duty from outside the table lessens every result, so where it stands is shown although it is used. */
    private Stream<Place> lessening() {
        return resolution.rows.stream()
                .flatMap(row -> Stream.of(Column.LOSS, Column.DUTY)
                        .flatMap(input ->
                                row.figure(input).filter(any -> Harm.lessens(input, row.cell(input))).stream()))
                .map(Figure::place)
                .distinct();
    }

    private void sentences() {
        Set<Technology> covered = resolution.rows.stream()
                .limit(1_000)
                .flatMap(row -> row.technologies().stream())
                .collect(toSet());
        List<Sentence> all = facts.sentences().stream()
                .filter(sentence ->
                        !resolution.log.used.contains(sentence.place().wholeLine()))
                .toList();
        if (facts.isShort()) {
            all.stream()
                    .filter(sentence -> !sentence.harmless()
                            || figures(sentence).anyMatch(figure -> !resolution.log.used.contains(figure.place())))
                    .forEach(sentence -> add(sentence, sentence.topic().orElse(Topic.TRANSMITTERS), Integer.MAX_VALUE));
            return;
        }
        List<Sentence> own = all.stream()
                .filter(sentence -> !sentence.harmless() && sentence.informs())
                .filter(sentence -> figures(sentence)
                        .noneMatch(figure -> figure.labelled() && figure.kind().input()))
                .toList();
        facts.figures().stream()
                .filter(figure -> figure.kind().printed()
                        && !covered.isEmpty()
                        && !covered.containsAll(figure.subject().technologies()))
                .forEach(figure -> quote(figure.place()));
        own.stream().filter(Sentence::sumsOverOne).forEach(sentence -> add(sentence, Topic.TOGETHER, MOST));
        own.stream()
                .filter(sentence -> !covered.isEmpty()
                        && !covered.containsAll(sentence.subject().technologies()))
                .forEach(sentence -> add(sentence, Topic.TRANSMITTERS, 2 * USUAL));
        own.forEach(sentence -> sentence.topic().ifPresent(topic -> add(sentence, topic, 2 * USUAL)));
        own.stream()
                .filter(Sentence::speaksOfTheDevice)
                .takeWhile(any -> chosen.size() < USUAL)
                .forEach(sentence -> add(sentence, Topic.TRANSMITTERS, USUAL));
    }

    private Stream<Figure> figures(Sentence sentence) {
        return facts.figures().stream().filter(figure -> figure.place().meets(sentence.place()));
    }

    private void say(String text, int most) {
        add(passage(Topic.TRANSMITTERS, text, null, false, null), most);
    }

    private void quote(Place figure) {
        add(passage(Topic.TRANSMITTERS, facts.textAround(figure), figure, false, null), MOST);
    }

    private void add(Sentence sentence, Topic topic, int most) {
        add(passage(topic, sentence.text(), sentence.place(), false, null), most);
    }

    private void add(UnusedPassage passage, int most) {
        String key = passage.place() == null ? passage.text() + passage.where() : passage.text();
        if (chosen.size() < most) {
            chosen.putIfAbsent(key, passage);
        } else if (!chosen.containsKey(key)) {
            leftOut++;
        }
    }

    private UnusedPassage passage(
            Topic topic, String text, @Nullable Place place, boolean worsens, @Nullable Option take) {
        return new UnusedPassage(
                topic,
                Texts.shortened(Texts.label(text), LONGEST),
                place == null ? "" : facts.document().describe(place),
                place,
                null,
                worsens,
                take);
    }

    /** What a project keeps of the reading: where each value stands, and these passages. */
    public static Source source(Resolution resolution, String name, List<UnusedPassage> passages) {
        DeviceLabels labels = resolution.log.about.labels();
        Document document = resolution.log.document;
        Map<Integer, Source.RowOrigins> rows = new HashMap<>();
        for (int i = 0; i < resolution.rows.size(); i++) {
            ReadRow read = resolution.rows.get(i);
            Row row = resolution.device.rows().get(i);
            Map<Column, Origin> values = new EnumMap<>(Column.class);
            for (Column column : Column.ALL) {
                Place place = column.isName() || row.cell(column).blank()
                        ? null
                        : read.origin(column).place();
                if (place != null) {
                    values.put(column, origin(document, row.cell(column), place));
                }
            }
            rows.put(row.id(), new Source.RowOrigins(values, read.reproduces()));
        }
        Separation separation = resolution.separation;
        return new Source(
                name,
                labels.reportNumber(),
                ModuleId.of(labels.details()),
                separation.place() == null
                        ? null
                        : origin(document, requireNonNull(separation.distance()), separation.place()),
                rows,
                Map.of(),
                passages.stream().map(UnusedPassage::quote).toList(),
                Set.of());
    }

    private static Origin origin(Document document, Cell value, Place place) {
        return new Origin(value, document.describe(place), Texts.shortened(Texts.label(document.text(place)), 80));
    }
}
