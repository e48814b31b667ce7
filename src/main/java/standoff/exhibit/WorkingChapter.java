package standoff.exhibit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import standoff.assessment.Assessment;
import standoff.assessment.Basis;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Working;
import standoff.exhibit.parts.Outline;
import standoff.project.Contents;
import standoff.rules.Step;

/** The working with its numbers put in: for each radio's worst mode under each rule set, or for every row. */
final class WorkingChapter {
    private static final int MOST_WORST_MODES = 60;

    private WorkingChapter() {}

    static void write(Exhibit exhibit, Outline out) {
        Assessment assessment = exhibit.assessment();
        boolean all = exhibit.has(Contents.Section.ALL_WORKING);
        ToDoubleFunction<Integer> usage = row -> assessment.ruleSets().stream()
                .mapToDouble(result -> requireNonNull(result.row(row)).usage())
                .max()
                .orElse(0);
        List<Integer> worst = assessment.ruleSets().stream()
                .flatMapToInt(RuleSetResult::worstModes)
                .distinct()
                .boxed()
                .toList();
        List<Integer> rows = all
                ? exhibit.rows()
                : worst.stream()
                        .sorted(Comparator.comparingDouble(usage).reversed())
                        .limit(MOST_WORST_MODES)
                        .sorted()
                        .toList();
        out.chapter("Working");
        out.lead(
                all
                        ? "Every mode is worked through."
                        : "Each radio's worst mode is worked through, under the rule sets for which it is the worst."
                                + (worst.size() > rows.size()
                                        ? " Of " + worst.size() + " such modes, these " + rows.size()
                                                + " are closest to their limits."
                                        : ""));
        for (int position : rows) {
            out.section("No. " + (position + 1) + ", " + exhibit.row(position).name());
            List<List<String>> lines = new ArrayList<>();
            List<RowResult> results = assessment.ruleSets().stream()
                    .filter(result -> all || result.isWorstMode(position))
                    .map(result -> requireNonNull(result.row(position)))
                    .toList();
            boolean exemptions = results.stream().anyMatch(row -> row.basis() != Basis.DENSITY);
            add(
                    lines,
                    "All",
                    Working.ofPower(requireNonNull(assessment.emission(position))).steps().stream()
                            .filter(step -> exemptions || !step.title().equals("ERP"))
                            .toList());
            for (RowResult row : results) {
                List<Step> verdict = Working.ofVerdict(row).steps().stream()
                        .filter(step -> !step.title().startsWith("Plane-wave"))
                        .toList();
                add(lines, row.ruleSet().name(), verdict.subList(0, verdict.size() - 1));
                if (row.basis() != Basis.DENSITY) {
                    Working.ofExemptions(row).forEach(part -> add(lines, part.title(), part.steps()));
                }
                add(
                        lines,
                        row.basis() == Basis.DENSITY ? "" : row.ruleSet().name(),
                        verdict.subList(verdict.size() - 1, verdict.size()));
            }
            out.add(Part.Table.of(List.of("Under", "Step", "Calculation"), 3, lines));
        }
    }

    private static void add(List<List<String>> lines, String group, List<Step> steps) {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            lines.add(List.of(
                    i == 0 ? group : "",
                    step.title(),
                    step.equation() + (step.clause().isEmpty() ? "" : "  [" + step.clause() + "]")));
        }
    }
}
