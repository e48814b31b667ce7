package standoff.reading.resolve;

import static java.util.Comparator.comparingDouble;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;
import static standoff.units.Lists.preferring;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Emission;
import standoff.assessment.RowResult;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Topic;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Question;
import standoff.reading.choices.Question.Option;
import standoff.reading.facts.Entry;
import standoff.reading.facts.columns.OpenPoint;
import standoff.reading.facts.columns.ReadColumn;
import standoff.reading.facts.columns.RowMaker;
import standoff.reading.facts.columns.Table;
import standoff.rules.Exposure;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.Decibels;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;

/**
 * Settles what a table's words leave open. Every way of answering is worked out: if only one gives the printed results it is
 * taken, and ways that give the same exposure need no question.
 */
final class ColumnChoice {
    private static final int MOST_WAYS = 200;
    private static final int MOST_ANSWERS = 7;
    /** How many slight doubts may be answered the unusual way at once. */
    private static final int MOST_UNUSUAL = 2;

    private static final int SAMPLE = 30;

    private record Answer(OpenPoint point, Option option) {
        Table applied(Table table) {
            return table.under(option.choose().apply(table.choices));
        }
    }

    /** One way of answering, with the first rows as it reads them. */
    private record Way(Table table, List<Answer> answers, List<Optional<Exposure>> exposures, boolean reproduces) {
        int unread() {
            return Collections.frequency(exposures, Optional.empty());
        }

        double strength() {
            return exposures.stream()
                    .flatMap(Optional::stream)
                    .mapToDouble(Way::strength)
                    .sum();
        }

        private static double strength(Exposure row) {
            return (Double.isNaN(row.eirpMw()) ? row.powerMw() : row.eirpMw())
                    / Math.pow(Math.max(row.distanceCm(), 0.1), 2);
        }

        boolean has(Answer answer) {
            return answers.stream().anyMatch(own -> own.option.argument().equals(answer.option.argument()));
        }

        boolean like(Way other) {
            return IntStream.range(0, exposures.size()).allMatch(i -> alike(exposures.get(i), other.exposures.get(i)));
        }
    }

    private final Conditions conditions;
    private final List<Cell> distances;
    private final ReadingLog log;
    private boolean inferred;

    /** {@code distances} are all those that the document mentions, any of which its results may be at. */
    ColumnChoice(Conditions conditions, List<Cell> distances, ReadingLog log) {
        this.conditions = conditions;
        this.distances = distances;
        this.log = log;
    }

    ResolvedTable settle(Table given) {
        Table table = withThresholds(given);
        List<Way> ways = table.openPoints().isEmpty() ? List.of() : ways(table);
        table = choose(ways, table);
        log.guessed |= inferred;
        boolean open = inferred;
        for (OpenPoint point : table.openPoints()) {
            if (point.kind != OpenPoint.Kind.SLIGHT) {
                log.ask(point.question());
                open = true;
            } else if (ways.stream().noneMatch(Way::reproduces)) {
                doubt(point, table);
                open |= !point.column.explained();
            }
        }
        return new ResolvedTable(table, conditions, given.keysUsed(), !open);
    }

    private List<ReadRow> firstRows(Table table) {
        ResolvedTable tried = new ResolvedTable(table, conditions, Set.of(), false);
        RowMaker maker = new RowMaker(table, true, true);
        Stream<Entry> entries = table.entries().stream().limit(SAMPLE);
        return entries.map(entry -> Settings.supplied(new ReadRow(tried, entry, maker.read(entry)), log.keys))
                .toList();
    }

    /** A later column of powers whose every figure is some exemption's threshold holds no power of the device. */
    private Table withThresholds(Table given) {
        List<ReadColumn> powers = those(given.own(), column -> column.kind() == Meaning.POWER && !column.ownResult());
        List<ReadRow> rows = powers.size() < 2 ? List.of() : firstRows(given);
        Table table = given;
        for (ReadColumn column : powers.stream().skip(1).toList()) {
            if (!given.keysUsed().contains(column.key())
                    && rows.stream().allMatch(row -> PrintedResult.isThreshold(row, column))) {
                log.guessed = true;
                table = table.under(table.choices.withColumn(column.key(), ColumnUse.of(Meaning.PRINTED_THRESHOLD)));
            }
        }
        return table;
    }

    /** The usual ways, or if only unusual ones give the printed results, those. None if there are too many to try. */
    private List<Way> ways(Table table) {
        List<Way> usual = new ArrayList<>();
        if (!explore(table, List.of(), 0, usual)) {
            return List.of();
        }
        boolean unexplained = usual.stream().noneMatch(Way::reproduces)
                && table.columns.stream().anyMatch(column -> column.kind().printed() || column.header.radiated());
        for (int unusual = 1; unusual <= MOST_UNUSUAL && unexplained; unusual++) {
            List<Way> others = new ArrayList<>();
            if (explore(table, List.of(), unusual, others) && others.stream().anyMatch(Way::reproduces)) {
                return others;
            }
        }
        return usual;
    }

    /** Adds the ways with this many unusual answers still to give, and says whether that was all of them. */
    private boolean explore(Table table, List<Answer> answers, int unusual, List<Way> ways) {
        if (ways.size() >= MOST_WAYS || answers.size() > MOST_ANSWERS) {
            return false;
        }
        Optional<OpenPoint> needed = first(table.openPoints(), point -> point.kind != OpenPoint.Kind.SLIGHT);
        if (needed.isEmpty() && unusual == 0) {
            return ways.add(way(table, answers));
        }
        int left = needed.isEmpty() ? unusual - 1 : unusual;
        return needed.map(List::of).orElse(table.openPoints()).stream()
                .flatMap(ColumnChoice::answers)
                .allMatch(next -> explore(next.applied(table), concat(answers, List.of(next)), left, ways));
    }

    private static Stream<Answer> answers(OpenPoint point) {
        return point.otherAnswers().stream().map(option -> new Answer(point, option));
    }

    private Way way(Table table, List<Answer> answers) {
        List<ReadRow> rows = firstRows(table);
        Predicate<Cell> at = distance ->
                reproduce(rows.stream().map(row -> row.with(Column.DISTANCE, distance, row.origin(Column.DISTANCE))));
        boolean reproduces = reproduce(rows.stream())
                || (rows.stream().noneMatch(row -> row.owns(Column.DISTANCE))
                        && distances.stream().anyMatch(at));
        Stream<Optional<Exposure>> exposures =
                rows.stream().map(row -> row.emission().map(Emission::exposure));
        return new Way(table, answers, exposures.toList(), reproduces);
    }

    private static boolean reproduce(Stream<ReadRow> rows) {
        return ResolvedTable.mostOf(rows.flatMap(
                        row -> row.reproducesInFull().map(gives -> gives && !atTheLimit(row)).stream())
                .toList());
    }

    /** A density that equals a limit shows that its distance was worked out from that limit, and is no separation. */
    private static boolean atTheLimit(ReadRow row) {
        Emission emission = row.emission().orElseThrow();
        Predicate<RuleSet> reached =
                rules -> Math.abs(RowResult.of(emission, rules).ratio() - 1) < 0.03;
        return emission.row().distance() != null
                && emission.exposure().distanceCm() % 5 != 0
                && RuleSets.ALL.stream().anyMatch(reached);
    }

    /** With the answers that need not be asked for. */
    private Table choose(List<Way> all, Table given) {
        // A way in which fewer rows can be read, as "8±1" cannot in milliwatts, is none.
        int fewest = all.stream().mapToInt(Way::unread).min().orElse(0);
        List<Way> readable = those(all, way -> fewest > 0 || way.unread() < way.exposures.size());
        List<Way> right = those(readable, way -> way.reproduces && way.unread() == fewest);
        List<Way> ways = right.isEmpty() ? readable : right;
        if (ways.isEmpty() || ways.get(0).answers.isEmpty()) {
            return given;
        }
        Way strongest = Collections.max(ways, comparingDouble(Way::strength));
        boolean known = strongest.answers.stream()
                .map(Answer::point)
                .allMatch(point -> point.column.known()
                        && point.kind != OpenPoint.Kind.SLIGHT
                        && point.otherAnswers().size() > 1);
        if (known && given.entries().size() <= SAMPLE && alike(readable)) {
            return strongest.table;
        }
        if (!right.isEmpty() && alike(right)) {
            strongest.answers.forEach(this::confirm);
            strongest.answers.forEach(answer -> doubtTurns(answer, given));
            return strongest.table;
        }
        Predicate<Answer> disputed =
                answer -> right.isEmpty() || !right.stream().allMatch(way -> way.has(answer));
        Stream<Answer> open = ways.stream().flatMap(way -> way.answers.stream()).filter(disputed);
        if (!log.mayBePlain() && open.allMatch(answer -> answer.point.kind == OpenPoint.Kind.RIVALS)) {
            mostHarmful(
                    preferring(strongest.answers, disputed).get(0),
                    Collections.min(ways, comparingDouble(Way::strength)));
            return strongest.table;
        }
        Table table = given;
        for (Answer answer : those(strongest.answers, disputed.negate())) {
            confirm(answer);
            table = answer.applied(table);
        }
        return table;
    }

    private void confirm(Answer answer) {
        inferred = true;
        String why = " Only " + Texts.quoted(answer.option.label()) + " gives the printed results, so that was taken.";
        log.note("confirmed-by-results", answer.point.question().text() + why);
    }

    /** A result for each antenna fits antennas that take turns, and does not show that they do. */
    private void doubtTurns(Answer answer, Table table) {
        Question question = answer.point.question();
        Option together = question.options().get(0);
        List<ReadColumn> ofOneAntenna =
                table.where(column -> column.header.subject().ofOneAntenna());
        if (answer.point.kind == OpenPoint.Kind.RIVALS
                && !answer.option.equals(together)
                && answer.point.column.kind() == Meaning.POWER
                && answer.point.column.header.subject().ofOneAntenna()
                && ofOneAntenna.stream().anyMatch(column -> column.kind().printed())) {
            String text = "The table gives a result for each antenna, and their powers were not added up.";
            log.doubt(log.trying(Topic.TOGETHER, text, answer.point.column.place(), together)
                    .asking(question));
        }
    }

    /** Two values are a question only if their verdicts differ. */
    private void mostHarmful(Answer answer, Way mildest) {
        inferred = true;
        Question question = answer.point.question();
        ReadColumn column = answer.point.column;
        String text = question.text() + " The answer with the most exposure, " + Texts.quoted(answer.option.label())
                + ", was taken.";
        List<Option> others = mildest.answers.stream().map(Answer::option).toList();
        log.note("open-figure", text);
        log.doubt(log.trying(column.topic(), text, column.place(), Option.all("Use the mildest", others))
                .asking(question));
    }

    /** An unread column is shown, with the answer that gives the most exposure. Any other slight doubt is only tried. */
    private void doubt(OpenPoint point, Table table) {
        ToDoubleFunction<Option> strength = option ->
                way(table.under(option.choose().apply(log.choices)), List.of()).strength();
        Option worst = Collections.max(point.otherAnswers(), comparingDouble(strength));
        ReadColumn column = point.column;
        // The sample may hold none of the rows that it changes.
        boolean harmful = table.entries().size() > SAMPLE
                || !(strength.applyAsDouble(worst) <= way(table, List.of()).strength());
        String text = column.explained() ? "" : UnreadColumns.describe(table, column);
        Doubt doubt = log.trying(column.topic(), text, column.place(), worst);
        if (harmful && column.kind().input()) {
            log.doubt(doubt.asking(point.question()));
        } else if (!column.explained()) {
            log.doubt(doubt);
        }
    }

    private static boolean alike(List<Way> some) {
        Way first = some.get(0);
        return first.unread() < first.exposures.size() && some.stream().allMatch(first::like);
    }

    private static boolean alike(Optional<Exposure> first, Optional<Exposure> second) {
        return (first.isPresent() && second.isPresent()) ? alike(first.get(), second.get()) : first.equals(second);
    }

    private static boolean alike(Exposure one, Exposure other) {
        return near(one.eirpMw(), other.eirpMw())
                && near(one.powerMw(), other.powerMw())
                && one.distanceCm() == other.distanceCm()
                && one.frequency().lowMhz() == other.frequency().lowMhz()
                && one.frequency().highMhz() == other.frequency().highMhz();
    }

    private static boolean near(double one, double other) {
        return Double.isNaN(one)
                ? Double.isNaN(other)
                : Math.abs(Decibels.ofFactor(one / other)) < Decibels.PRINTED_STEP;
    }
}
