package standoff.assessment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/** For each row, the combinations that it is in, each totalled without it. That takes time in proportion to the rows and their pairs. */
final class RowRests {
    /**
     * A combination that a row is in, without that row.
     *
     * @param otherStates what its member can transmit without it
     * @param partners for each state of its member that has it, the other groups of that state
     */
    record Rest(Tally otherStates, List<List<MemberModes>> partners, Tally otherMembers) {
        /** The whole combination with the row's own tally, and each partner's as it is given. */
        Tally with(Tally own, Function<MemberModes, Tally> partner) {
            return own.plus(beside(partner)).or(otherStates).plus(otherMembers);
        }

        /** The most that its partners add. */
        Tally beside(Function<MemberModes, Tally> partner) {
            Tally beside = Tally.NONE;
            for (List<MemberModes> state : partners) {
                Tally total = Tally.NONE;
                for (MemberModes group : state) {
                    total = total.plus(partner.apply(group));
                }
                beside = beside.or(total);
            }
            return beside;
        }
    }

    private RowRests() {}

    /** By position. Without {@code withOtherStates}, only their conducted power is kept. */
    static List<List<Rest>> of(RuleSetResult result, boolean withOtherStates) {
        List<List<Rest>> rests = Stream.<List<Rest>>generate(() -> new ArrayList<>(1))
                .limit(result.device().rows().size())
                .toList();
        for (CombinationResult combination : result.combinations()) {
            List<MemberStates> members = combination.members();
            Tally[] otherMembers =
                    allBut(members.stream().map(MemberStates::tally).toList(), Tally::plus);
            for (int m = 0; m < members.size(); m++) {
                add(result, members.get(m), otherMembers[m], withOtherStates, rests);
            }
        }
        return rests;
    }

    private static void add(
            RuleSetResult result,
            MemberStates member,
            Tally otherMembers,
            boolean withOtherStates,
            List<List<Rest>> rests) {
        Map<Integer, Map<Integer, Tally>> reduced = new LinkedHashMap<>();
        Map<Integer, List<List<MemberModes>>> partners = new HashMap<>();
        for (int s = 0; s < member.states().size(); s++) {
            List<MemberModes> state = member.states().get(s);
            Tally[] otherGroups = allBut(state.stream().map(MemberModes::tally).toList(), Tally::plus);
            for (int g = 0; g < state.size(); g++) {
                List<Integer> rows = state.get(g).rows();
                Tally[] otherModes = allBut(
                        rows.stream().map(row -> Tally.of(result.row(row))).toList(), Tally::or);
                List<MemberModes> beside = new ArrayList<>(state);
                beside.remove(g);
                for (int r = 0; r < rows.size(); r++) {
                    reduced.computeIfAbsent(rows.get(r), row -> new HashMap<>(2))
                            .put(s, otherModes[r].plus(otherGroups[g]));
                    if (!beside.isEmpty()) {
                        partners.computeIfAbsent(rows.get(r), row -> new ArrayList<>())
                                .add(beside);
                    }
                }
            }
        }
        reduced.forEach((row, own) -> {
            Tally others = Tally.NONE;
            for (int s = 0; s < member.states().size(); s++) {
                others = others.or(own.getOrDefault(s, member.tallies().get(s)));
            }
            rests.get(row)
                    .add(new Rest(
                            withOtherStates ? others : others.powerAlone(),
                            partners.getOrDefault(row, List.of()),
                            otherMembers));
        });
    }

    /** For each tally, all the others joined. */
    private static Tally[] allBut(List<Tally> tallies, BinaryOperator<Tally> join) {
        Tally[] others = new Tally[tallies.size()];
        Tally running = Tally.NONE;
        for (int i = 0; i < others.length; i++) {
            others[i] = running;
            running = join.apply(running, tallies.get(i));
        }
        running = Tally.NONE;
        for (int i = others.length - 1; i >= 0; i--) {
            others[i] = join.apply(others[i], running);
            running = join.apply(running, tallies.get(i));
        }
        return others;
    }
}
