package standoff.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import standoff.project.Combination;
import standoff.rules.RuleSet;
import standoff.units.Figures;

/** Transmitters that operate together, under one rule set. */
public final class CombinationResult {
    /** The mode that counts for a member, and its share of the sum. */
    public record Part(int row, double share) {}

    private final RuleSet ruleSet;
    private final Combination combination;
    private final List<MemberModes> members;
    private final Tally tally;
    private final List<Part> parts;

    CombinationResult(RuleSet ruleSet, Combination combination, List<MemberModes> members) {
        this.ruleSet = ruleSet;
        this.combination = combination;
        this.members = members;
        Tally total = Tally.NONE;
        for (MemberModes member : members) {
            total = total.plus(member.tally());
        }
        this.tally = total;
        this.parts =
                Collections.unmodifiableList(total.holdsExemptShare() ? mixedParts(members) : ownParts(members, total));
    }

    private static List<Part> ownParts(List<MemberModes> members, Tally total) {
        List<Part> parts = new ArrayList<>(members.size());
        for (MemberModes member : members) {
            boolean byDensity = !Double.isNaN(total.sum()) && member.worstDensity() >= 0;
            parts.add(
                    byDensity
                            ? new Part(member.worstDensity(), member.tally().density())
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

    /** One for each member that transmits. */
    public List<Part> parts() {
        return parts;
    }

    /** Every row that the member behind a part stands for. */
    public List<Integer> modesOf(int part) {
        return members.get(part).rows();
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

    public double minDistanceCm() {
        return Math.sqrt(tally.distanceSquared());
    }

    public boolean holdsExemptShare() {
        return tally.holdsExemptShare();
    }

    /** Whether it passes on its total power although its sum does not pass it. */
    public boolean passesOnTotalPower() {
        return parts.size() > 1 && verdict() == Verdict.PASS && !Figures.atMost(sum(), 1);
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
        return (Double.isNaN(sum())
                        ? "A member's exemption cannot be added to others"
                        : "Together they exceed the exemption")
                + ": a SAR test or field measurement with the radios on together is due.";
    }

    List<MemberModes> members() {
        return members;
    }
}
