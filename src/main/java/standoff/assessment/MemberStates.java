package standoff.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What one member of a combination can transmit, under one rule set. In each state one mode of each group is on. The
 * first state is the member's own modes, and each of the others a pair.
 *
 * @param tally the largest of each quantity over all the states
 */
record MemberStates(List<List<MemberModes>> states, List<Tally> tallies, Tally tally, boolean farField) {
    static MemberStates of(List<List<MemberModes>> states) {
        List<Tally> tallies = new ArrayList<>(states.size());
        Tally largest = Tally.NONE;
        boolean farField = true;
        for (List<MemberModes> state : states) {
            Tally total = Tally.NONE;
            for (MemberModes group : state) {
                total = total.plus(group.tally());
                farField &= group.farField();
            }
            tallies.add(total);
            largest = largest.or(total);
        }
        return new MemberStates(states, tallies, largest, farField);
    }

    /** The first state with the most of a quantity. One that has none of it (NaN) goes before all. */
    List<MemberModes> withMost(ToDoubleFunction<Tally> quantity) {
        int most = 0;
        for (int i = 1; i < states.size(); i++) {
            most = Double.compare(quantity.applyAsDouble(tallies.get(i)), quantity.applyAsDouble(tallies.get(most))) > 0
                    ? i
                    : most;
        }
        return states.get(most);
    }
}
