package standoff.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.rules.RuleSet;

/** A device under one rule set. */
public final class RuleSetResult {
    private final RuleSet ruleSet;
    private final Device device;
    private final RadioIndex index;
    private final @Nullable RowResult[] rows;
    private final Map<Integer, MemberModes> byRadio = new HashMap<>();
    private final List<CombinationResult> combinations = new ArrayList<>();
    private final BitSet worstModes = new BitSet();
    private final BitSet leastMargins = new BitSet();
    private final boolean usesExemptions;
    private Verdict verdict;
    private double worst = Double.NaN;
    private double minDistanceCm = Double.NaN;

    RuleSetResult(RuleSet ruleSet, Device device, RadioIndex index, @Nullable RowResult[] rows, boolean complete) {
        this.ruleSet = ruleSet;
        this.device = device;
        this.index = index;
        this.rows = rows;
        this.usesExemptions = anyExemption(rows);
        this.verdict = complete ? Verdict.PASS : Verdict.INCOMPLETE;

        for (Radio radio : index.radios()) {
            MemberModes modes = modes(index.rowsOf(radio));
            if (modes != null) {
                byRadio.put(radio.id(), modes);
                worstModes.set(modes.worst());
                leastMargins.set(usesExemptions ? leastMargin(modes) : modes.worst());
                count(
                        modes.tally().verdict(),
                        modes.tally().sum(),
                        Math.sqrt(modes.tally().distanceSquared()));
                if (Double.isNaN(modes.tally().sum() + modes.tally().distanceSquared())) {
                    modes.rows().stream()
                            .map(this::row)
                            .filter(Objects::nonNull)
                            .forEach(row -> count(row.verdict(), row.share(), row.minDistanceCm()));
                }
            }
        }
        for (Combination combination :
                device.combinations().isEmpty() ? List.of(index.allRadios()) : device.combinations()) {
            CombinationResult result = judge(combination);
            combinations.add(result);
            if (!result.parts().isEmpty()) {
                count(result.verdict(), result.sum(), result.minDistanceCm());
            }
        }
    }

    private void count(Verdict other, double share, double distanceCm) {
        verdict = verdict.orWorse(other);
        worst = share > worst || Double.isNaN(worst) ? share : worst;
        minDistanceCm = distanceCm > minDistanceCm || Double.isNaN(minDistanceCm) ? distanceCm : minDistanceCm;
    }

    private int leastMargin(MemberModes modes) {
        int least = modes.worst();
        double most = -1;
        for (int position : modes.rows()) {
            RowResult row = rows[position];
            if (row != null && row.usage() > most) {
                least = position;
                most = row.usage();
            }
        }
        return least;
    }

    private @Nullable MemberModes modes(List<Integer> all) {
        List<Integer> positions = all;
        if (!device.switchedOff().isEmpty()) {
            positions = positions.stream()
                    .filter(position -> device.transmits(device.rows().get(position)))
                    .toList();
        }
        return positions.isEmpty() ? null : MemberModes.of(positions, this::row);
    }

    /** Any combination of this device's radios, declared or not. */
    CombinationResult judge(Combination combination) {
        List<MemberModes> transmitting = new ArrayList<>();
        for (Member member : combination.members()) {
            MemberModes modes = member instanceof Member.WholeRadio radio
                    ? byRadio.get(radio.radioId())
                    : modes(index.rowsOf(member));
            if (modes != null) {
                transmitting.add(modes);
            }
        }
        return new CombinationResult(ruleSet, combination, transmitting);
    }

    public RuleSet ruleSet() {
        return ruleSet;
    }

    /** Null for a row that is incomplete or switched off. */
    public @Nullable RowResult row(int position) {
        return rows[position];
    }

    /** The rows that have a result, in the table's order. */
    public Stream<RowResult> rows() {
        return Arrays.stream(rows).filter(Objects::nonNull);
    }

    /** The declared combinations in their order, or the one of all radios. */
    public List<CombinationResult> combinations() {
        return Collections.unmodifiableList(combinations);
    }

    public boolean isWorstMode(int position) {
        return worstModes.get(position);
    }

    /** The worst mode of each radio that transmits. */
    public IntStream worstModes() {
        return worstModes.stream();
    }

    /**
     * Whether this row has the least margin among its radio's modes. The worst mode is another where that one has no share
     * to be summed.
     */
    public boolean hasLeastMargin(int position) {
        return leastMargins.get(position);
    }

    public Verdict verdict() {
        return verdict;
    }

    /** The largest share or sum. */
    public double worst() {
        return worst;
    }

    /** The largest distance at which a row or a combination reaches the limit. */
    public double minDistanceCm() {
        return minDistanceCm;
    }

    /** Whether an exemption stands in place of power density for any row. */
    public boolean usesExemptions() {
        return usesExemptions;
    }

    private static boolean anyExemption(@Nullable RowResult[] rows) {
        for (RowResult row : rows) {
            if (row != null && row.basis() != Basis.DENSITY) {
                return true;
            }
        }
        return false;
    }

    Device device() {
        return device;
    }
}
