package standoff.exhibit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.RuleSetResult;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Pair;
import standoff.project.PairList;
import standoff.project.Pairing;
import standoff.project.Radio;
import standoff.project.RadioModes;
import standoff.project.Row;

/**
 * A radio's pairs as an exhibit lists them. It has only the rows of its markets, so each entry is written to mean the
 * same among just those rows.
 *
 * @param entries each with the names of the rule sets that it counts under; none for {@link PairList#NONE}
 * @param assumedUnder the same for LTE with NR, where that is assumed
 */
public record ListedPairs(Radio radio, Map<String, List<String>> entries, List<String> assumedUnder) {

    /** Of the radios that have anything to list. */
    public static List<ListedPairs> of(Assessment assessment) {
        return assessment.index().radios().stream()
                .filter(radio -> !assessment.pairing().of(radio).isEmpty()
                        || assessment.index().rowsOf(radio).stream()
                                .anyMatch(row ->
                                        !assessment.row(row).pairEntries().isEmpty()))
                .map(radio -> of(assessment, radio))
                .filter(listed -> !listed.entries.isEmpty() || !listed.assumedUnder.isEmpty())
                .toList();
    }

    private static ListedPairs of(Assessment assessment, Radio radio) {
        List<Integer> shown = assessment.index().rowsOf(radio).stream()
                .filter(row -> assessment.emission(row) != null)
                .toList();
        RadioModes modes = new RadioModes(assessment.rows(), shown);
        Map<String, List<Pair>> written =
                assessment.pairing().of(radio).stream().collect(groupingBy(Pair::entry, LinkedHashMap::new, toList()));
        List<String> assumed = assessment.pairing().assumed(radio)
                ? countsUnder(assessment, written.getOrDefault(PairList.LTE_WITH_NR, List.of()))
                : List.of();
        Map<String, List<String>> entries = new LinkedHashMap<>();
        written.forEach((entry, pairs) -> {
            boolean isAssumed = assessment.pairing().assumed(radio) && entry.equals(PairList.LTE_WITH_NR);
            if (!isAssumed && !countsUnder(assessment, pairs).isEmpty()) {
                rewritten(assessment, modes, entry, pairs)
                        .forEach(each -> entries.put(each, countsUnder(assessment, modes.pairs(each))));
            }
        });
        if (assumed.isEmpty() && wouldBeAssumed(assessment, radio, shown, List.copyOf(entries.keySet()))) {
            entries.put(PairList.NONE, List.of());
        }
        return new ListedPairs(radio, entries, assumed);
    }

    /** The entry itself, unless it names a row that is not shown. Then it is what is left, mode by mode. */
    private static Stream<String> rewritten(Assessment assessment, RadioModes modes, String entry, List<Pair> pairs) {
        if (modes.problem(entry).isEmpty()
                && assessment.ruleSets().stream()
                        .allMatch(result -> states(result, modes.pairs(entry))
                                .collect(toSet())
                                .equals(states(result, pairs).collect(toSet())))) {
            return Stream.of(entry);
        }
        return assessment.ruleSets().stream()
                .flatMap(result -> states(result, pairs))
                .map(state -> new Pair(
                        entry,
                        state.stream()
                                .map(rows -> new Pair.Side(rows, Map.of()))
                                .toList()))
                .flatMap(pair -> modes.modesOf(pair).stream())
                .filter(names -> Set.copyOf(names).size() > 1)
                .distinct()
                .map(modes::entryFor);
    }

    private static Stream<List<List<Integer>>> states(RuleSetResult result, List<Pair> pairs) {
        return pairs.stream()
                .map(pair -> pair.sides().stream()
                        .map(side -> side.counting(result::counts))
                        .filter(rows -> !rows.isEmpty())
                        .toList())
                .filter(state -> state.size() > 1);
    }

    private static List<String> countsUnder(Assessment assessment, List<Pair> pairs) {
        return assessment.ruleSets().stream()
                .filter(result -> states(result, pairs).findAny().isPresent())
                .map(result -> result.ruleSet().name())
                .toList();
    }

    private static boolean wouldBeAssumed(
            Assessment assessment, Radio radio, List<Integer> shown, List<String> entries) {
        List<Row> rows = new ArrayList<>();
        for (int position : shown) {
            Cell cell = rows.isEmpty() && !entries.isEmpty() ? Cell.of(new PairList(entries)) : Cell.BLANK;
            rows.add(assessment.row(position).with(Map.of(Column.PAIRS, cell)));
        }
        return Pairing.of(rows).assumed(radio);
    }

    /** Whether any two of its modes transmit together. */
    boolean any() {
        return !assumedUnder.isEmpty() || entries.values().stream().anyMatch(under -> !under.isEmpty());
    }
}
