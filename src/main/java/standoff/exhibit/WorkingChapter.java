package standoff.exhibit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.partitioningBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.Basis;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.assessment.Working;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.Part;
import standoff.exhibit.parts.Typeset;
import standoff.project.Contents;
import standoff.rules.ExemptionResult;
import standoff.rules.Step;

/** The working with its numbers put in: for the worst case, for each radio's worst mode, or for every row. */
final class WorkingChapter {
    private static final int MOST_WORST_MODES = 60;

    private WorkingChapter() {}

    static void write(Exhibit exhibit, Outline out) {
        Assessment assessment = exhibit.assessment();
        boolean all = exhibit.has(Contents.Section.ALL_WORKING);
        boolean brief = !all && !exhibit.has(Contents.Section.RADIO_WORKING);
        Map<Integer, List<RowResult>> worked = new TreeMap<>();
        boolean anyPair = false;
        boolean anyMeasured = false;
        for (RuleSetResult result : assessment.ruleSets()) {
            Comparator<Integer> closestFirst = Comparator.comparingDouble(
                    row -> -requireNonNull(result.row(row)).usage());
            List<Integer> worstCase = Summary.of(assessment, result).rows();
            List<Integer> inPairs =
                    worstCase.stream()
                            .collect(groupingBy(row -> exhibit.row(row).radio()))
                            .values()
                            .stream()
                            .filter(modes -> modes.size() > 1)
                            .flatMap(List::stream)
                            .toList();
            anyPair |= !inPairs.isEmpty();
            List<Integer> measured = worstCase.stream()
                    .filter(row -> requireNonNull(result.row(row)).basis() == Basis.MEASUREMENT)
                    .toList();
            anyMeasured |= !measured.isEmpty() && worstCase.size() > 1;
            Stream<Integer> deciding = Stream.concat(
                            worstCase.stream().sorted(closestFirst).limit(1),
                            Stream.concat(inPairs.stream(), measured.stream()))
                    .distinct();
            Stream<Integer> rows = all
                    ? exhibit.rows(result).stream()
                    : brief
                            ? deciding
                            : Stream.concat(
                                            deciding,
                                            result.worstModes()
                                                    .boxed()
                                                    .sorted(closestFirst)
                                                    .limit(MOST_WORST_MODES))
                                    .distinct();
            rows.forEach(
                    row -> worked.computeIfAbsent(row, key -> new ArrayList<>()).add(requireNonNull(result.row(row))));
        }
        out.chapter("Working");
        if (!all) {
            out.lead(
                    brief
                            ? "The mode that weighs most in each worst case is worked through"
                                    + (anyPair || anyMeasured
                                            ? ", and so is any "
                                                    + (!anyMeasured
                                                            ? "pair"
                                                            : anyPair ? "pair or measurement" : "measurement")
                                                    + " in that case."
                                            : ".")
                            : "Each radio's worst mode is worked through, under the rule sets for which it is the worst"
                                    + (assessment.index().radios().size() > MOST_WORST_MODES
                                            ? ", for the " + MOST_WORST_MODES + " radios closest to their limits."
                                            : "."));
        }
        worked.forEach((position, results) -> {
            out.section("No. " + (position + 1) + ", " + exhibit.row(position).name());
            out.add(Part.Table.of(List.of("Under", "Step", "Calculation"), 3, lines(results, brief)));
        });
    }

    private static List<List<String>> lines(List<RowResult> results, boolean brief) {
        List<List<String>> lines = new ArrayList<>();
        boolean erp = results.stream()
                .filter(row -> row.basis().usesExemption())
                .flatMap(row -> brief ? Stream.ofNullable(row.exemption()) : row.exemptions().stream())
                .anyMatch(result -> result.exemption().compared().symbol().contains("ERP"));
        add(
                lines,
                "All",
                Working.ofPower(results.get(0).emission()).steps().stream()
                        .filter(step -> erp || !step.title().equals("ERP"))
                        .toList());
        for (RowResult row : results) {
            List<Step> steps = Working.ofVerdict(row).steps();
            // Its last step is the verdict in words, which the results give.
            Map<Boolean, List<Step>> byShare = steps.subList(0, steps.size() - 1).stream()
                    .filter(step -> !step.title().startsWith("Plane-wave"))
                    .collect(partitioningBy(step -> step.title().startsWith("Share")));
            List<Step> own =
                    new ArrayList<>(row.basis() != Basis.EXEMPTION ? requireNonNull(byShare.get(false)) : List.of());
            Stream<ExemptionResult> exemptions = !row.basis().usesExemption()
                    ? Stream.empty()
                    : brief ? Stream.ofNullable(row.exemption()) : row.exemptions().stream();
            exemptions.forEach(result -> own.addAll(result.exemption().working(row.exposure())));
            own.addAll(brief ? List.of() : requireNonNull(byShare.get(true)));
            add(lines, row.ruleSet().name(), own);
        }
        return lines;
    }

    private static void add(List<List<String>> lines, String group, List<Step> steps) {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            lines.add(List.of(
                    i == 0 ? group : "",
                    step.title(),
                    Typeset.formula(step.equation()) + (step.clause().isEmpty() ? "" : "  [" + step.clause() + "]")));
        }
    }
}
