package standoff.ui.together;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.CombinationResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.project.Combination;
import standoff.project.Member;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.ui.session.Workspace;
import standoff.units.Figures;

/** The combinations, and the members of the one that is picked. */
public final class TogetherViewModel {
    /** A figure under one rule set. */
    record Figure(String text, @Nullable ShownVerdict verdict, String hint) {}

    /** One combination, with its sum under each rule set. */
    record Entry(String name, List<Figure> sums) {
        @Override
        public String toString() {
            return name + ": " + sums.stream().map(Figure::hint).collect(joining("; "));
        }
    }

    /** One radio, in or out of the picked combination, with its share under each rule set. */
    record Candidate(Radio radio, int number, boolean member, String mode, List<Figure> shares) {
        @Override
        public String toString() {
            return radio
                    + (member
                            ? ", " + mode + ": "
                                    + shares.stream().map(Figure::hint).collect(joining("; "))
                            : ", not a member");
        }
    }

    private final Workspace workspace;
    private int picked;

    public TogetherViewModel(Workspace workspace) {
        this.workspace = workspace;
    }

    private List<RuleSetResult> results() {
        return workspace.assessment().ruleSets();
    }

    private RadioIndex index() {
        return workspace.assessment().index();
    }

    List<String> ruleSetNames() {
        return results().stream().map(result -> result.ruleSet().name()).toList();
    }

    boolean declared() {
        return !workspace.device().combinations().isEmpty();
    }

    int picked() {
        return Math.min(picked, results().get(0).combinations().size() - 1);
    }

    void pick(int position) {
        picked = position;
        workspace.combination().set(position);
    }

    List<Entry> combinations() {
        return IntStream.range(0, results().get(0).combinations().size())
                .mapToObj(i -> new Entry(
                        declared()
                                ? index().name(results()
                                        .get(0)
                                        .combinations()
                                        .get(i)
                                        .combination())
                                : "All radios",
                        results().stream()
                                .map(result -> sum(result, result.combinations().get(i)))
                                .toList()))
                .toList();
    }

    private Figure sum(RuleSetResult result, CombinationResult combination) {
        ShownVerdict verdict = workspace.assessment().shown(combination.verdict());
        String sum = Figures.withUnit(Figures.percent(combination.sum()), "%");
        return new Figure(
                verdict.symbol() + " " + sum,
                verdict,
                (result.ruleSet().name() + " " + sum + ". " + verdict.word() + ". " + combination.reason()).strip());
    }

    /** Each radio is worked out when it is asked for, since a project can have thousands. */
    Candidate candidate(int number) {
        if (number >= radioCount()) {
            // A list that is out of sight may still hold rows of an earlier project.
            return new Candidate(new Radio(0, ""), number, false, "", List.of());
        }
        Radio radio = index().radios().get(number);
        Optional<Member> member = memberOf(radio);
        List<Figure> shares = new ArrayList<>();
        Set<String> modes = new LinkedHashSet<>();
        for (RuleSetResult result : results()) {
            Optional<CombinationResult.Part> part = result.combinations().get(picked()).parts().stream()
                    .filter(p -> index().radioNumber(p.row()) == number)
                    .findFirst();
            part.ifPresent(p -> modes.add(workspace.device().rows().get(p.row()).mode()));
            shares.add(part.map(p -> {
                        String share = Figures.withUnit(Figures.percent(p.share()), "%");
                        return new Figure(
                                share,
                                null,
                                result.ruleSet().name() + " " + share + " in "
                                        + workspace.device().rows().get(p.row()).name());
                    })
                    .orElse(new Figure("", null, "")));
        }
        String mode = member.isEmpty()
                ? ""
                : modes.isEmpty()
                        ? "Switched off"
                        : (member.get() instanceof Member.Mode ? "Only " : "Worst: ") + String.join(" / ", modes);
        return new Candidate(radio, number, member.isPresent(), mode, shares);
    }

    int radioCount() {
        return index().radios().size();
    }

    Map<String, Member> modesOf(Radio radio) {
        return index().modesOf(radio);
    }

    private Combination current() {
        return results().get(0).combinations().get(picked()).combination();
    }

    private Optional<Member> memberOf(Radio radio) {
        return current().members().stream()
                .filter(member -> belongsTo(member, radio))
                .findFirst();
    }

    private boolean belongsTo(Member member, Radio radio) {
        if (member instanceof Member.WholeRadio whole) {
            return whole.radioId() == radio.id();
        }
        return index().rowsOf(member).stream()
                .anyMatch(row -> workspace.device().rows().get(row).radio().id() == radio.id());
    }

    /** Puts a radio into the picked combination as this member, or takes it out if that is null. */
    void set(Radio radio, @Nullable Member member) {
        List<Member> members = new ArrayList<>(current().members());
        int place = memberOf(radio).map(members::indexOf).orElse(members.size());
        members.removeIf(old -> belongsTo(old, radio));
        if (member != null) {
            members.add(place, member);
        }
        if (members.isEmpty()) {
            workspace.say("A combination needs a member. Use Remove to drop it.");
            return;
        }
        List<Combination> combinations =
                new ArrayList<>(declared() ? workspace.device().combinations() : List.of(current()));
        combinations.set(picked(), Combination.of(members));
        // With every radio ticked again it is "All radios" once more, and so takes in any that is added later.
        if (combinations.size() == 1
                && Set.copyOf(members).equals(Set.copyOf(index().allRadios().members()))) {
            combinations.clear();
        }
        workspace.edit(device -> device.withCombinations(combinations));
    }

    /** A new combination starts with every radio, which is the safe side. */
    void add() {
        if (radioCount() > 0) {
            List<Combination> combinations = new ArrayList<>(workspace.device().combinations());
            combinations.add(index().allRadios());
            picked = combinations.size() - 1;
            workspace.edit(device -> device.withCombinations(combinations));
        }
    }

    void remove() {
        List<Combination> combinations = new ArrayList<>(workspace.device().combinations());
        if (declared()) {
            combinations.remove(picked());
            workspace.edit(device -> device.withCombinations(combinations));
        }
    }

    /** The place of the worst rule set among {@link #ruleSetNames}. */
    int governing() {
        return workspace.assessment().ruleSets().indexOf(workspace.assessment().governing());
    }

    /** A sentence where every combination passes and the device does not. */
    String troubleAlone() {
        RuleSetResult result = workspace.assessment().governing();
        boolean unseen = result.verdict() != Verdict.PASS
                && result.combinations().stream().allMatch(each -> each.verdict() == Verdict.PASS);
        return Summary.of(workspace.assessment(), result).rows().stream()
                .filter(row -> unseen)
                .findFirst()
                .map(row -> " " + workspace.device().rows().get(row).name() + " does not pass on its own.")
                .orElse("");
    }
}
