package standoff.ui.working;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Working;
import standoff.project.Column;
import standoff.project.Row;
import standoff.rules.Step;
import standoff.ui.session.Workspace;

/** The working of the selected row, or of the combination picked since. */
public final class WorkingViewModel {
    private final Workspace workspace;

    public WorkingViewModel(Workspace workspace) {
        this.workspace = workspace;
    }

    /** What can be shown: the selected row, then each combination. */
    List<String> subjects() {
        Assessment assessment = workspace.assessment();
        Stream<String> combinations = workspace.device().combinations().isEmpty()
                ? Stream.of("All radios together")
                : assessment.combinations().stream()
                        .map(combination -> "Together: " + assessment.index().title(combination));
        String row = lead().map(position -> "Row " + (position + 1) + ": "
                        + workspace.device().rows().get(position).name())
                .orElse("No row is selected");
        return Stream.concat(Stream.of(row), combinations).toList();
    }

    int subject() {
        return workspace.combination().get() + 1;
    }

    void show(int subject) {
        workspace.combination().set(subject - 1);
    }

    private Optional<Integer> lead() {
        return Optional.of(workspace.selection().get().lead())
                .filter(row -> row < workspace.device().rows().size());
    }

    /** Empty for a row that is incomplete or switched off. */
    List<Working> working() {
        Assessment assessment = workspace.assessment();
        int combination = workspace.combination().get();
        if (combination >= 0) {
            return assessment.ruleSets().stream()
                    .map(result ->
                            Working.ofCombination(result, result.combinations().get(combination)))
                    .toList();
        }
        return lead().map(row -> Stream.concat(Working.ofRow(assessment, row).stream(), otherMarkets(assessment, row))
                        .toList())
                .orElse(List.of());
    }

    private static Stream<Working> otherMarkets(Assessment assessment, int position) {
        Row row = assessment.row(position);
        return assessment.ruleSets().stream()
                .map(RuleSetResult::ruleSet)
                .filter(rules -> !row.usedIn(rules.market()))
                .map(rules -> new Working(
                        rules.name(),
                        List.of(new Step(
                                "Does not count",
                                "",
                                "",
                                "This row is used only in "
                                        + row.cell(Column.MARKETS).text() + ".",
                                ""))));
    }

    String asText() {
        return subjects().get(subject())
                + working().stream()
                        .map(part -> "\n\n" + part.title()
                                + part.steps().stream()
                                        .map(step -> "\n" + step.title() + ": " + step.equation()
                                                + (step.clause().isEmpty() ? "" : " [" + step.clause() + "]"))
                                        .collect(joining()))
                        .collect(joining())
                + "\n";
    }
}
