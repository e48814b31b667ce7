package standoff.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.project.Pair;
import standoff.project.PairList;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.rules.RuleSet;

/** One radio's modes against each other: which pair, what any two would sum to, and which pair is the worst. */
public final class PairTable {
    private static final Comparator<Sum> WORSE = Comparator.comparing(
                    (Sum sum) -> sum.result().verdict())
            .thenComparingDouble(sum -> sum.result().sum());

    /** Modes that are on together, with no other radio, under one rule set. */
    public record Sum(RuleSet ruleSet, CombinationResult result) {}

    private final Assessment assessment;
    private final List<RuleSetResult> ruleSets;
    private final Map<String, List<Integer>> rowsOfMode = new LinkedHashMap<>();
    private final Map<String, Set<String>> listed = new HashMap<>();
    private final Map<String, Set<String>> assumed = new HashMap<>();
    private final Optional<Sum> worst;

    /** Each sum is that of the worst of these rule sets. */
    public PairTable(Assessment assessment, Radio radio, List<RuleSetResult> ruleSets) {
        this.assessment = assessment;
        this.ruleSets = ruleSets;
        assessment
                .index()
                .rowsOf(radio)
                .forEach(row -> rowsOfMode
                        .computeIfAbsent(assessment.row(row).mode(), mode -> new ArrayList<>())
                        .add(row));
        List<Pair> pairs = assessment.pairing().of(radio);
        for (Pair pair : pairs) {
            join(
                    pair,
                    assessment.pairing().assumed(radio) && pair.entry().equals(PairList.LTE_WITH_NR)
                            ? assumed
                            : listed);
        }
        this.worst = ruleSets.stream()
                .flatMap(result -> pairs.stream()
                        .flatMap(pair -> sum(
                                result,
                                pair.sides().stream()
                                        .map(side -> side.counting(result::counts))
                                        .toList())))
                .max(WORSE);
    }

    private void join(Pair pair, Map<String, Set<String>> partners) {
        List<List<String>> sides =
                pair.sides().stream().map(side -> modesOf(side.transmitting())).toList();
        for (int one = 0; one < sides.size(); one++) {
            for (int other = 0; other < sides.size(); other++) {
                for (String mode : one == other ? List.<String>of() : sides.get(one)) {
                    partners.computeIfAbsent(mode, key -> new HashSet<>()).addAll(sides.get(other));
                }
            }
        }
    }

    private List<String> modesOf(List<Integer> rows) {
        return rows.stream().map(row -> assessment.row(row).mode()).distinct().toList();
    }

    private static Stream<Sum> sum(RuleSetResult result, List<List<Integer>> groups) {
        return result.alone(groups).map(sum -> new Sum(result.ruleSet(), sum)).stream();
    }

    /** The modes of which a row passes this test, in the table's order. */
    public List<String> modes(Predicate<Row> test) {
        return rowsOfMode.entrySet().stream()
                .filter(mode -> mode.getValue().stream().map(assessment::row).anyMatch(test))
                .map(Map.Entry::getKey)
                .toList();
    }

    public boolean paired(String one, String other) {
        return listed.getOrDefault(one, Set.of()).contains(other) || assumed(one, other);
    }

    /** Whether the two pair only because the radio lists no pair of LTE with NR. */
    public boolean assumed(String one, String other) {
        return assumed.getOrDefault(one, Set.of()).contains(other);
    }

    /** Whether they pair or not. Empty where none of the rule sets counts both. */
    public Optional<Sum> sum(String one, String other) {
        List<List<Integer>> groups =
                List.of(rowsOfMode.getOrDefault(one, List.of()), rowsOfMode.getOrDefault(other, List.of()));
        return ruleSets.stream().flatMap(result -> sum(result, groups)).max(WORSE);
    }

    /** Of the radio's pairs. It can be of more than two modes. */
    public Optional<Sum> worst() {
        return worst;
    }

    public List<String> worstModes() {
        return modesOf(worst.stream()
                .flatMap(sum -> sum.result().parts().stream())
                .map(CombinationResult.Part::row)
                .toList());
    }
}
