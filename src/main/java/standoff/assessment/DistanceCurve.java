package standoff.assessment;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.project.Cell;
import standoff.project.Device;
import standoff.units.Distance;

/** How much of its limit or threshold a rule set's worst case uses, as the project's distance moves. */
public final class DistanceCurve {
    private static final int MOST_ROWS = 64;

    private final Assessment assessment;
    private final RuleSetResult result;

    /** Where no exemption, no dish and no row's own distance is involved, the share falls with the square of the distance. */
    private final boolean inverseSquare;

    /** A measurement is of one place, and says nothing of any other. */
    private final boolean measuredAtOneDistance;

    private final @Nullable Assessment few;

    public DistanceCurve(Assessment assessment, RuleSetResult result) {
        this.assessment = assessment;
        this.result = result;
        this.inverseSquare = !result.usesExemptions()
                && result.rows().allMatch(row -> row.footing() instanceof FarField)
                && assessment.rowsWithOwnDistance() == 0;
        this.measuredAtOneDistance = result.rows()
                .anyMatch(row -> row.basis() == Basis.MEASUREMENT && row.row().distance() == null);
        this.few = inverseSquare ? null : few();
    }

    /** Of a long table, the modes that are the worst at the distance evaluated; null if even those are too many. */
    private @Nullable Assessment few() {
        Device device = assessment.device();
        List<Integer> kept = device.rows().size() <= MOST_ROWS
                ? IntStream.range(0, device.rows().size()).boxed().toList()
                : IntStream.concat(
                                result.worstModes(),
                                result.combinations().stream()
                                        .flatMap(sum -> sum.parts().stream())
                                        .mapToInt(CombinationResult.Part::row))
                        .distinct()
                        .limit(MOST_ROWS + 1)
                        .sorted()
                        .boxed()
                        .toList();
        return kept.size() > MOST_ROWS
                ? null
                : Assessment.of(
                        new Device(
                                device.conditions()
                                        .withRuleSets(List.of(result.ruleSet().id())),
                                kept.stream().map(assessment::row).toList(),
                                device.combinations(),
                                device.switchedOff(),
                                device.nextId(),
                                Map.of(),
                                List.of()),
                        kept.size() == device.rows().size()
                                ? assessment.pairing()
                                : assessment.pairing().among(kept));
    }

    /** Whether it is the power density's share alone, which under 20 cm settles nothing. */
    public boolean inverseSquare() {
        return inverseSquare;
    }

    public boolean measuredAtOneDistance() {
        return measuredAtOneDistance;
    }

    /** NaN where there is no figure. */
    public double usageAt(double cm) {
        if (inverseSquare) {
            return result.verdict() == Verdict.INCOMPLETE ? Double.NaN : Math.pow(result.minDistanceCm() / cm, 2);
        }
        if (few == null
                || (measuredAtOneDistance
                        && cm != assessment.device().conditions().distanceCm())) {
            return Double.NaN;
        }
        Device device = few.device();
        Assessment moved =
                few.after(device.withConditions(device.conditions().withDistance(Cell.of(Distance.ofCm(cm)))));
        return Summary.of(moved, moved.ruleSets().get(0)).usage();
    }
}
