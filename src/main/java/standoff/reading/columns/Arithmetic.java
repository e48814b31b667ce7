package standoff.reading.columns;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Emission;
import standoff.assessment.RowResult;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.facts.Entry;
import standoff.rules.Exposure;
import standoff.rules.RuleSets;
import standoff.units.Decibels;
import standoff.units.DecimalMark;
import standoff.units.Texts;

/**
 * Lets a table's own figures answer what its words leave open. Every way of answering is worked out: ways that give the
 * same exposure need no question, and if only one gives the printed results, it is taken.
 */
public final class Arithmetic {
    private static final int MOST_WAYS = 200;
    private static final int MOST_ANSWERS = 7;
    private static final int SAMPLE = 30;
    /** Labs print decibels to one or two decimals. */
    private static final double SAME_DB = 0.06;

    /** Supplies what a row's cells lack. */
    public interface Filler {
        void fill(Entry entry, Map<Column, Cell> cells, Choices choices);
    }

    private record Answer(Question question, Question.Option option, boolean slight) {
        boolean usual() {
            return slight && question.options().get(0).equals(option);
        }
    }

    private record Way(Choices choices, List<Answer> answers, List<Optional<Emission>> emissions, boolean reproduces) {
        long unread() {
            return emissions.stream().filter(Optional::isEmpty).count();
        }

        double strength() {
            return emissions.stream()
                    .flatMap(Optional::stream)
                    .mapToDouble(each -> each.exposure().eirpMw())
                    .sum();
        }
    }

    private final Table table;
    private final DecimalMark mark;
    private final Filler filler;
    private final List<Way> ways = new ArrayList<>();
    private boolean whole = true;

    private Arithmetic(Table table, DecimalMark mark, Filler filler) {
        this.table = table;
        this.mark = mark;
        this.filler = filler;
    }

    public static ResolvedTable settle(Table table, Choices given, DecimalMark mark, Filler filler) {
        Roles first = ColumnRoles.of(table, given);
        Roles roles = first;
        Choices choices = given;
        List<String> confirmed = new ArrayList<>();
        if (!first.questions().isEmpty() || !first.wonders().isEmpty()) {
            Arithmetic arithmetic = new Arithmetic(table, mark, filler);
            arithmetic.explore(given, List.of());
            for (Answer answer : arithmetic.whole ? arithmetic.answers(confirmed) : List.<Answer>of()) {
                choices = answer.option().choose().apply(choices);
            }
            roles = choices.equals(given) ? first : ColumnRoles.of(table, choices);
        }

        return new ResolvedTable(
                table,
                roles.uses(),
                choices,
                roles.questions(),
                confirmed,
                Set.copyOf(roles.where(roles::settled)),
                first.keysUsed());
    }

    private void explore(Choices choices, List<Answer> answers) {
        Roles roles = ColumnRoles.of(table, choices);
        boolean slight = roles.questions().isEmpty();
        Optional<Question> next =
                (slight ? roles.wonders() : roles.questions()).stream().findFirst();
        if (ways.size() >= MOST_WAYS
                || answers.size() > MOST_ANSWERS
                || (!slight && next.orElseThrow().options().size() < 2)) {
            whole = false;
        } else if (next.isEmpty()) {
            ways.add(way(roles, choices, answers));
        } else {
            for (Question.Option option : next.get().options()) {
                if (whole) {
                    explore(
                            option.choose().apply(choices),
                            Stream.concat(answers.stream(), Stream.of(new Answer(next.get(), option, slight)))
                                    .toList());
                }
            }
        }
    }

    private Way way(Roles roles, Choices choices, List<Answer> answers) {
        RowMaker maker = new RowMaker(table, roles.uses(), mark, Choices.Blanks.ABOVE, true);
        List<Integer> results = Printed.RESULTS.stream()
                .map(roles::used)
                .filter(used -> !used.isEmpty())
                .findFirst()
                .orElse(List.of());
        List<Optional<Emission>> emissions = new ArrayList<>();
        int printed = 0;
        int agreeing = 0;
        for (Entry entry :
                table.entries().subList(0, Math.min(SAMPLE, table.entries().size()))) {
            Map<Column, Cell> cells = maker.read(entry);
            filler.fill(entry, cells, choices);
            Optional<Emission> emission = Printed.emission(cells, Conditions.DEFAULT);
            emissions.add(emission);
            List<Printed> figures = emission.stream()
                    .flatMap(each -> results.stream()
                            .flatMap(
                                    column -> Printed.of(table, entry, column, roles.use(column), mark, each).stream()))
                    .toList();
            printed += figures.isEmpty() ? 0 : 1;
            agreeing += figures.stream().anyMatch(figure -> figure.agrees(emission.orElseThrow()))
                            && !atTheLimit(emission.orElseThrow())
                    ? 1
                    : 0;
        }
        return new Way(choices, answers, emissions, agreeing > 0 && 5 * agreeing >= 4 * printed);
    }

    /** A density that equals a limit shows that its distance was worked out from that limit, and is no separation. */
    private static boolean atTheLimit(Emission emission) {
        return emission.row().distance() != null
                && emission.exposure().distanceCm() % 5 != 0
                && RuleSets.ALL.stream()
                        .anyMatch(
                                rules -> Math.abs(RowResult.of(emission, rules).ratio() - 1) < 0.03);
    }

    /** The answers that need not be asked for. */
    private List<Answer> answers(List<String> confirmed) {
        if (ways.stream().anyMatch(way -> way.unread() == 0)) {
            // A way in which no row can be read, as "8±1" cannot in milliwatts, is none.
            ways.removeIf(way -> way.unread() == way.emissions.size());
        }
        List<Way> usual = ways.stream()
                .filter(way -> way.answers.stream().allMatch(answer -> !answer.slight || answer.usual()))
                .toList();
        if (table.entries().size() <= SAMPLE
                && !usual.isEmpty()
                && alike(usual)
                && (usual.get(0).reproduces || ways.stream().noneMatch(Way::reproduces))) {
            return Collections.max(usual, comparingDouble(Way::strength)).answers;
        }
        long fewest = ways.stream().mapToLong(Way::unread).min().orElse(0);
        List<Way> right = (usual.stream().anyMatch(Way::reproduces) ? usual : ways)
                .stream()
                        .filter(way -> way.reproduces && way.unread() == fewest)
                        .toList();
        if (right.isEmpty()) {
            return List.of();
        }
        List<Answer> common = Collections.max(right, comparingDouble(Way::strength)).answers.stream()
                .filter(answer -> alike(right)
                        || right.stream()
                                .allMatch(way -> way.answers.stream()
                                        .anyMatch(
                                                other -> other.option.argument().equals(answer.option.argument()))))
                .toList();
        common.stream()
                .filter(answer -> !answer.usual())
                .forEach(answer -> confirmed.add(answer.question.text() + " Only " + Texts.quoted(answer.option.label())
                        + " gives the printed results, so that was taken."));
        return common;
    }

    private static boolean alike(List<Way> some) {
        Way first = some.get(0);
        return first.unread() < first.emissions.size()
                && some.stream()
                        .allMatch(way -> IntStream.range(0, first.emissions.size())
                                .allMatch(i -> alike(
                                        first.emissions.get(i).map(Emission::exposure),
                                        way.emissions.get(i).map(Emission::exposure))));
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
        return Double.isNaN(one) ? Double.isNaN(other) : Math.abs(Decibels.ofFactor(one / other)) < SAME_DB;
    }
}
