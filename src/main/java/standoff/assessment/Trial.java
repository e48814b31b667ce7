package standoff.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import standoff.rules.RuleSet;

/** Tries other values in some rows: do they pass, with every combination that they are in, under every rule set? */
final class Trial {
    /**
     * What does not pass.
     *
     * @param row the row that does not pass alone; null if a combination does not
     * @param others the worst of that combination's rows that are not being tried
     */
    record Obstacle(RuleSet ruleSet, @Nullable RowResult row, List<Integer> others) {}

    /** A group's rows on trial, and the tally of its other modes. */
    private record Group(Tally fixed, List<Integer> rows) {}

    /** A member with rows on trial: the states that have some, and the tally of the others. */
    private record Open(Tally fixed, List<List<Group>> states) {}

    private record Touched(Tally fixed, List<Open> members, List<Integer> others) {}

    private final Assessment assessment;
    private final List<Integer> rows;
    private final BitSet tried = new BitSet();
    private final List<List<Touched>> touched;

    Trial(Assessment assessment, List<Integer> rows) {
        this.assessment = assessment;
        this.rows = rows;
        rows.forEach(tried::set);
        this.touched = assessment.ruleSets().stream()
                .map(result -> result.combinations().stream()
                        .map(combination -> split(result, combination))
                        .filter(t -> !t.members().isEmpty())
                        .toList())
                .toList();
    }

    private Touched split(RuleSetResult result, CombinationResult combination) {
        Tally fixed = Tally.NONE;
        List<Open> open = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        IdentityHashMap<MemberModes, Group> groups = new IdentityHashMap<>();
        for (MemberStates member : combination.members()) {
            Tally untouched = Tally.NONE;
            List<List<Group>> states = new ArrayList<>();
            for (int s = 0; s < member.states().size(); s++) {
                List<Group> state = member.states().get(s).stream()
                        .map(modes -> groups.computeIfAbsent(modes, key -> split(result, modes)))
                        .toList();
                if (state.stream().allMatch(group -> group.rows().isEmpty())) {
                    untouched = untouched.or(member.tallies().get(s));
                } else {
                    states.add(state);
                }
            }
            for (MemberModes modes : member.withMost(Tally::sum)) {
                List<Integer> rest =
                        modes.rows().stream().filter(row -> !tried.get(row)).toList();
                if (!rest.isEmpty()) {
                    others.add(MemberModes.of(rest, result::row).worst());
                }
            }
            if (states.isEmpty()) {
                fixed = fixed.plus(untouched);
            } else {
                open.add(new Open(untouched, states));
            }
        }
        return new Touched(fixed, open, others);
    }

    private Group split(RuleSetResult result, MemberModes modes) {
        Map<Boolean, List<Integer>> onTrial = modes.rows().stream().collect(Collectors.partitioningBy(tried::get));
        List<Integer> rest = requireNonNull(onTrial.get(false));
        return new Group(
                rest.isEmpty() ? Tally.NONE : MemberModes.of(rest, result::row).tally(),
                requireNonNull(onTrial.get(true)));
    }

    private static Tally tally(Open member, Tally[] tallies) {
        Tally largest = member.fixed();
        for (List<Group> state : member.states()) {
            Tally total = Tally.NONE;
            for (Group group : state) {
                total = total.plus(
                        group.rows().stream().map(position -> tallies[position]).reduce(group.fixed(), Tally::or));
            }
            largest = largest.or(total);
        }
        return largest;
    }

    /** The first thing that does not pass when each row on trial is changed like this; null if all passes. */
    @Nullable
    Obstacle obstacle(UnaryOperator<Emission> change) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        Emission[] emissions = new Emission[tried.length()];
        rows.forEach(position -> emissions[position] = change.apply(requireNonNull(assessment.emission(position))));
        Tally[] tallies = new Tally[emissions.length];
        for (int i = 0; i < touched.size(); i++) {
            RuleSet ruleSet = assessment.ruleSets().get(i).ruleSet();
            for (int position : rows) {
                if (!assessment.ruleSets().get(i).counts(position)) {
                    continue;
                }
                RowResult row = RowResult.of(emissions[position], ruleSet);
                if (row.verdict() != Verdict.PASS) {
                    return new Obstacle(ruleSet, row, List.of());
                }
                tallies[position] = Tally.of(row);
            }
            for (Touched combination : touched.get(i)) {
                Tally total = combination.fixed();
                for (Open member : combination.members()) {
                    total = total.plus(tally(member, tallies));
                }
                if (total.judged(ruleSet) != Verdict.PASS) {
                    return new Obstacle(ruleSet, null, combination.others());
                }
            }
        }
        return null;
    }
}
