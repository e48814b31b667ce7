package standoff.changes;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Verdict;
import standoff.project.Column;
import standoff.project.Market;
import standoff.project.Radio;
import standoff.project.Results;
import standoff.project.Row;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;

/**
 * What differs between two devices, with what rose first. It does not say which class of permissive change that is.
 *
 * @param verdicts for each rule set, its verdict with the largest share or sum
 * @param sums all of them, whether or not they differ
 * @param rows those whose inputs or shares differ
 * @param inputs those that are no one row's
 * @param newlyPaired the radios in which modes transmit at once that did not
 */
public record Changes(
        Snapshot old,
        Snapshot now,
        List<Shift> verdicts,
        List<OfSum> sums,
        List<OfRow> rows,
        List<InputChange> inputs,
        List<Radio> newlyPaired) {
    /** A combination under one rule set. */
    public record OfSum(String name, Shift shift) {}

    /**
     * A row that differs.
     *
     * @param row as it is now, or as it was if it has gone
     * @param position its place in the new device; −1 if it has gone
     * @param oldId its id in the old device; 0 if it is new
     * @param shares under each rule set that it counts under, on either side
     */
    public record OfRow(
            Row row, int position, int oldId, Change change, List<Shift> shares, List<InputChange> inputs) {}

    /** Under the rule sets of both, and that of any other market which a row names, so that no row goes uncompared. */
    public static Changes between(Snapshot old, Snapshot now, Kinship kinship) {
        RowPairs matched = RowPairs.of(old.device(), now.device(), kinship);
        List<RuleSet> ruleSets = Stream.of(now, old)
                .flatMap(side -> side.device().conditions().ruleSets().stream())
                .distinct()
                .map(RuleSets::byId)
                .collect(toCollection(ArrayList::new));
        for (RuleSet other : RuleSets.ALL) {
            Market market = other.market();
            if (market != null
                    && ruleSets.stream().noneMatch(chosen -> chosen.market() == market)
                    && matched.all().stream().anyMatch(pair -> concerns(pair, market))) {
                ruleSets.add(other);
            }
        }
        return between(old, now, matched, ruleSets.stream().map(RuleSet::id).toList());
    }

    /** Whether a row that lists its markets on either side is used in this one. A blank cell beside it means all of them. */
    private static boolean concerns(RowPairs.Pair pair, Market market) {
        List<Row> sides =
                Stream.of(pair.old(), pair.now()).filter(Objects::nonNull).toList();
        return sides.stream().anyMatch(row -> !row.cell(Column.MARKETS).blank())
                && sides.stream().anyMatch(row -> row.usedIn(market));
    }

    public static Changes between(Snapshot old, Snapshot now, Kinship kinship, List<String> ruleSetIds) {
        return between(old, now, RowPairs.of(old.device(), now.device(), kinship), ruleSetIds);
    }

    private static Changes between(Snapshot old, Snapshot now, RowPairs matched, List<String> ruleSetIds) {
        List<RowPairs.Pair> pairs = matched.all();
        List<Shift> verdicts = new ArrayList<>();
        List<OfSum> sums = new ArrayList<>();
        List<List<Shift>> shares =
                pairs.stream().<List<Shift>>map(pair -> new ArrayList<>()).toList();
        for (String id : ruleSetIds) {
            RuleSet ruleSet = RuleSets.byId(id);
            Results was = old.results(id);
            Results is = now.results(id);
            if (!was.rows().isEmpty() || !is.rows().isEmpty()) {
                // The old device made no claim under a rule set that it did not have, so one that is not passed is a
                // rise.
                boolean newlyUnmet = now.has(id) && !old.has(id) && Snapshot.verdict(is.whole()) != Verdict.PASS;
                verdicts.add(Shift.of(
                        ruleSet,
                        was.rows().isEmpty() || (newlyUnmet && !is.rows().isEmpty()) ? null : was.whole(),
                        is.rows().isEmpty() ? null : is.whole()));
            }
            sums.addAll(SumPairs.of(ruleSet, was, is, matched));
            for (int i = 0; i < pairs.size(); i++) {
                RowPairs.Pair pair = pairs.get(i);
                Results.OfRow before =
                        pair.old() == null ? null : was.rows().get(pair.old().id());
                Results.OfRow after =
                        pair.now() == null ? null : is.rows().get(pair.now().id());
                if (before != null || after != null) {
                    shares.get(i).add(Shift.ofRow(ruleSet, before, after));
                }
            }
        }
        sums.sort(comparing((OfSum sum) -> sum.shift.change()).thenComparing(sum -> -Shift.rise(List.of(sum.shift))));
        return new Changes(
                old,
                now,
                verdicts,
                sums,
                IntStream.range(0, pairs.size())
                        .filter(i -> !shares.get(i).isEmpty())
                        .mapToObj(i -> row(old, now, pairs.get(i), shares.get(i)))
                        .filter(row -> row.change != Change.SAME_SHARE || !row.inputs.isEmpty())
                        .sorted(comparing(OfRow::change).thenComparing(row -> -Math.rint(1e6 * Shift.rise(row.shares))))
                        .toList(),
                Stream.concat(
                                Stream.of(new InputChange(
                                                "Rule sets", "", old.among(ruleSetIds), now.among(ruleSetIds), ""))
                                        .filter(change -> !change.old().equals(change.now())),
                                DeviceChanges.between(old.device(), now.device(), pairs).stream()
                                        .map(DeviceChanges.Found::change))
                        .toList(),
                NewPairs.between(old.device(), now.device(), matched));
    }

    private static OfRow row(Snapshot old, Snapshot now, RowPairs.Pair pair, List<Shift> shares) {
        return new OfRow(
                pair.latest(),
                pair.now() == null ? -1 : pair.position(),
                pair.old() == null ? 0 : pair.old().id(),
                Change.ofAll(shares),
                shares,
                pair.old() == null || pair.now() == null
                        ? List.of()
                        : InputChange.ofRow(
                                pair.old(),
                                pair.now(),
                                old.device().conditions(),
                                now.device().conditions()));
    }

    /** Whether a row or a pair is added, or a share, a sum or a verdict is higher under any rule set. */
    public boolean anyRise() {
        return !newlyPaired.isEmpty() || everyChange().anyMatch(Change::rises);
    }

    public boolean isEmpty() {
        return rows.isEmpty()
                && inputs.isEmpty()
                && newlyPaired.isEmpty()
                && everyChange().allMatch(Change.SAME_SHARE::equals);
    }

    private Stream<Change> everyChange() {
        return Stream.of(
                        verdicts.stream().map(Shift::change),
                        sums.stream().map(sum -> sum.shift.change()),
                        rows.stream().map(OfRow::change))
                .flatMap(changes -> changes);
    }

    /** For each side that is a revision, how today's engine differs from what was filed for the same inputs, if it does. */
    public List<Changes> ofTheEngine() {
        List<String> ids = verdicts.stream().map(shift -> shift.ruleSet().id()).toList();
        return Stream.of(old, now)
                .filter(side -> side.revision() != null)
                .distinct()
                .map(side -> between(side, side.recalculated(), Kinship.ONE_PROJECT, ids))
                .filter(changes -> !changes.isEmpty())
                .toList();
    }
}
