package standoff.changes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.assessment.Headline;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Summary;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Row;
import standoff.units.Decibels;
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
        List<Differences> differences = assessments.stream()
                .map(other -> Differences.of(project.baseline(), other.device()))
                .toList();
        return new Comparison(
                all.stream().map(project::scenarioName).toList(),
                differences.stream().map(Differences::listed).toList(),
                lines,
                IntStream.range(0, all.size())
                        .mapToObj(i -> new Outcome(
                                differences.get(i).gist(),
                                Headline.of(assessments.get(i)),
                                Summary.of(assessments.get(i))))
                        .toList());
    }

    /** Says in how many of these rows a changed gain does not move the EIRP. */
    private static String idle(String input, List<Row> changed, Device device) {
        long idle = input.equals(Column.GAIN.title())
                ? changed.stream().filter(row -> !device.followsTypedGain(row)).count()
                : 0;
        return idle == 0 ? "" : " (no effect on the EIRP" + (idle == changed.size() ? ")" : " in " + idle + ")");
    }

    /** The inputs of a scenario that are not the baseline's, as they were typed. */
    private record Differences(Device device, List<String> ofTheDevice, Map<Row, List<InputChange>> ofRows) {
        static Differences of(Device baseline, Device scenario) {
            List<RowPairs.Pair> pairs = RowPairs.asTyped(baseline, scenario).all();
            Map<Row, List<InputChange>> ofRows = new LinkedHashMap<>();
            for (RowPairs.Pair pair : pairs) {
                List<InputChange> changes = InputChange.ofRow(
                        requireNonNull(pair.old()), pair.latest(), baseline.conditions(), scenario.conditions());
                if (!changes.isEmpty()) {
                    ofRows.put(pair.latest(), changes);
                }
            }
            return new Differences(
                    scenario,
                    DeviceChanges.between(baseline, scenario, pairs).stream()
                            .map(DeviceChanges.Found::brief)
                            .toList(),
                    ofRows);
        }

        /** With each column's changes counted, and not listed. */
        String gist() {
            List<String> found = new ArrayList<>(ofTheDevice);
            for (Column column : Column.ALL) {
                List<Row> changed = ofRows.keySet().stream()
                        .filter(row -> requireNonNull(ofRows.get(row)).stream()
                                .anyMatch(change -> change.input().equals(column.title())))
                        .toList();
                List<String> values = changed.stream()
                        .map(row -> InputChange.text(row.cell(column)))
                        .distinct()
                        .limit(2)
                        .toList();
                if (!changed.isEmpty()) {
                    found.add(column.title() + (values.size() == 1 ? " " + values.get(0) : "") + " in "
                            + Texts.count(changed.size(), "row") + idle(column.title(), changed, device));
                }
            }
            return String.join("; ", found);
        }

        List<String> listed() {
            Map<String, List<String>> rowsByChange = new LinkedHashMap<>();
            ofRows.forEach((row, changes) -> changes.forEach(change -> rowsByChange
                    .computeIfAbsent(change + idle(change.input(), List.of(row), device), key -> new ArrayList<>())
                    .add(row.name())));
            List<String> found = new ArrayList<>(ofTheDevice);
            rowsByChange.forEach((change, rows) -> found.add(change + " in " + Texts.list(rows)));
            return found.size() <= MOST_DIFFERENCES
                    ? found
                    : Stream.concat(
                                    found.stream().limit(MOST_DIFFERENCES),
                                    Stream.of("and " + (found.size() - MOST_DIFFERENCES) + " more"))
                            .toList();
        }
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
}
