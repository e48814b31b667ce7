package standoff.ui.together;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.CombinationResult;
import standoff.assessment.RadioShare;
import standoff.assessment.RuleSetResult;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.project.Combination;
import standoff.project.Member;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.ui.session.Dialogs;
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
    private final Dialogs dialogs;
    private final PairsViewModel pairs;
    private int picked;

    public TogetherViewModel(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.pairs = new PairsViewModel(workspace, dialogs);
    }

    Workspace workspace() {
        return workspace;
    }

    PairsViewModel pairs() {
        return pairs;
    }

    /** What each card says, in brief. */
    List<Figure> verdicts() {
        return Summary.of(workspace.assessment()).stream()
                .map(summary -> new Figure(
                        summary.ruleSet().name() + " " + summary.verdict().symbol() + " "
                                + (summary.verdict().passes()
                                                || summary.verdict().calculated() == Verdict.FAIL
                                        ? Figures.withUnit(Figures.percent(summary.usage()), "%")
                                        : summary.verdict().passesAsRead() ? "as read" : ""),
                        summary.verdict(),
                        summary.toString()))
                .toList();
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
        return IntStream.range(0, workspace.assessment().combinations().size())
                .mapToObj(i -> new Entry(
                        title(i),
                        results().stream()
                                .map(result -> sum(result, result.combinations().get(i)))
                                .toList()))
                .toList();
    }

    private String title(int position) {
        return !declared()
                ? "All radios"
                : index().title(combination(position))
                        + (position < workspace.device().combinations().size() ? "" : ", on its own");
    }

    private Figure sum(RuleSetResult result, CombinationResult combination) {
        if (combination.parts().isEmpty()) {
            return new Figure(Figures.NONE, null, result.ruleSet().name() + ": none of its radios counts.");
        }
        ShownVerdict verdict = workspace.assessment().shown(combination.verdict());
        String sum = Figures.withUnit(Figures.percent(combination.sum()), "%");
        return new Figure(
                verdict.symbol() + " " + sum,
                verdict,
                (result.ruleSet().name() + " " + sum + ". " + verdict.word() + ". " + combination.reason()).strip());
    }

    /** Each radio is worked out when it is asked for, since a project can have thousands. */
    Candidate candidate(int number) {
        return candidate(number, picked());
    }

    Candidate candidate(int number, int position) {
        if (number >= radioCount()) {
            // A list that is out of sight may still hold rows of an earlier project.
            return new Candidate(new Radio(0, ""), number, false, "", List.of());
        }
        Radio radio = index().radios().get(number);
        Optional<Member> member = memberOf(combination(position), radio);
        List<Figure> shares = new ArrayList<>();
        for (RuleSetResult result : results()) {
            shares.add(share(result, position, radio)
                    .map(part -> {
                        String share = Figures.withUnit(Figures.percent(part.share()), "%");
                        return new Figure(
                                share,
                                null,
                                (result.ruleSet().name() + " " + share + " in " + radio + " " + part.modes()).strip());
                    })
                    .orElse(new Figure("", null, "")));
        }
        // Pairs are long, so only the first is named: that of the worst rule set.
        List<String> modes = Stream.concat(Stream.of(workspace.assessment().governing()), results().stream())
                .flatMap(result -> share(result, position, radio).stream())
                .map(RadioShare::modes)
                .distinct()
                .limit(
                        workspace.assessment().pairing().of(radio).isEmpty()
                                ? results().size()
                                : 1)
                .toList();
        String mode = member.isEmpty()
                ? ""
                : modes.isEmpty()
                        ? (workspace.device().switchedOff().contains(radio.id())
                                ? "Switched off"
                                : "In no chosen market")
                        : (member.get() instanceof Member.Mode
                                        ? "Only "
                                        : modes.get(0).isEmpty() || modes.get(0).contains(" + ") ? "" : "Worst: ")
                                + String.join(" / ", modes);
        return new Candidate(radio, number, member.isPresent(), mode, shares);
    }

    private Optional<RadioShare> share(RuleSetResult result, int position, Radio radio) {
        return RadioShare.of(workspace.assessment(), result.combinations().get(position), radio);
    }

    int radioCount() {
        return index().radios().size();
    }

    Map<String, Member> modesOf(Radio radio) {
        return index().modesOf(radio);
    }

    private Combination current() {
        return combination(picked());
    }

    private Combination combination(int position) {
        return workspace.assessment().combinations().get(position);
    }

    private Optional<Member> memberOf(Combination combination, Radio radio) {
        return combination.members().stream()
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
        int place = memberOf(current(), radio).map(members::indexOf).orElse(members.size());
        members.removeIf(old -> belongsTo(old, radio));
        if (member != null) {
            members.add(place, member);
        }
        if (members.isEmpty()) {
            workspace.say("A combination needs a member. Use Remove to drop it.");
            return;
        }
        replace(current().withMembers(members));
    }

    /** One that was only implied is declared by the change. */
    private void replace(Combination changed) {
        List<Combination> combinations = new ArrayList<>(workspace.device().combinations());
        if (removable()) {
            combinations.set(picked(), changed);
        } else {
            combinations.add(changed);
            picked = combinations.size() - 1;
        }
        // With every radio ticked again it is "All radios" once more, and so takes in any that is added later.
        if (combinations.size() == 1
                && changed.name().isEmpty()
                && Set.copyOf(changed.members())
                        .equals(Set.copyOf(index().allRadios().members()))) {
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

    /** Whether the picked combination is a declared one. */
    boolean removable() {
        return picked() < workspace.device().combinations().size();
    }

    void remove() {
        if (removable()) {
            List<Combination> combinations = new ArrayList<>(workspace.device().combinations());
            combinations.remove(picked());
            workspace.edit(device -> device.withCombinations(combinations));
        }
    }

    boolean named() {
        return !current().name().isEmpty();
    }

    void rename() {
        if (radioCount() > 0) {
            dialogs.askText("Rename the combination", "Name", title(picked()))
                    .filter(name -> !name.equals(title(picked())))
                    .ifPresent(this::name);
        }
    }

    /** Empty for the default. */
    void name(String name) {
        replace(current().named(name));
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
