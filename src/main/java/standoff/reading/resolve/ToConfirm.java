package standoff.reading.resolve;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.ModuleId;
import standoff.project.Origin;
import standoff.project.Quote;
import standoff.project.Row;
import standoff.project.Source;
import standoff.project.Topic;
import standoff.reading.choices.Question.Option;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.facts.DeviceLabels;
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
    private final ReadingLog log;
    private final Map<String, UnusedPassage> chosen = new LinkedHashMap<>();
    private int leftOut;

    private ToConfirm(Resolution resolution) {
        this.resolution = resolution;
        this.log = resolution.log;
    }

    /** By topic, with those that would worsen the verdict under these conditions first. */
    public static List<UnusedPassage> of(Resolution resolution, Conditions conditions) {
        return new ToConfirm(resolution).choose(conditions);
    }

    private List<UnusedPassage> choose(Conditions conditions) {
        List<Doubt> doubts = log.shown();
        doubts.sort(comparingDouble(Doubt::harmDb).reversed());
        Trials trials = new Trials(resolution, conditions);
        List<UnusedPassage> tried = new ArrayList<>();
        doubts.forEach(
                each -> tried.add(passage(each.topic(), each.text(), each.place(), trials.worsens(each), each.take())));
        those(tried, UnusedPassage::worsens).forEach(passage -> add(passage, MOST));
        log.document.unread().forEach(thing -> add(UnusedPassage.of(thing), MOST));
        those(log.document.notes(), note -> !note.code().equals("encoding-assumed"))
                .forEach(note -> say(note.message(), null, MOST));
        tried.forEach(passage -> add(passage, MOST));
        // A loss or a duty from outside the table lessens every result, so it is shown although it is used.
        resolution.rows.stream()
                .flatMap(row -> Stream.of(Column.LOSS, Column.DUTY)
                        .filter(input -> Harm.lessens(input, row.cell(input)))
                        .flatMap(input -> row.figure(input).stream()))
                .distinct()
                .forEach(this::quote);
        add(log.about.totals, Topic.TOGETHER, MOST);
        sentences();
        if (trials.spent()) {
            String more = "so some that are not marked may worsen the verdict.";
            say("The document has too many unused figures to try them all, " + more, null, Integer.MAX_VALUE);
        }
        if (leftOut > 0) {
            String more = Texts.count(leftOut, "more passage");
            say("Not shown: " + more + ". Look through the document.", null, Integer.MAX_VALUE);
        }
        return chosen.values().stream().sorted(comparing(UnusedPassage::topic)).toList();
    }

    private void sentences() {
        List<Sentence> all = those(
                log.facts.sentences(), each -> !log.used.contains(each.place().wholeLine()));
        if (log.facts.isShort()) {
            those(all, each -> !each.harmless() || holds(each, figure -> !log.used.contains(figure.place())))
                    .forEach(each -> add(List.of(each), each.topic().orElse(Topic.TRANSMITTERS), Integer.MAX_VALUE));
            return;
        }
        Set<Technology> covered =
                ReadRow.technologies(resolution.rows.subList(0, Math.min(1_000, resolution.rows.size())));
        Predicate<Subject> uncovered = subject -> !covered.isEmpty() && !covered.containsAll(subject.technologies());
        Predicate<Figure> input = figure -> figure.labelled() && figure.kind().input();
        List<Sentence> own = those(all, each -> !each.harmless() && each.informs() && !holds(each, input));
        those(log.facts.figures(), figure -> figure.kind().printed() && uncovered.test(figure.subject()))
                .forEach(this::quote);
        add(those(own, Sentence::sumsOverOne), Topic.TOGETHER, MOST);
        add(those(own, each -> uncovered.test(each.subject())), Topic.TRANSMITTERS, 2 * USUAL);
        List<Sentence> rest = new ArrayList<>();
        for (Sentence each : own) {
            each.topic().ifPresentOrElse(topic -> add(List.of(each), topic, 2 * USUAL), () -> rest.add(each));
        }
        Set<Sentence> beside = Set.copyOf(besideTheRows(all));
        Predicate<Sentence> likely = each -> each.speaksOfTheDevice() || beside.contains(each);
        add(those(rest, likely.and(Sentence::whole)), Topic.TRANSMITTERS, USUAL);
        // Any other may matter too, so it is counted, or quoted where that is as short.
        List<Sentence> others = those(rest, likely.negate().and(Sentence::whole));
        add(others, Topic.TRANSMITTERS, others.size() == 1 ? MOST : 0);
    }

    /** From the last two before the first row to the first two after the last. */
    private List<Sentence> besideTheRows(List<Sentence> all) {
        if (resolution.rows.isEmpty()) {
            return all;
        }
        Place first = resolution.rows.get(0).entry().place();
        Place last = resolution.rows.get(resolution.rows.size() - 1).entry().place();
        int from = Math.max(0, those(all, each -> each.place().before(first)).size() - 2);
        int to = Math.min(
                all.size(), those(all, each -> each.place().before(last)).size() + 2);
        return all.subList(from, Math.max(from, to));
    }

    private boolean holds(Sentence sentence, Predicate<Figure> test) {
        return log.facts.figures().stream().anyMatch(each -> each.place().meets(sentence.place()) && test.test(each));
    }

    private void say(String text, @Nullable Place place, int most) {
        add(passage(Topic.TRANSMITTERS, text, place, false, null), most);
    }

    private void quote(Figure figure) {
        say(log.facts.textAround(figure.place()), figure.place(), MOST);
    }

    private void add(List<Sentence> sentences, Topic topic, int most) {
        sentences.forEach(each -> add(passage(topic, each.text(), each.place(), false, null), most));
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
        String where = place == null ? "" : log.document.describe(place);
        return new UnusedPassage(topic, Texts.shortened(Texts.label(text), LONGEST), where, place, null, worsens, take);
    }

    /** What a project keeps of the reading: where each value stands, and these passages. */
    public static Source source(Resolution resolution, List<UnusedPassage> passages) {
        DeviceLabels labels = resolution.log.about.labels;
        Document document = resolution.log.document;
        Map<Integer, Source.RowOrigins> rows = new HashMap<>();
        Iterator<ReadRow> each = resolution.rows.iterator();
        for (Row row : resolution.device.rows()) {
            ReadRow read = each.next();
            Map<Column, Origin> values = new EnumMap<>(Column.class);
            for (Column column : Column.ALL) {
                Cell cell = column.isName() || row.cell(column).blank() ? null : row.cell(column);
                Place place = cell == null ? null : read.origin(column).place();
                values.compute(column, (key, none) -> origin(document, cell, place));
            }
            rows.put(row.id(), new Source.RowOrigins(values, read.reproduces()));
        }
        Origin distance = origin(document, resolution.separation.distance(), resolution.separation.place());
        List<Quote> quotes = passages.stream().map(UnusedPassage::quote).toList();
        ModuleId id = ModuleId.of(labels.details());
        return new Source(document.name(), labels.reportNumber(), id, distance, rows, Map.of(), quotes, Set.of());
    }

    private static @Nullable Origin origin(Document document, @Nullable Cell value, @Nullable Place place) {
        return value == null || place == null
                ? null
                : new Origin(value, document.describe(place), document.excerpt(place, 80));
    }
}
