package standoff.assessment;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.PairChange;
import standoff.project.PairEdits;
import standoff.project.PairList;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.units.Decibels;
import standoff.units.Duty;
import standoff.units.Figures;
import standoff.units.Texts;

/**
 * The baseline and the scenarios side by side, as a table of text.
 *
 * @param lines one for each figure, with a cell for each name
 * @param outcomes one for each name
 */
public record Comparison(List<String> names, List<List<String>> differences, List<Line> lines, List<Outcome> outcomes) {
    private static final int MOST_DIFFERENCES = 8;

    /** Pairs are the radio's, whichever row lists them. */
    private static final List<Column> CELLS =
            Column.ALL.stream().filter(column -> column != Column.PAIRS).toList();

    /** A scenario's differences in a few words, and its answer under each rule set. */
    public record Outcome(String gist, Headline headline, List<Summary> summaries) {}

    /** One figure of every scenario. A line of verdicts opens each rule set. */
    public record Line(String label, List<Entry> entries) {}

    /** A figure, and its change from the baseline if there is one. */
    public record Entry(
            String text, String change, @Nullable ShownVerdict verdict) {}

    public static Comparison of(Project project) {
        List<Integer> all = IntStream.range(
                        Project.BASELINE, project.scenarios().size())
                .boxed()
                .toList();
        Assessment baseline = Assessment.of(project.baseline());
        List<Assessment> assessments = all.stream()
                .map(scenario -> baseline.after(project.device(scenario)))
                .toList();
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < baseline.ruleSets().size(); i++) {
            int ruleSet = i;
            List<Summary> summaries = assessments.stream()
                    .map(assessment ->
                            Summary.of(assessment, assessment.ruleSets().get(ruleSet)))
                    .toList();
            List<Double> usages = summaries.stream().map(Summary::usage).toList();
            List<Double> distances = assessments.stream()
                    .map(a -> a.complete() ? a.ruleSets().get(ruleSet).minDistanceCm() : Double.NaN)
                    .toList();
            lines.add(new Line(
                    summaries.get(0).ruleSet().name(),
                    summaries.stream()
                            .map(s -> new Entry(
                                    s.verdict().symbol() + " " + s.verdict().word(), "", s.verdict()))
                            .toList()));
            lines.add(line(
                    "Of the limit",
                    usages,
                    usage -> Figures.withUnit(Figures.percent(usage), "%"),
                    usage -> 100 * usage,
                    1));
            lines.add(line("Margin", usages, Figures::signedMargin, usage -> -Decibels.ofFactor(usage), 2));
            lines.add(line("Limit reached at", distances, Figures::distanceUp, cm -> cm, 1));
        }
        lines.add(new Line(
                "Evaluated at",
                assessments.stream()
                        .map(assessment -> new Entry(assessment.evaluatedDistance(), "", null))
                        .toList()));
        return new Comparison(
                all.stream().map(project::scenarioName).toList(),
                assessments.stream().map(other -> differences(baseline, other)).toList(),
                lines,
                assessments.stream()
                        .map(other -> new Outcome(gist(baseline, other), Headline.of(other), Summary.of(other)))
                        .toList());
    }

    /** With each column's changes counted, and not listed. */
    private static String gist(Assessment baseline, Assessment scenario) {
        List<Row> was = baseline.device().rows();
        List<Row> now = scenario.device().rows();
        List<String> found = otherThanCells(baseline, scenario);
        for (Column column : CELLS) {
            List<Row> changed = IntStream.range(0, was.size())
                    .filter(i -> !was.get(i).cell(column).equals(now.get(i).cell(column)))
                    .mapToObj(now::get)
                    .toList();
            List<String> values = changed.stream()
                    .map(row -> text(row.cell(column)))
                    .distinct()
                    .limit(2)
                    .toList();
            if (!changed.isEmpty()) {
                found.add(column.title() + (values.size() == 1 ? " " + values.get(0) : "") + " in "
                        + Texts.count(changed.size(), "row") + idle(column, changed, scenario.device()));
            }
        }
        return String.join("; ", found);
    }

    /** Says in how many of these rows a changed gain does not move the EIRP. */
    private static String idle(Column column, List<Row> changed, Device device) {
        long idle = column == Column.GAIN
                ? changed.stream().filter(row -> !device.followsTypedGain(row)).count()
                : 0;
        return idle == 0 ? "" : " (no effect on the EIRP" + (idle == changed.size() ? ")" : " in " + idle + ")");
    }

    private static Line line(
            String label, List<Double> values, DoubleFunction<String> text, DoubleUnaryOperator scale, int decimals) {
        return new Line(
                label,
                values.stream()
                        .map(value -> {
                            double change = scale.applyAsDouble(value) - scale.applyAsDouble(values.get(0));
                            boolean visible = Math.abs(change) >= 0.5 * Math.pow(10, -decimals);
                            return new Entry(
                                    text.apply(value),
                                    visible ? (change > 0 ? "+" : "") + Figures.fixed(change, decimals) : "",
                                    null);
                        })
                        .toList());
    }

    private static List<String> otherThanCells(Assessment baseline, Assessment scenario) {
        Device was = baseline.device();
        Device now = scenario.device();
        List<String> found = new ArrayList<>();
        addIfChanged(
                found, "Distance", was, now, conditions -> conditions.distance().textWithUnit());
        addIfChanged(found, "Tier", was, now, conditions -> Keys.of(conditions.tier()));
        addIfChanged(found, "Reflection", was, now, conditions -> Keys.of(conditions.reflection()));
        addIfChanged(found, "Extremity", was, now, conditions -> conditions.extremity() ? "yes" : "no");
        for (Radio radio : scenario.index().radios()) {
            if (was.switchedOff().contains(radio.id()) != now.switchedOff().contains(radio.id())) {
                found.add(radio + (now.switchedOff().contains(radio.id()) ? " off" : " on"));
            }
        }
        scenario.index().radios().stream()
                .filter(radio -> !was.antennaOf(radio).equals(now.antennaOf(radio)))
                .forEach(radio -> found.add(radio
                        + now.antennaOf(radio)
                                .map(antenna -> " with " + antenna)
                                .orElse(" with its typed gains")));
        IntStream.range(0, was.rows().size())
                .filter(i -> !was.rows()
                        .get(i)
                        .cell(Column.PAIRS)
                        .equals(now.rows().get(i).cell(Column.PAIRS)))
                .mapToObj(i -> now.rows().get(i).radio())
                .distinct()
                .forEach(radio -> {
                    PairChange change =
                            PairChange.between(PairEdits.entries(was, radio), PairEdits.entries(now, radio));
                    boolean assumed = scenario.pairing().assumed(radio);
                    found.add("Pairs of " + radio + ": " + (change.isEmpty() ? "written otherwise" : change)
                            + (assumed == baseline.pairing().assumed(radio)
                                            || change.added().contains(PairList.NONE)
                                    ? ""
                                    : assumed ? ", so any LTE + NR is assumed" : ", in place of any LTE + NR"));
                });
        if (!was.combinations().equals(now.combinations())) {
            found.add("Together: "
                    + (now.combinations().isEmpty()
                            ? "all radios"
                            : now.combinations().stream()
                                    .map(each -> each.name().isEmpty()
                                            ? scenario.index().title(each)
                                            : each.name() + " ("
                                                    + scenario.index().title(each.named("")) + ")")
                                    .collect(joining("; "))));
        }
        return found;
    }

    private static List<String> differences(Assessment baseline, Assessment scenario) {
        Device was = baseline.device();
        Device now = scenario.device();
        List<String> found = otherThanCells(baseline, scenario);
        Map<String, List<String>> rowsByChange = new LinkedHashMap<>();
        for (int i = 0; i < was.rows().size(); i++) {
            Row before = was.rows().get(i);
            Row after = now.rows().get(i);
            for (Column column : before.equals(after) ? List.<Column>of() : CELLS) {
                if (!before.cell(column).equals(after.cell(column))) {
                    rowsByChange
                            .computeIfAbsent(
                                    column.title() + " " + text(before.cell(column)) + " → " + text(after.cell(column))
                                            + idle(column, List.of(after), now),
                                    key -> new ArrayList<>())
                            .add(before.name());
                }
            }
        }
        rowsByChange.forEach((change, rows) -> found.add(change + " in " + Texts.list(rows)));
        return found.size() <= MOST_DIFFERENCES
                ? found
                : Stream.concat(
                                found.stream().limit(MOST_DIFFERENCES),
                                Stream.of("and " + (found.size() - MOST_DIFFERENCES) + " more"))
                        .toList();
    }

    private static void addIfChanged(
            List<String> found, String title, Device was, Device now, Function<Conditions, String> text) {
        if (!text.apply(was.conditions()).equals(text.apply(now.conditions()))) {
            found.add(title + " " + text.apply(was.conditions()) + " → " + text.apply(now.conditions()));
        }
    }

    private static String text(Cell cell) {
        return cell.blank()
                ? "blank"
                : cell.textWithUnit()
                        + (cell.value() instanceof Duty duty && duty.form() == Duty.Form.NUMBER ? " %" : "");
    }
}
