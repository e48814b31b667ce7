package standoff.ui.together;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.assessment.PairTable;
import standoff.assessment.RuleSetResult;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Verdict;
import standoff.project.Column;
import standoff.project.PairChange;
import standoff.project.PairEdits;
import standoff.project.PairList;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.RadioModes;
import standoff.project.Row;
import standoff.project.SiftedPairs;
import standoff.rules.RuleSet;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Workspace;
import standoff.units.BadValueException;
import standoff.units.Figures;
import standoff.units.Texts;

/** One radio's pairs, as a matrix of its modes. */
public final class PairsViewModel implements TickSheet {
    static final String LEAVE_OUT = "Leave them out";
    private static final int MOST_PROBLEMS = 10;

    /** Which modes stand down the side, and which across the top. */
    enum Part {
        LTE_NR("LTE + NR", row -> row.cellular().lte(), row -> row.cellular().nr()),
        LTE_LTE("LTE + LTE", row -> row.cellular().lte(), row -> row.cellular().lte()),
        NR_NR("NR + NR", row -> row.cellular().nr(), row -> row.cellular().nr()),
        ALL("All modes", row -> true, row -> true);

        final String title;

        @SuppressWarnings("ImmutableEnumChecker") // They hold no state.
        private final Predicate<Row> side;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Predicate<Row> top;

        Part(String title, Predicate<Row> side, Predicate<Row> top) {
            this.title = title;
            this.side = side;
            this.top = top;
        }
    }

    /** All that follows from one assessment and the user's choices. */
    private record Shown(
            Assessment assessment,
            PairTable table,
            List<Part> parts,
            Part part,
            List<String> rows,
            List<String> columns,
            List<String> worst) {}

    private final Workspace workspace;
    private final Dialogs dialogs;
    private int radioId = -1;
    private Part wanted = Part.LTE_NR;
    private String ruleSet = "";
    private @Nullable Shown shown;

    public PairsViewModel(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
    }

    /** Those with more than one mode. */
    List<Radio> radios() {
        RadioIndex index = workspace.assessment().index();
        return index.radios().stream()
                .filter(radio -> index.modesOf(radio).size() > 1)
                .toList();
    }

    /** The radio to tell of first: one whose pairs are assumed, or else one that has any. */
    Optional<Radio> leading() {
        Assessment assessment = workspace.assessment();
        return Stream.concat(
                        assessment.assumedToPair().stream(),
                        assessment.index().radios().stream()
                                .filter(radio -> !assessment.pairing().of(radio).isEmpty()))
                .findFirst()
                .or(() -> workspace.device().rows().stream()
                        .filter(row -> !row.cell(Column.PAIRS).blank())
                        .map(Row::radio)
                        .findFirst());
    }

    Radio radio() {
        return workspace.assessment().index().radios().stream()
                .filter(radio -> radio.id() == radioId)
                .findFirst()
                .or(this::leading)
                .or(() -> radios().stream().findFirst())
                .orElse(new Radio(0, ""));
    }

    void choose(Radio radio) {
        radioId = radio.id();
        shown = null;
    }

    void choose(Part part) {
        wanted = part;
        shown = null;
    }

    /** Empty for the worst of them in each cell. */
    void chooseRuleSet(String id) {
        ruleSet = id;
        shown = null;
    }

    List<RuleSet> ruleSets() {
        return workspace.assessment().ruleSets().stream()
                .map(RuleSetResult::ruleSet)
                .toList();
    }

    Optional<RuleSet> ruleSet() {
        return ruleSets().stream().filter(each -> each.id().equals(ruleSet)).findFirst();
    }

    private Shown shown() {
        Assessment assessment = workspace.assessment();
        if (shown == null || !shown.assessment().equals(assessment)) {
            radioId = radio().id();
            PairTable table = new PairTable(
                    assessment,
                    radio(),
                    assessment.ruleSets().stream()
                            .filter(result ->
                                    ruleSet().map(result.ruleSet()::equals).orElse(true))
                            .toList());
            List<Part> parts = Arrays.stream(Part.values())
                    .filter(part -> part == Part.ALL || offers(table, part))
                    .toList();
            Part part = parts.contains(wanted) ? wanted : parts.get(0);
            shown = new Shown(
                    assessment, table, parts, part, table.modes(part.side), table.modes(part.top), table.worstModes());
        }
        return shown;
    }

    private static boolean offers(PairTable table, Part part) {
        List<String> top = table.modes(part.top);
        return table.modes(part.side).stream().anyMatch(one -> top.stream().anyMatch(other -> !other.equals(one)));
    }

    List<Part> parts() {
        return shown().parts();
    }

    Part part() {
        return shown().part();
    }

    @Override
    public List<String> rows() {
        return shown().rows();
    }

    @Override
    public List<String> columns() {
        return shown().columns();
    }

    @Override
    public Tick tick(int row, int column) {
        String one = rows().get(row);
        String other = columns().get(column);
        if (one.equals(other)) {
            return new Tick(Tick.State.FIXED, "", null, false, one + " does not pair with itself.");
        }
        PairTable table = shown().table();
        boolean paired = table.paired(one, other);
        boolean assumed = table.assumed(one, other);
        boolean worst = shown().worst().containsAll(List.of(one, other));
        Optional<PairTable.Sum> sum = table.sum(one, other);
        // A pair that passes alone may not beside the other radios, so it is never green.
        Optional<ShownVerdict> trouble = sum.map(each -> each.result().verdict())
                .filter(verdict -> verdict != Verdict.PASS)
                .map(workspace.assessment()::shown);
        return new Tick(
                assumed ? Tick.State.ASSUMED : paired ? Tick.State.ON : Tick.State.OFF,
                trouble.map(verdict -> verdict.symbol() + " ").orElse("")
                        + sum.map(each -> Figures.percent(each.result().sum())).orElse(Figures.NONE),
                paired ? trouble.orElse(null) : null,
                worst,
                one + " + " + other + ": " + (assumed ? "assumed to pair" : paired ? "a pair" : "not a pair")
                        + (worst ? ", and the worst. " : ". ")
                        + sum.map(each -> (paired ? "" : "It would be ") + share(each) + ".")
                                .orElse("Both do not count under "
                                        + ruleSet().map(RuleSet::name).orElse("any one rule set") + ".")
                        + trouble.map(verdict -> " " + verdict.word() + ".").orElse(""));
    }

    private static String share(PairTable.Sum sum) {
        return (Double.isNaN(sum.result().sum())
                        ? "without a sum"
                        : Figures.percent(sum.result().sum()) + " %") + " under "
                + sum.ruleSet().name();
    }

    @Override
    public void toggle(int row, int column) {
        String one = rows().get(row);
        String other = columns().get(column);
        boolean paired = shown().table().paired(one, other);
        boolean ended = paired && shown().table().assumed(one, other);
        workspace.edit(
                device -> PairEdits.withPair(device, radio(), one, other, !paired),
                ended ? "The other pairs of LTE with NR are now listed, and no longer assumed." : "");
    }

    boolean assumed(Radio radio) {
        return workspace.assessment().pairing().assumed(radio);
    }

    private List<String> entries(Radio radio) {
        return PairEdits.entries(workspace.device(), radio);
    }

    /** In a few words. */
    String state(Radio radio) {
        List<String> listed = entries(radio).stream()
                .filter(entry -> !entry.equals(PairList.NONE))
                .toList();
        return assumed(radio)
                ? "any LTE + any NR, assumed"
                : listed.isEmpty()
                        ? "no pairs"
                        : listed.size() == 1 ? Texts.shortened(listed.get(0), 40) : listed.size() + " pairs listed";
    }

    String worst() {
        return shown().table()
                .worst()
                .map(sum -> "Worst: " + String.join(" + ", shown().worst()) + ", " + share(sum))
                .orElse("");
    }

    private SiftedPairs sifted(List<String> entries) {
        return SiftedPairs.of(RadioModes.of(workspace.device(), radio()), entries);
    }

    /** Of the entries that the radio lists already. */
    List<String> problems() {
        return sifted(entries(radio())).problems();
    }

    void leaveOutProblems() {
        replace(sifted(entries(radio())).usable());
    }

    /** Ends the assumption, and keeps what is listed. */
    void declareNone() {
        add(List.of(PairList.NONE));
    }

    void confirmAssumed() {
        add(List.of(PairList.LTE_WITH_NR));
    }

    void clear() {
        replace(RadioModes.of(workspace.device(), radio()).hasLteAndNr() ? List.of(PairList.NONE) : List.of());
    }

    /** Ticks the pairs on the clipboard, beside those that are listed. */
    void paste() {
        SiftedPairs pasted;
        try {
            pasted = sifted(PairList.parse(dialogs.clipboard()).entries());
        } catch (BadValueException e) {
            dialogs.error(
                    "The clipboard cannot be used",
                    "As a list of pairs, " + e.getMessage() + ". Copy one such as DC_2A_n71A, CA_2A-12A.");
            return;
        }
        int count = pasted.problems().size();
        String problems = pasted.problems().stream()
                        .limit(MOST_PROBLEMS)
                        .map(problem -> "• " + problem)
                        .collect(joining("\n"))
                + (count > MOST_PROBLEMS ? "\n… and " + (count - MOST_PROBLEMS) + " more" : "");
        if (pasted.usable().isEmpty()) {
            dialogs.error(
                    "Nothing on the clipboard is a pair of " + radio(),
                    problems + "\n\nCopy a list such as DC_2A_n71A, CA_2A-12A.");
        } else if (count == 0
                || dialogs.ask(
                                (count == 1 ? "1 entry matches" : count + " entries match") + " no row of " + radio(),
                                problems + "\n\nIf the device uses these bands, cancel and add their rows first.",
                                LEAVE_OUT)
                        .isPresent()) {
            add(pasted.usable());
        }
    }

    private void add(List<String> more) {
        replace(Stream.concat(entries(radio()).stream(), more.stream())
                .distinct()
                .toList());
    }

    private void replace(List<String> entries) {
        Radio radio = radio();
        PairChange change = PairChange.between(entries(radio), entries);
        workspace.edit(
                device -> PairEdits.with(device, radio, entries),
                "Pairs of " + radio + ": " + (change.isEmpty() ? "no change" : change) + ".");
    }
}
