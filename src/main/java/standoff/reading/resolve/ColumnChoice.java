package standoff.reading.resolve;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Emission;
import standoff.assessment.RowResult;
import standoff.files.ResultsCsv;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Topic;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Question;
import standoff.reading.document.Place;
import standoff.reading.facts.columns.ColumnRoles;
import standoff.reading.facts.columns.OpenPoint;
import standoff.reading.facts.columns.Roles;
import standoff.reading.facts.columns.RowMaker;
import standoff.reading.facts.columns.Table;
import standoff.rules.Exposure;
import standoff.rules.RuleSets;
import standoff.units.Decibels;
import standoff.units.DecimalMark;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;

/**
 * Settles what a table's words leave open. Every way of answering is worked out: if only one gives the printed results
 * it is taken, and ways that give the same exposure need no question.
 */
final class ColumnChoice {
    private static final int MOST_WAYS = 200;
    private static final int MOST_ANSWERS = 7;
    /** How many slight doubts may be answered the unusual way at once. */
    private static final int MOST_UNUSUAL = 2;

    private static final int SAMPLE = 30;

    private record Answer(OpenPoint point, Question.Option option) {}

    /** One way of answering, with the first rows as it reads them. */
    private record Way(Choices choices, List<Answer> answers, List<Optional<Exposure>> exposures, boolean reproduces) {
        long unread() {
            return exposures.stream().filter(Optional::isEmpty).count();
        }

        double strength() {
            return exposures.stream()
                    .flatMap(Optional::stream)
                    .mapToDouble(each -> (Double.isNaN(each.eirpMw()) ? each.powerMw() : each.eirpMw())
                            / Math.pow(Math.max(each.distanceCm(), 0.1), 2))
                    .sum();
        }
    }

    private final Table table;
    private final DecimalMark mark;
    private final Conditions conditions;
    private final List<Cell> distances;
    private final ReadingLog log;
    private boolean inferred;

    /** {@code distances} are all those that the document mentions, any of which its results may be at. */
    ColumnChoice(Table table, DecimalMark mark, Conditions conditions, List<Cell> distances, ReadingLog log) {
        this.table = table;
        this.mark = mark;
        this.conditions = conditions;
        this.distances = distances;
        this.log = log;
    }

    ResolvedTable settle(Choices given) {
        Roles first = ColumnRoles.of(table, given);
        Choices choices = withThresholds(first, given);
        Roles roles = choices.equals(given) ? first : ColumnRoles.of(table, choices);
        boolean reproduces = false;
        if (!roles.openPoints().isEmpty()) {
            List<Way> ways = ways(choices);
            reproduces = ways.stream().anyMatch(Way::reproduces);
            choices = choose(ways, choices);
            roles = ColumnRoles.of(table, choices);
        }
        boolean open = false;
        for (OpenPoint point : roles.openPoints()) {
            if (point.kind() != OpenPoint.Kind.SLIGHT) {
                log.ask(point.question());
                open = true;
            } else if (!reproduces) {
                doubt(point, roles);
                open |= !roles.explained().contains(point.column());
            }
        }
        return resolved(roles, choices, first.keysUsed(), !open && !inferred);
    }

    private ResolvedTable resolved(Roles roles, Choices choices, Set<String> keysUsed, boolean understood) {
        return new ResolvedTable(
                table, roles.uses(), choices, mark, conditions, roles.explained(), keysUsed, understood);
    }

    private void infer() {
        inferred = true;
        log.guess();
    }

    /** A later column of powers whose every figure is some exemption's threshold holds no power of the device. */
    private Choices withThresholds(Roles roles, Choices given) {
        List<Integer> all = table.listing()
                .columns(header -> header.kind() == Meaning.POWER && !ResultsCsv.isResult(header.text()));
        List<Integer> powers = all.stream().skip(1).toList();
        List<Optional<Exposure>> rows = powers.isEmpty() ? List.of() : way(roles, given, List.of()).exposures;
        Choices choices = given;
        for (int column : powers) {
            IntPredicate threshold = i -> rows.get(i).isPresent()
                    && PrintedResult.isThreshold(
                            table,
                            table.entries().get(i),
                            column,
                            mark,
                            rows.get(i).get());
            if (!roles.keysUsed().contains(table.key(column))
                    && IntStream.range(0, rows.size()).allMatch(threshold)) {
                log.guess();
                choices = choices.withColumn(table.key(column), ColumnUse.of(Meaning.PRINTED_THRESHOLD));
            }
        }
        return choices;
    }

    /** The usual ways, or if only unusual ones give the printed results, those. None if there are too many to try. */
    private List<Way> ways(Choices choices) {
        List<Way> usual = new ArrayList<>();
        if (!explore(choices, List.of(), 0, usual)) {
            return List.of();
        }
        boolean results =
                table.headers().stream().anyMatch(header -> header.kind().printed() || header.radiated());
        for (int unusual = 1;
                unusual <= MOST_UNUSUAL && results && usual.stream().noneMatch(Way::reproduces);
                unusual++) {
            List<Way> others = new ArrayList<>();
            if (explore(choices, List.of(), unusual, others) && others.stream().anyMatch(Way::reproduces)) {
                return others;
            }
        }
        return usual;
    }

    /** Adds the ways with this many unusual answers still to give, and says whether that was all of them. */
    private boolean explore(Choices choices, List<Answer> answers, int unusual, List<Way> ways) {
        if (ways.size() >= MOST_WAYS || answers.size() > MOST_ANSWERS) {
            return false;
        }
        Roles roles = ColumnRoles.of(table, choices);
        List<Answer> next = roles.openPoints().stream()
                .filter(point -> point.kind() != OpenPoint.Kind.SLIGHT)
                .limit(1)
                .flatMap(point -> point.question().options().stream().map(option -> new Answer(point, option)))
                .toList();
        boolean slight = next.isEmpty();
        if (slight && unusual == 0) {
            return ways.add(way(roles, choices, answers));
        }
        if (slight) {
            next = roles.openPoints().stream()
                    .flatMap(point -> point.alternatives().stream().map(option -> new Answer(point, option)))
                    .toList();
        }
        return next.stream()
                .allMatch(answer -> explore(
                        answer.option.choose().apply(choices),
                        Stream.concat(answers.stream(), Stream.of(answer)).toList(),
                        slight ? unusual - 1 : unusual,
                        ways));
    }

    private Way way(Roles roles, Choices choices, List<Answer> answers) {
        ResolvedTable tried = resolved(roles, choices, Set.of(), false);
        RowMaker maker = new RowMaker(table, roles.uses(), mark, Choices.Blanks.ABOVE, true);
        List<ReadRow> rows = table.entries().stream()
                .limit(SAMPLE)
                .map(entry -> Settings.supplied(new ReadRow(tried, entry, maker.read(entry)), log.keys))
                .toList();
        boolean reproduces = reproduce(rows)
                || (rows.stream().noneMatch(row -> row.owns(Column.DISTANCE))
                        && distances.stream()
                                .anyMatch(distance -> reproduce(rows.stream()
                                        .map(row -> row.with(Column.DISTANCE, distance, row.origin(Column.DISTANCE)))
                                        .toList())));
        List<Optional<Exposure>> exposures =
                rows.stream().map(row -> row.emission().map(Emission::exposure)).toList();
        return new Way(choices, answers, exposures, reproduces);
    }

    private static boolean reproduce(List<ReadRow> rows) {
        List<Boolean> each = rows.stream()
                .flatMap(row ->
                        row
                                .reproducesInFull()
                                .map(agrees ->
                                        agrees && !atTheLimit(row.emission().orElseThrow()))
                                .stream())
                .toList();
        return ResolvedTable.mostOf(Collections.frequency(each, true), each.size());
    }

    /** A density that equals a limit shows that its distance was worked out from that limit, and is no separation. */
    private static boolean atTheLimit(Emission emission) {
        return emission.row().distance() != null
                && emission.exposure().distanceCm() % 5 != 0
                && RuleSets.ALL.stream()
                        .anyMatch(
                                rules -> Math.abs(RowResult.of(emission, rules).ratio() - 1) < 0.03);
    }

    /** With the answers that need not be asked for. */
    private Choices choose(List<Way> all, Choices given) {
        // A way in which fewer rows can be read, as "8±1" cannot in milliwatts, is none.
        long fewest = all.stream().mapToLong(Way::unread).min().orElse(0);
        List<Way> readable = all.stream()
                .filter(way -> fewest > 0 || way.unread() < way.exposures.size())
                .toList();
        List<Way> right = readable.stream()
                .filter(way -> way.reproduces && way.unread() == fewest)
                .toList();
        List<Way> ways = right.isEmpty() ? readable : right;
        if (ways.isEmpty() || ways.get(0).answers.isEmpty()) {
            return given;
        }
        Way strongest = Collections.max(ways, comparingDouble(Way::strength));
        boolean known = strongest.answers.stream()
                .allMatch(answer -> table.known(answer.point.column())
                        && answer.point.question().options().size() > 1);
        if (known
                && table.entries().size() <= SAMPLE
                && alike(readable)
                && strongest.answers.stream().noneMatch(answer -> answer.point.kind() == OpenPoint.Kind.SLIGHT)) {
            return strongest.choices;
        }
        if (!right.isEmpty() && alike(right)) {
            strongest.answers.forEach(this::confirm);
            strongest.answers.forEach(this::doubtTurns);
            return strongest.choices;
        }
        if (!log.mayBePlain()
                && ways.stream()
                        .flatMap(way -> way.answers.stream())
                        .filter(answer -> !common(answer, right))
                        .allMatch(answer -> answer.point.kind() == OpenPoint.Kind.RIVALS)) {
            return mostHarmful(strongest, Collections.min(ways, comparingDouble(Way::strength)), right);
        }
        Choices choices = given;
        for (Answer answer : strongest.answers) {
            if (common(answer, right)) {
                confirm(answer);
                choices = answer.option.choose().apply(choices);
            }
        }
        return choices;
    }

    private static boolean common(Answer answer, List<Way> right) {
        return !right.isEmpty()
                && right.stream()
                        .allMatch(way -> way.answers.stream()
                                .anyMatch(other -> other.option.argument().equals(answer.option.argument())));
    }

    private void confirm(Answer answer) {
        infer();
        log.note(
                "confirmed-by-results",
                answer.point.question().text() + " Only " + Texts.quoted(answer.option.label())
                        + " gives the printed results, so that was taken.");
    }

    /** A result for each antenna fits antennas that take turns, and does not show that they do. */
    private void doubtTurns(Answer answer) {
        Question question = answer.point.question();
        Header power = table.header(answer.point.column());
        if (answer.point.kind() == OpenPoint.Kind.RIVALS
                && !answer.option.equals(question.options().get(0))
                && power.kind() == Meaning.POWER
                && power.subject().ofOneAntenna()
                && table.headers().stream()
                        .anyMatch(header ->
                                header.kind().printed() && header.subject().ofOneAntenna())) {
            String text = "The table gives a result for each antenna, and their powers were not added up.";
            log.doubt(log.trying(
                            Topic.TOGETHER,
                            text,
                            place(answer.point),
                            question.options().get(0))
                    .asking(question));
        }
    }

    /** Two values are a question only if their verdicts differ. */
    private Choices mostHarmful(Way strongest, Way mildest, List<Way> right) {
        infer();
        Answer answer = strongest.answers.stream()
                .filter(each -> !common(each, right))
                .findFirst()
                .orElse(strongest.answers.get(0));
        String text = answer.point.question().text() + " The answer with the most exposure, "
                + Texts.quoted(answer.option.label()) + ", was taken.";
        Question.Option other = Question.Option.all(
                "Use the mildest", mildest.answers.stream().map(Answer::option).toList());
        log.note("open-figure", text);
        log.doubt(log.trying(topic(answer.point), text, place(answer.point), other)
                .asking(answer.point.question()));
        return strongest.choices;
    }

    /** An unread column is shown, with the answer that gives the most exposure. Any other slight doubt is only tried. */
    private void doubt(OpenPoint point, Roles roles) {
        double usual = way(roles, log.choices, List.of()).strength();
        ToDoubleFunction<Question.Option> strength = option -> {
            Choices choices = option.choose().apply(log.choices);
            return way(ColumnRoles.of(table, choices), choices, List.of()).strength();
        };
        Question.Option worst = Collections.max(point.alternatives(), comparingDouble(strength));
        boolean unread = !roles.explained().contains(point.column());
        // The sample may hold none of the rows that it changes.
        boolean harmful = table.entries().size() > SAMPLE || !(strength.applyAsDouble(worst) <= usual);
        Doubt doubt = log.trying(
                topic(point), unread ? UnreadColumns.describe(table, point.column()) : "", place(point), worst);
        if (harmful && table.header(point.column()).kind().input()) {
            log.doubt(doubt.asking(point.question()));
        } else if (unread) {
            log.doubt(doubt);
        }
    }

    private Topic topic(OpenPoint point) {
        return UnreadColumns.topic(table, point.column());
    }

    private Place place(OpenPoint point) {
        return table.place(table.entries().get(0), point.column());
    }

    private static boolean alike(List<Way> some) {
        Way first = some.get(0);
        int rows = first.exposures.size();
        return first.unread() < rows
                && some.stream()
                        .allMatch(way -> IntStream.range(0, rows)
                                .allMatch(i -> alike(first.exposures.get(i), way.exposures.get(i))));
    }

    private static boolean alike(Optional<Exposure> one, Optional<Exposure> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isEmpty() == other.isEmpty();
        }
        return near(one.get().eirpMw(), other.get().eirpMw())
                && near(one.get().powerMw(), other.get().powerMw())
                && one.get().distanceCm() == other.get().distanceCm()
                && one.get().frequency().lowMhz() == other.get().frequency().lowMhz()
                && one.get().frequency().highMhz() == other.get().frequency().highMhz();
    }

    private static boolean near(double one, double other) {
        return Double.isNaN(one)
                ? Double.isNaN(other)
                : Math.abs(Decibels.ofFactor(one / other)) < Decibels.PRINTED_STEP;
    }
}
