package standoff.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.project.Combination;
import standoff.rules.RuleSet;
import standoff.units.Figures;

/** Transmitters that operate together, under one rule set. */
public final class CombinationResult {
    /** A mode that counts, and its share of the sum. */
    public record Part(int row, double share) {}

    private final RuleSet ruleSet;
    private final Combination combination;
    private final List<MemberStates> members;
    private final IntFunction<@Nullable RowResult> rows;
    private final Tally tally;
    private final List<Part> parts;

    CombinationResult(
            RuleSet ruleSet,
            Combination combination,
            List<MemberStates> members,
            IntFunction<@Nullable RowResult> rows) {
        this.rows = rows;
        this.ruleSet = ruleSet;
        this.combination = combination;
        this.members = members;
        Tally total = Tally.NONE;
        for (MemberStates member : members) {
            total = total.plus(member.tally());
        }
        this.tally = total;
        List<MemberModes> on = worstState(members, total);
        this.parts = Collections.unmodifiableList(total.holdsExemptShare() ? mixedParts(on) : ownParts(on, total));
    }

    /** The groups that are on when the sum is at its largest. */
    private static List<MemberModes> worstState(List<MemberStates> members, Tally total) {
        int exempt = !total.holdsExemptShare()
                ? -1
                : IntStream.range(0, members.size())
                        .boxed()
                        .min(Comparator.comparingDouble(
                                m -> members.get(m).tally().mixed()
                                        - members.get(m).tally().withExempt()))
                        .orElseThrow();
        List<MemberModes> on = new ArrayList<>();
        for (int m = 0; m < members.size(); m++) {
            on.addAll(
                    members.get(m).withMost(m == exempt ? Tally::withExempt : exempt >= 0 ? Tally::mixed : Tally::sum));
        }
        return on;
    }

    private static List<Part> ownParts(List<MemberModes> members, Tally total) {
        List<Part> parts = new ArrayList<>(members.size());
        for (MemberModes member : members) {
            boolean byOwn = !Double.isNaN(total.sum()) && member.worstOwn() >= 0;
            parts.add(
                    byOwn
                            ? new Part(member.worstOwn(), member.tally().own())
                            : new Part(member.worst(), member.tally().sum()));
        }
        return parts;
    }

    /** Every member at its largest share, except that the one which loses least by it takes an exempt mode. */
    private static List<Part> mixedParts(List<MemberModes> members) {
        MemberModes exempt = Collections.min(
                members,
                Comparator.comparingDouble(m -> m.tally().mixed() - m.tally().withExempt()));
        List<Part> parts = new ArrayList<>(members.size());
        members.forEach(
                member -> parts.add(new Part(member.worstMixed(), member.tally().mixed())));
        parts.set(
                members.indexOf(exempt),
                new Part(exempt.worstExempt(), exempt.tally().withExempt()));
        return parts;
    }

    /** As declared, including members that are switched off. */
    public Combination combination() {
        return combination;
    }

    /** One for each member that transmits, or one for each mode of its worst pair. */
    public List<Part> parts() {
        return parts;
    }

    /** For each member that transmits, its states: first its own modes, then each pair. In a state, one row of each group is on. */
    public List<List<List<List<Integer>>>> states() {
        return members.stream()
                .map(member -> member.states().stream()
                        .map(state -> state.stream().map(MemberModes::rows).toList())
                        .toList())
                .toList();
    }

    /** Whether two modes can be on at once, although one alone may be the worst. */
    public boolean together() {
        return tally.members() > 1;
    }

    public Verdict verdict() {
        return tally.judged(ruleSet);
    }

    /** NaN if any mode of any member has no share. */
    public double sum() {
        return tally.sum();
    }

    /** Each member's largest power-density share, added up. Above 1, the combination fails. */
    public double densitySum() {
        return tally.density();
    }

    /** Each member's largest conducted power, added up. */
    public double totalPowerMw() {
        return tally.powerMw();
    }

    /** Where the sum of the ratios comes down to 1; with a dish, 0 if it is never above. */
    public double minDistanceCm() {
        if (Double.isNaN(tally.distanceSquared()) || !holdsDish()) {
            return Math.sqrt(tally.distanceSquared());
        }
        if (Figures.atMost(ratiosAt(0), 1)) {
            return 0;
        }
        double over = 0;
        double within = 1;
        while (ratiosAt(within) > 1) {
            within *= 2;
        }
        while (within - over > 1e-9 * within) {
            double middle = (over + within) / 2;
            if (ratiosAt(middle) > 1) {
                over = middle;
            } else {
                within = middle;
            }
        }
        return within;
    }

    public boolean holdsDish() {
        return holds(Aperture.class);
    }

    boolean holdsMeasurement() {
        return holds(Measured.class);
    }

    private boolean holds(Class<? extends Footing> kind) {
        return members.stream()
                .filter(member -> !member.farField())
                .flatMap(member -> member.states().stream())
                .flatMap(List::stream)
                .flatMap(modes -> modes.rows().stream())
                .map(rows::apply)
                .anyMatch(row -> row != null && kind.isInstance(row.footing()));
    }

    /** Each member's largest ratio with every row at this distance, added up. */
    private double ratiosAt(double cm) {
        ToDoubleFunction<MemberModes> largest = modes -> modes.rows().stream()
                .map(row -> requireNonNull(rows.apply(row)))
                .mapToDouble(row -> row.emission().densityWm2At(Math.max(cm, 1e-9)) * row.peakFactor() / row.limitWm2())
                .max()
                .orElse(0);
        return members.stream()
                .mapToDouble(member -> member.states().stream()
                        .mapToDouble(
                                state -> state.stream().mapToDouble(largest).sum())
                        .max()
                        .orElse(0))
                .sum();
    }

    public boolean holdsExemptShare() {
        return tally.holdsExemptShare();
    }

    /** Whether its sum is of power densities alone, and so falls with the distance. */
    public boolean ofDensities() {
        return !holdsExemptShare() && sum() == densitySum();
    }

    /** Whether it passes on its total power although its sum does not pass it. */
    public boolean passesOnTotalPower() {
        return together() && verdict() == Verdict.PASS && !Figures.atMost(sum(), 1);
    }

    /** How much it uses of whatever its verdict turns on. */
    public double usage() {
        if (passesOnTotalPower()) {
            return totalPowerMw() / ruleSet.totalPowerExemptionMw();
        }
        return verdict() == Verdict.FAIL && Double.isNaN(sum()) ? densitySum() : sum();
    }

    /** For a combination that needs evaluation: why, and what is due. Otherwise empty. */
    public String reason() {
        if (verdict() != Verdict.NEEDS_EVALUATION) {
            return "";
        }
        if (tally.verdict() != Verdict.PASS) {
            return "A mode in it needs evaluation on its own.";
        }
        if (!Double.isNaN(sum()) && !holdsExemptShare()) {
            return "With the measured shares the sum is over 1: a peak separation ratio or a joint scan is due.";
        }
        return (Double.isNaN(sum())
                        ? "A member's exemption cannot be added to others"
                        : "Together they exceed the exemption")
                + ": a SAR test or field measurement with the radios on together is due.";
    }

    List<MemberStates> members() {
        return members;
    }
}
