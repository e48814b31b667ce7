package standoff.assessment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.KeptDistances;
import standoff.project.Keys;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.rules.Exposure;
import standoff.units.Distance;
import standoff.units.Figures;
import standoff.units.PowerForm;
import standoff.units.Texts;

/** The largest gain, power and duty, and the smallest distance, with which the selected rows pass with a margin. */
public final class Answers {
    static final String ANY = "Any passes";

    private static final double JUST_BEYOND_CM = 1e-9;

    private final Assessment assessment;
    private final Device device;
    private final List<Integer> rows;
    private final double marginDb;
    private final Map<Integer, Row> typed;

    private Answers(Assessment assessment, List<Integer> rows, double marginDb) {
        this.assessment = assessment.withMargin(marginDb);
        this.device = assessment.device();
        this.rows = rows;
        this.marginDb = marginDb;
        this.typed = rows.stream().distinct().map(device.rows()::get).collect(toMap(Row::id, row -> row));
    }

    /** One answer for each lever, giving every selected row the same value. None while the assessment is incomplete. */
    public static List<Answer> of(Assessment assessment, List<Integer> selection, double marginDb) {
        List<Integer> rows = selection.stream()
                .filter(position -> assessment.emission(position) != null)
                .toList();
        if (rows.isEmpty() || !assessment.complete()) {
            return List.of();
        }
        Answers answers = new Answers(assessment, rows, marginDb);
        Trial trial = new Trial(answers.assessment, rows);
        return List.of(
                answers.largest(Lever.GAIN, trial),
                answers.largest(Lever.POWER, trial),
                answers.largest(Lever.DUTY, trial),
                answers.smallestDistance(false));
    }

    /** The smallest distance alone, for complete rows. */
    static Answer closest(Assessment assessment, List<Integer> rows) {
        return new Answers(assessment, rows, 0).smallestDistance(false);
    }

    /** As {@link #closest}, where no row comes any closer than it is. */
    static Answer leastFurther(Assessment assessment, List<Integer> rows, double marginDb) {
        return new Answers(assessment, rows, marginDb).smallestDistance(true);
    }

    private Answer largest(Lever lever, Trial trial) {
        String noun = Keys.of(lever);
        List<String> measured = rows.stream()
                .filter(assessment::restsOnMeasurement)
                .map(row -> assessment.row(row).name())
                .toList();
        if (lever == Lever.GAIN && !measured.isEmpty()) {
            return new Answer(
                    lever,
                    Double.NaN,
                    "As measured",
                    "Another gain voids the measurement of " + Texts.list(measured) + ".");
        }
        if (lever == Lever.GAIN
                && rows.stream().anyMatch(row -> assessment.row(row).diameter() != null)) {
            return new Answer(lever, Double.NaN, "The dish's", "A dish's gain goes with its diameter.");
        }
        if (lever == Lever.POWER
                && rows.stream().anyMatch(row -> assessment.row(row).target() == null)) {
            return new Answer(
                    lever, Double.NaN, "As measured", "A row with no power has none to scale its measurement from.");
        }
        Function<Row, Object> kind = lever == Lever.GAIN
                ? Row::radiated
                : row -> row.target() == null
                        ? PowerForm.CONDUCTED
                        : row.target().form();
        if (lever != Lever.DUTY
                && rows.stream()
                                .map(lever == Lever.GAIN ? assessment::row : device.rows()::get)
                                .map(kind)
                                .distinct()
                                .count()
                        > 1) {
            return new Answer(
                    lever,
                    Double.NaN,
                    "No one value",
                    "Conducted and radiated powers are mixed. Select rows of one kind.");
        }
        if (lever == Lever.GAIN && assessment.row(rows.get(0)).radiated()) {
            return new Answer(lever, Double.NaN, "No bound", "A radiated power already holds the gain.");
        }
        Map<Column, Cell> aside = lever == Lever.POWER ? Map.of(Column.MEASURED, Cell.BLANK) : Map.of();
        LongFunction<Trial.@Nullable Obstacle> at = step -> trial.obstacle(
                emission -> emit(tried(lever, emission, value(step)).with(aside)));
        long least = step(lever.least());
        long most = step(lever.most());
        Trial.Obstacle always = at.apply(least);
        if (always != null) {
            return new Answer(lever, Double.NaN, "None passes", hopeless(noun, always));
        }
        if (at.apply(most) == null) {
            return new Answer(lever, Double.NaN, ANY, "The " + noun + " sets no bound.");
        }
        long bound = lastPassing(least, most, at);
        Row lead = device.rows().get(rows.get(0));
        String text = Figures.fixed(value(bound), 1) + " " + lever.unit();
        if (lever == Lever.POWER) {
            PowerForm form = requireNonNull(lead.target()).form();
            text += (form == PowerForm.CONDUCTED ? "" : " " + form)
                    + (lead.toleranceDb() == 0
                            ? ""
                            : " + " + Figures.fixed(lead.toleranceDb(), lead.toleranceDb() * 10 % 1 == 0 ? 1 : 2)
                                    + " dB");
            if (trial.obstacle(emission -> emit(tried(lever, emission, value(bound)))) != null) {
                return new Answer(
                        lever,
                        Double.NaN,
                        "Measured is higher",
                        "The power may be at most " + text
                                + ", but the measured power is higher, and counts. Measure again at a lower setting.");
            }
        }
        String reason = limitedBy(requireNonNull(at.apply(bound + 1)));
        boolean given = lever == Lever.GAIN
                && rows.stream()
                        .anyMatch(row ->
                                device.antennaOf(device.rows().get(row).radio()).isPresent());
        Answer answer = new Answer(
                lever, given ? Double.NaN : value(bound), text, reason + (given ? " The antenna sets the gain." : ""));
        return lever == Lever.DUTY ? answer : withCap(answer, value(bound));
    }

    /** A power goes into the row as it was typed, and a gain over whatever the antenna gives. */
    private Row tried(Lever lever, Emission emission, double value) {
        Row fitted = emission.row();
        return lever == Lever.GAIN
                ? lever.set(fitted, value)
                : assessment.fitted(lever.set(requireNonNull(typed.get(fitted.id())), value));
    }

    /** Says so where a service cap allows less than exposure does. */
    private Answer withCap(Answer answer, double bound) {
        Answer capped = answer;
        double least = bound;
        for (int position : rows) {
            Emission emission = Emission.of(
                    tried(answer.lever(), requireNonNull(assessment.emission(position)), bound), device.conditions());
            RowCap cap = RowCap.of(emission.row(), device.conditions()).orElse(null);
            if (cap != null && cap.exceededBy(emission) && bound + cap.roomDb(emission) < least) {
                least = bound + cap.roomDb(emission);
                String figure =
                        Figures.down(least + 1e-9, 1) + " " + answer.lever().unit();
                capped = new Answer(
                        answer.lever(),
                        answer.value(),
                        answer.text() + " (cap " + figure + ")",
                        answer.reason() + " The service cap allows only " + figure + " in "
                                + emission.row().name() + (cap.entry() == null ? "" : " (" + cap.clause() + ")") + ".");
            }
        }
        return capped;
    }

    private Emission emit(Row row) {
        return Emission.of(row, device.conditions()).withMargin(marginDb);
    }

    /**
     * Moving away can turn a pass into a fail where the rules change, so each stretch between such distances is
     * searched on its own, from the farthest in, until one does not pass throughout.
     */
    private Answer smallestDistance(boolean onlyFurther) {
        Map<Integer, Distance> kept = KeptDistances.of(device);
        Stream<Integer> followers = assessment.counting().stream()
                .filter(position -> device.rows().get(position).distance() == null
                        || kept.containsKey(device.rows().get(position).id()));
        Trial trial = new Trial(
                assessment,
                Lever.movesProject(device, rows)
                        ? Stream.concat(rows.stream(), followers).distinct().toList()
                        : rows);
        DoubleFunction<Trial.@Nullable Obstacle> at = cm -> trial.obstacle(emission -> {
            Distance most = typed.containsKey(emission.row().id())
                    ? null
                    : kept.get(emission.row().id());
            double moved = most == null ? cm : Math.min(cm, most.toCm());
            return emission.at(onlyFurther ? Math.max(moved, emission.exposure().distanceCm()) : moved);
        });
        long passing = step(Lever.DISTANCE.most());
        Trial.Obstacle always = at.apply(value(passing));
        if (always != null) {
            return new Answer(Lever.DISTANCE, Double.NaN, "None passes", hopeless("distance", always));
        }
        for (double edge : edgesFarthestFirst()) {
            Trial.Obstacle beyond = at.apply(edge + JUST_BEYOND_CM);
            if (beyond != null) {
                long bound = lastPassing(passing, step(edge), step -> at.apply(value(step)));
                return distance(bound, bound - 1 == step(edge) ? beyond : requireNonNull(at.apply(value(bound - 1))));
            }
            Trial.Obstacle on = at.apply(edge);
            if (on != null) {
                return distance(step(edge) + 1, on);
            }
            passing = step(edge);
            Trial.Obstacle within = edge == 0 ? null : at.apply(edge - JUST_BEYOND_CM);
            if (within != null) {
                return distance(passing, within);
            }
        }
        return new Answer(Lever.DISTANCE, Double.NaN, ANY, "It passes even when touching.");
    }

    private List<Double> edgesFarthestFirst() {
        Stream<Double> steps = assessment.ruleSets().stream()
                .flatMap(result -> result.ruleSet().exemptions().stream())
                .flatMap(exemption -> exemption.stepsCm().stream());
        Stream<Double> measured = IntStream.range(0, device.rows().size())
                .filter(assessment::restsOnMeasurement)
                .boxed()
                .flatMap(row -> HeldMeasurement.of(requireNonNull(assessment.emission(row))).stream())
                .map(held -> Math.ceil(held.distanceCm() * Lever.STEPS - 1e-9) / Lever.STEPS)
                .filter(Double::isFinite);
        return Stream.of(Stream.of(0.0, Exposure.MOBILE_CM), steps, measured)
                .flatMap(edges -> edges)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    private Answer distance(long step, Trial.Obstacle obstacle) {
        boolean portableNext = value(step) == Exposure.MOBILE_CM
                && (obstacle.row() == null || obstacle.row().exposure().portable());
        return new Answer(
                Lever.DISTANCE,
                value(step),
                Figures.fixed(value(step), 1) + " cm",
                portableNext
                        ? "Under 20 cm it does not pass " + obstacle.ruleSet().name() + "."
                        : limitedBy(obstacle));
    }

    /** Between a step that passes and one that does not, in either order. */
    static long lastPassing(long passing, long failing, LongFunction<Trial.@Nullable Obstacle> at) {
        while (Math.abs(failing - passing) > 1) {
            long middle = passing + (failing - passing) / 2;
            if (at.apply(middle) == null) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }

    private static long step(double value) {
        return Math.round(value * Lever.STEPS);
    }

    private static double value(long step) {
        return (double) step / Lever.STEPS;
    }

    private String limitedBy(Trial.Obstacle obstacle) {
        String start = "Limited by " + obstacle.ruleSet().name();
        RowResult row = obstacle.row();
        if (row != null && row.row().hasMeasurement() && row.basis() != Basis.MEASUREMENT) {
            return "Any further, and the measurement of " + row.row().name() + " does not hold.";
        }
        if (row != null) {
            return start
                    + (row.turnsOnExemption() && row.exemption() != null
                            ? " (" + row.exemption().exemption().name() + ")"
                            : "")
                    + ", in " + row.row().name() + " alone.";
        }
        Set<Radio> own = rows.stream()
                .map(position -> device.rows().get(position).radio())
                .collect(Collectors.toSet());
        List<String> others = obstacle.others().stream()
                .map(position -> device.rows().get(position).radio())
                .filter(radio -> !own.contains(radio))
                .map(Radio::name)
                .distinct()
                .toList();
        return start + ", with " + (others.isEmpty() ? "the radios together." : Texts.list(others) + " transmitting.");
    }

    private String hopeless(String noun, Trial.Obstacle obstacle) {
        String start = "No " + noun + " passes " + obstacle.ruleSet().name();
        RowResult row = obstacle.row();
        if (row != null) {
            return start + " in " + row.row().name() + ". " + row.reason();
        }
        List<String> others = obstacle.others().stream()
                .map(position -> device.rows().get(position).name())
                .toList();
        return others.isEmpty()
                ? start + " with the radios together."
                : start + " while " + Texts.list(others)
                        + (others.size() == 1 ? " stays as it is." : " stay as they are.");
    }
}
