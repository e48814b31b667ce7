package standoff.changes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.assessment.CombinationResult;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Verdict;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.Project;
import standoff.project.Results;
import standoff.project.Revision;
import standoff.rules.RuleSets;
import standoff.units.Figures;

/**
 * One side of a comparison: a device, and for a revision the results that were filed.
 *
 * @param name as a heading or a sentence has it
 */
public record Snapshot(String name, Device device, @Nullable Revision revision) {
    public static Snapshot of(Revision revision) {
        return new Snapshot(revision.label(), revision.device(), revision);
    }

    public static Snapshot of(Project project, int scenario) {
        return new Snapshot(project.scenarioName(scenario), project.device(scenario), null);
    }

    public Snapshot named(String other) {
        return new Snapshot(other, device, revision);
    }

    /** The same inputs, for today's engine to work out. */
    Snapshot recalculated() {
        return new Snapshot(name, device, null);
    }

    boolean has(String ruleSet) {
        return device.conditions().ruleSets().contains(ruleSet);
    }

    /** The names of those of these rule sets that it has. */
    String among(List<String> ruleSets) {
        List<String> names = ruleSets.stream()
                .filter(this::has)
                .map(id -> RuleSets.byId(id).name())
                .toList();
        return names.isEmpty() ? Figures.NONE : String.join(", ", names);
    }

    Optional<Results> filed(String ruleSet) {
        return Stream.ofNullable(revision)
                .flatMap(each -> each.results().stream())
                .filter(results -> results.ruleSet().equals(ruleSet))
                .findFirst();
    }

    /** As filed, or else as they are worked out now. */
    Results results(String ruleSet) {
        return filed(ruleSet).orElseGet(() -> calculated(ruleSet));
    }

    /** Each rule set is judged alone, so that one which the device was not made for leaves the others whole. */
    private Results calculated(String ruleSet) {
        Assessment assessment =
                Assessment.of(device.withConditions(device.conditions().withRuleSets(List.of(ruleSet))));
        RuleSetResult result = assessment.ruleSets().get(0);
        Map<Integer, Results.OfRow> rows = new HashMap<>();
        IntStream.range(0, device.rows().size())
                .filter(result::counts)
                .forEach(position -> rows.put(device.rows().get(position).id(), ofRow(result.row(position))));
        return new Results(
                ruleSet,
                outcome(result.verdict(), result.worst()),
                rows,
                result.combinations().stream()
                        .map(each -> sum(assessment, each))
                        .toList());
    }

    private static Results.OfRow ofRow(@Nullable RowResult row) {
        double none = Double.NaN;
        return row == null
                ? new Results.OfRow(outcome(Verdict.INCOMPLETE, none), none, none, none, none, none, none)
                : new Results.OfRow(
                        outcome(row.verdict(), row.share()),
                        row.usage(),
                        row.exposure().powerMw(),
                        row.exposure().eirpMw(),
                        row.exposure().distanceCm(),
                        row.basis().usesRatio() ? row.emission().densityWm2() : none,
                        row.basis().usesRatio() ? row.limitWm2() : none);
    }

    private Results.Sum sum(Assessment assessment, CombinationResult result) {
        List<Integer> ids = result.states().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .map(position -> device.rows().get(position).id())
                .toList();
        Combination transmitting = result.combination()
                .withMembers(result.combination().members().stream()
                        .filter(member -> assessment.index().rowsOf(member).stream()
                                .anyMatch(position -> assessment.emission(position) != null))
                        .toList());
        return new Results.Sum(
                assessment.index().title(transmitting),
                ids,
                result.together(),
                outcome(result.verdict(), result.sum()));
    }

    private static Results.Outcome outcome(Verdict verdict, double share) {
        return new Results.Outcome(Keys.of(verdict), share);
    }

    static Verdict verdict(Results.Outcome outcome) {
        return Keys.parse(Verdict.class, outcome.verdict());
    }

    /** A verdict of this device, which may not have been confirmed. */
    public ShownVerdict shown(Results.Outcome outcome) {
        return new ShownVerdict(verdict(outcome), !device.confirmed());
    }
}
