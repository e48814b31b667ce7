package standoff.changes;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import standoff.project.Results;
import standoff.rules.RuleSet;

/** Finds the old sum that each new one is to be held against. */
final class SumPairs {
    private SumPairs() {}

    /**
     * That is the smallest one with all of its rows, and of several the one of its name. A sum with no such old one has
     * radios together that were not, and is added.
     */
    static List<Changes.OfSum> of(RuleSet ruleSet, Results old, Results now, RowPairs rows) {
        List<Changes.OfSum> sums = new ArrayList<>();
        Set<Results.Sum> unused = new LinkedHashSet<>(old.sums());
        for (Results.Sum sum : now.sums()) {
            Set<Integer> ids = rows.oldIds(sum.rowIds());
            ids.retainAll(old.rows().keySet());
            Results.Sum before = old.sums().stream()
                    .filter(each -> !ids.isEmpty() && Set.copyOf(each.rowIds()).containsAll(ids))
                    .min(comparingInt((Results.Sum each) -> each.rowIds().size())
                            .thenComparing(each -> !each.name().equals(sum.name()))
                            .thenComparing(each -> !each.outcome().equals(sum.outcome()))
                            .thenComparing(each -> !unused.contains(each)))
                    .orElse(null);
            if (sum.together()
                    || (before != null && before.together() && before.rowIds().size() == ids.size())) {
                unused.remove(before);
                String name = before == null || before.name().equals(sum.name())
                        ? sum.name()
                        : sum.name() + " (was " + before.name() + ")";
                sums.add(new Changes.OfSum(
                        name, Shift.of(ruleSet, before == null ? null : before.outcome(), sum.outcome())));
            }
        }
        unused.stream()
                .filter(Results.Sum::together)
                .forEach(sum -> sums.add(new Changes.OfSum(sum.name(), Shift.of(ruleSet, sum.outcome(), null))));
        return sums;
    }
}
