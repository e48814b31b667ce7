package standoff.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.Pair;
import standoff.project.Pairing;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.rules.RuleSet;

/** A device under one rule set. */
public final class RuleSetResult {
    private final RuleSet ruleSet;
    private final Device device;
    private final RadioIndex index;
    private final Pairing pairing;
    private final IdentityHashMap<Pair.Side, Optional<MemberModes>> sides = new IdentityHashMap<>();
    private final @Nullable RowResult[] rows;
    private final Map<Integer, MemberStates> byRadio = new HashMap<>();
    private final List<CombinationResult> combinations = new ArrayList<>();
    private final BitSet worstModes = new BitSet();
    private final BitSet leastMargins = new BitSet();
    private final boolean usesExemptions;
    private Verdict verdict;
    private double worst = Double.NaN;
    private double minDistanceCm = Double.NaN;

    RuleSetResult(
            RuleSet ruleSet,
            Device device,
            RadioIndex index,
            Pairing pairing,
            List<Combination> judged,
            @Nullable RowResult[] rows,
            boolean complete) {
        this.pairing = pairing;
        this.ruleSet = ruleSet;
        this.device = device;
        this.index = index;
        this.rows = rows;
        this.usesExemptions = anyExemption(rows);
        this.verdict = complete ? Verdict.PASS : Verdict.INCOMPLETE;

        for (Radio radio : index.radios()) {
            MemberModes modes = modes(index.rowsOf(radio));
            if (modes != null) {
                byRadio.put(radio.id(), MemberStates.of(states(radio, modes)));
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
        for (Combination combination : judged) {
            CombinationResult result = judge(combination);
            combinations.add(result);
            if (!result.parts().isEmpty()) {
                count(result.verdict(), result.sum(), result.minDistanceCm());
            }
        }
        if (sumsAMeasurement()) {
            minDistanceCm = Double.NaN;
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
        for (int position : all) {
            if (!counts(position)) {
                positions = all.stream().filter(this::counts).toList();
                break;
            }
        }
        return positions.isEmpty() ? null : MemberModes.of(positions, this::row);
    }

    /** Any combination of this device's radios, declared or not. */
    CombinationResult judge(Combination combination) {
        List<MemberStates> transmitting = new ArrayList<>();
        Map<Radio, Integer> placeOfRadio = new HashMap<>();
        for (Member member : combination.members()) {
            if (member instanceof Member.WholeRadio radio) {
                Optional.ofNullable(byRadio.get(radio.radioId())).ifPresent(transmitting::add);
                continue;
            }
            MemberModes modes = modes(index.rowsOf(member));
            if (modes != null) {
                Radio radio = device.rows().get(modes.rows().get(0)).radio();
                Integer place =
                        pairing.of(radio).isEmpty() ? null : placeOfRadio.putIfAbsent(radio, transmitting.size());
                if (place == null) {
                    transmitting.add(withPairs(List.of(modes)));
                } else {
                    transmitting.set(
                            place,
                            withPairs(Stream.concat(transmitting.get(place).states().get(0).stream(), Stream.of(modes))
                                    .toList()));
                }
            }
        }
        return new CombinationResult(ruleSet, combination, transmitting, this::row);
    }

    /** Modes of one radio that a combination names are on together, or one of them in a pair of its own. */
    private MemberStates withPairs(List<MemberModes> named) {
        List<List<MemberModes>> states = new ArrayList<>(List.of(named));
        for (MemberModes mode : named) {
            Set<Integer> own = Set.copyOf(mode.rows());
            mode.rows().stream()
                    .map(row -> device.rows().get(row).radio())
                    .distinct()
                    .flatMap(radio -> pairing.of(radio).stream())
                    .forEach(pair -> {
                        for (Pair.Side side : pair.sides()) {
                            MemberModes inPair = modes(side.narrowedTo(own).counting(this::counts));
                            List<MemberModes> state = inPair == null
                                    ? List.of()
                                    : Stream.concat(
                                                    Stream.of(inPair),
                                                    pair.sides().stream()
                                                            .filter(other -> !other.equals(side))
                                                            .flatMap(other -> modes(other).stream()))
                                            .toList();
                            if (state.size() > 1) {
                                states.add(state);
                            }
                        }
                    });
        }
        return MemberStates.of(states);
    }

    /** A radio's own modes, then those of its pairs of which at least two sides count here. */
    private List<List<MemberModes>> states(Radio radio, MemberModes own) {
        List<List<MemberModes>> states = new ArrayList<>(1);
        states.add(List.of(own));
        // Each frame of a drag comes through here for every pair, where nested streams cost more than the sums.
        for (Pair pair : pairing.of(radio)) {
            List<MemberModes> state = new ArrayList<>(pair.sides().size());
            for (Pair.Side side : pair.sides()) {
                modes(side).ifPresent(state::add);
            }
            if (state.size() > 1) {
                states.add(state);
            }
        }
        return states;
    }

    private synchronized Optional<MemberModes> modes(Pair.Side side) {
        return sides.computeIfAbsent(side, key -> Optional.ofNullable(modes(side.counting(this::counts))));
    }

    /** Whether a row transmits, and is used in this rule set's market. */
    public boolean counts(int position) {
        Row row = device.rows().get(position);
        return device.transmits(row) && row.usedIn(ruleSet.market());
    }

    /** A pair, or any groups of rows, with one of each group on and no other radio. Empty unless two of them count here. */
    public Optional<CombinationResult> alone(List<List<Integer>> groups) {
        List<MemberModes> state =
                groups.stream().map(this::modes).filter(Objects::nonNull).toList();
        return state.size() < 2
                ? Optional.empty()
                : Optional.of(new CombinationResult(
                        ruleSet, Combination.of(List.of()), List.of(MemberStates.of(List.of(state))), this::row));
    }

    public boolean sumsAMeasurement() {
        return combinations.stream().anyMatch(each -> each.together() && each.holdsMeasurement());
    }

    public RuleSet ruleSet() {
        return ruleSet;
    }

    /** Null for a row that is incomplete, or does not {@linkplain #counts count}. */
    public @Nullable RowResult row(int position) {
        return rows[position];
    }

    /** The rows that have a result, in the table's order. */
    public Stream<RowResult> rows() {
        return Arrays.stream(rows).filter(Objects::nonNull);
    }

    /** One for each of {@link Assessment#combinations}. */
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

    /** The largest distance at which a row or a combination reaches the limit. There is none where a sum holds a measurement. */
    public double minDistanceCm() {
        return minDistanceCm;
    }

    /** Whether an exemption or a measurement stands in place of power density for any row. */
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
