package standoff.assessment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Fitting;
import standoff.project.Kind;
import standoff.project.Member;
import standoff.project.Pairing;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.rules.Exposure;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.Distance;
import standoff.units.Figures;
import standoff.units.FrequencyRange;

/** Every figure and verdict for one device. Views and writers take their figures from here and calculate none. */
public final class Assessment {

    private final Device device;
    private final boolean asRead;
    private final Fitting fitting;
    private final List<Row> rows;
    private final RadioIndex index;
    private final List<Combination> combinations;
    private final @Nullable Emission[] emissions;
    private final int rowsWithOwnDistance;
    private final BitSet incomplete = new BitSet();
    private final DoubleSummaryStatistics distancesCm = new DoubleSummaryStatistics();
    private final List<Problem> generalProblems = new ArrayList<>();
    private final List<RuleSetResult> ruleSets = new ArrayList<>();
    private volatile @Nullable List<Summary> summaries;
    private volatile @Nullable List<Integer> passingByDuty;

    public static Assessment of(Device device) {
        return new Assessment(device, new Fitting(device), null, 0);
    }

    /** Of some of another device's rows, whose pairs are known. */
    static Assessment of(Device device, Pairing pairing) {
        return new Assessment(device, new Fitting(device, pairing), null, 0);
    }

    /** The assessment of an edited device. It equals {@code of(edited)}, and reuses the rows that did not change. */
    public Assessment after(Device edited) {
        Conditions conditions = edited.conditions();
        boolean atMostMoved = !conditions.distance().bad()
                && conditions.withDistance(device.conditions().distance()).equals(device.conditions());
        return new Assessment(edited, fitting.after(edited), atMostMoved ? this : null, 0);
    }

    /** Of a changed device with a margin, whatever this one's was. */
    Assessment after(Device edited, double marginDb) {
        return new Assessment(edited, fitting.after(edited), null, marginDb);
    }

    /** With every power raised by a margin: what passes then, passes now with that margin to spare. */
    Assessment withMargin(double marginDb) {
        return marginDb == 0 ? this : new Assessment(device, fitting, null, marginDb);
    }

    private Assessment(Device device, Fitting fitting, @Nullable Assessment previous, double marginDb) {
        this.device = device;
        this.asRead = !device.confirmed();
        boolean sameRows = previous != null
                && previous.device.rows().equals(device.rows())
                && previous.device.antennas().equals(device.antennas());
        this.fitting = fitting;
        this.rows = previous != null && sameRows ? previous.rows : fitting.rows();
        this.index = previous != null && sameRows ? previous.index : new RadioIndex(device.rows());
        this.combinations = combinations(device, index, fitting.pairing());
        this.emissions = new Emission[device.rows().size()];
        Conditions conditions = device.conditions();
        if (conditions.distance().bad()) {
            generalProblems.add(new Problem(-1, Column.DISTANCE, Column.DISTANCE.explain(conditions.distance())));
        }
        List<RuleSet> chosen =
                conditions.ruleSets().stream().map(RuleSets::byId).toList();
        if (device.rows().stream().noneMatch(device::transmits)) {
            generalProblems.add(new Problem(
                    -1, null, device.rows().isEmpty() ? "The table has no rows yet." : "Every radio is switched off."));
        } else {
            chosen.stream()
                    .filter(rules ->
                            rows.stream().noneMatch(row -> device.transmits(row) && row.usedIn(rules.market())))
                    .forEach(rules -> generalProblems.add(new Problem(
                            -1,
                            null,
                            "No row that transmits is used in the market " + rules.market()
                                    + ", so there is nothing to judge under " + rules.name()
                                    + ". Leave out that rule set, or add the market to a row.")));
        }
        @Nullable RowResult[][] results = new RowResult[chosen.size()][emissions.length];
        double distanceCm = conditions.distanceCm();
        int own = 0;
        for (int i = 0; i < emissions.length; i++) {
            if (previous == null || !carryOver(previous, i, distanceCm, results)) {
                judge(i, chosen, marginDb, results);
            }
            Emission emission = emissions[i];
            own += rows.get(i).distance() == null ? 0 : 1;
            if (emission != null) {
                distancesCm.accept(emission.exposure().distanceCm());
            } else if (!usable(rows.get(i))) {
                incomplete.set(i);
            }
        }
        this.rowsWithOwnDistance = own;
        for (int r = 0; r < chosen.size(); r++) {
            ruleSets.add(new RuleSetResult(
                    chosen.get(r), device, index, fitting.pairing(), combinations, results[r], complete()));
        }
    }

    private static List<Combination> combinations(Device device, RadioIndex index, Pairing pairing) {
        if (device.combinations().isEmpty()) {
            return List.of(index.allRadios());
        }
        Stream<Combination> own = index.radios().stream()
                .filter(radio -> !pairing.of(radio).isEmpty())
                .<Member>map(radio -> new Member.WholeRadio(radio.id()))
                .filter(radio -> device.combinations().stream()
                        .noneMatch(each -> each.members().contains(radio)))
                .map(radio -> Combination.of(List.of(radio)));
        return Stream.concat(device.combinations().stream(), own).toList();
    }

    /** Takes a row's results from the last assessment, at the new distance if that has moved, and says whether it could. */
    private boolean carryOver(Assessment previous, int position, double distanceCm, @Nullable RowResult[][] results) {
        Row row = rows.get(position);
        Emission known = position < previous.emissions.length ? previous.emissions[position] : null;
        if (known == null || !known.row().equals(row) || !device.transmits(row)) {
            return false;
        }
        boolean moved = known.exposure().distanceCm() != distanceCm && row.distance() == null;
        // Whether a row may go without a gain depends on the distance.
        if (moved && Double.isNaN(known.exposure().eirpMw())) {
            return false;
        }
        Emission emission = moved ? known.at(distanceCm) : known;
        emissions[position] = emission;
        for (int r = 0; r < results.length; r++) {
            RowResult result = previous.ruleSets.get(r).row(position);
            results[r][position] =
                    moved && result != null ? RowResult.of(emission, result.ruleSet(), result.limit()) : result;
        }
        return true;
    }

    private void judge(int position, List<RuleSet> chosen, double marginDb, @Nullable RowResult[][] results) {
        Row row = rows.get(position);
        if (usable(row)
                && device.transmits(row)
                && chosen.stream().anyMatch(rules -> row.usedIn(rules.market()))
                && (row.distance() != null || !device.conditions().distance().bad())) {
            Emission emission = Emission.of(row, device.conditions()).withMargin(marginDb);
            emissions[position] = emission;
            for (int r = 0; r < results.length; r++) {
                results[r][position] =
                        row.usedIn(chosen.get(r).market()) ? RowResult.of(emission, chosen.get(r)) : null;
            }
        }
    }

    private boolean usable(Row row) {
        return row.complete() || (row.completeButForGain() && needsNoGain(row));
    }

    /** A gain is needed only where a chosen rule uses it. */
    private boolean needsNoGain(Row row) {
        Conditions conditions = device.conditions();
        FrequencyRange frequency = row.frequency();
        Distance own = row.distance();
        if (frequency == null || !row.cell(Column.GAIN).blank() || row.radiated() || row.kind() != Kind.RADIO) {
            return false;
        }
        double cm = own == null ? conditions.distanceCm() : own.toCm();
        Exposure exposure = new Exposure(frequency, cm, 1, 1, conditions.tier(), conditions.extremity());
        return conditions.ruleSets().stream()
                .map(RuleSets::byId)
                .noneMatch(rules -> row.usedIn(rules.market()) && rules.usesGain(exposure));
    }

    /** What keeps this cell from being used under these conditions, if anything does. */
    public Optional<String> problem(int position, Column column) {
        Row row = rows.get(position);
        return row.problem(column).filter(problem -> column != Column.GAIN || !needsNoGain(row));
    }

    public Device device() {
        return device;
    }

    /** The row as it is judged, with its radio's antenna and kind. The device's own is as it was typed. */
    public Row row(int position) {
        return rows.get(position);
    }

    /** Every {@link #row}. */
    public List<Row> rows() {
        return rows;
    }

    /** A changed copy of one of the device's rows, as it would be judged. */
    Row fitted(Row row) {
        return fitting.of(row);
    }

    /** Worked out once, since the cards and each chart ask for them. */
    List<Summary> summaries() {
        List<Summary> known = summaries;
        if (known == null) {
            known = ruleSets.stream().map(result -> Summary.of(this, result)).toList();
            summaries = known;
        }
        return known;
    }

    /** The positions of the rows with the finding {@code passes-by-duty}. Worked out once, since each part of an exhibit asks. */
    public List<Integer> passingByDuty() {
        List<Integer> known = passingByDuty;
        if (known == null) {
            known = rows.stream().allMatch(row -> row.dutyFactor() == 1)
                    ? List.of()
                    : Findings.of(this, List.of()).stream()
                            .filter(finding -> finding.code().equals("passes-by-duty"))
                            .map(Finding::row)
                            .toList();
            passingByDuty = known;
        }
        return known;
    }

    /** How many rows do not follow the project's distance. */
    int rowsWithOwnDistance() {
        return rowsWithOwnDistance;
    }

    public RadioIndex index() {
        return index;
    }

    /** Whether a measurement decides the row under any of the rule sets. */
    public boolean restsOnMeasurement(int position) {
        return rows.get(position).hasMeasurement()
                && ruleSets.stream()
                        .map(result -> result.row(position))
                        .anyMatch(row -> row != null && row.basis() == Basis.MEASUREMENT);
    }

    /** The positions of the rows that have an {@link #emission}. */
    public List<Integer> counting() {
        return IntStream.range(0, rows.size())
                .filter(position -> emissions[position] != null)
                .boxed()
                .toList();
    }

    public Pairing pairing() {
        return fitting.pairing();
    }

    /** Those that are judged: the declared ones, then one for each radio with pairs that is wholly in none; or the one of all radios. */
    public List<Combination> combinations() {
        return combinations;
    }

    /** The radios that transmit, and whose pairs of LTE with NR are assumed. */
    public List<Radio> assumedToPair() {
        return index.radios().stream()
                .filter(radio ->
                        pairing().assumed(radio) && !device.switchedOff().contains(radio.id()))
                .toList();
    }

    /** Null for a row that is incomplete, switched off, or used in none of the chosen markets. */
    public @Nullable Emission emission(int position) {
        return emissions[position];
    }

    public List<RuleSetResult> ruleSets() {
        return Collections.unmodifiableList(ruleSets);
    }

    /** The device's verdict, to be shown. */
    public ShownVerdict shown() {
        return shown(verdict());
    }

    /** The verdict of one of its rule sets, rows or combinations, to be shown. */
    public ShownVerdict shown(Verdict calculated) {
        return new ShownVerdict(calculated, asRead);
    }

    /** What the arithmetic gives, whether or not its inputs are confirmed. Views and writers give {@link #shown()}. */
    public Verdict verdict() {
        return ruleSets.stream().map(RuleSetResult::verdict).reduce(Verdict.PASS, Verdict::orWorse);
    }

    /** The rule set with the worst verdict, and of several the one with the least margin. */
    public RuleSetResult governing() {
        return Collections.max(
                ruleSets,
                Comparator.comparing(RuleSetResult::verdict)
                        .thenComparingDouble(result -> Double.isNaN(result.worst()) ? 0 : result.worst()));
    }

    public boolean complete() {
        return generalProblems.isEmpty() && incomplete.isEmpty();
    }

    /** What must be mended before there is a verdict, in the table's order. */
    public Stream<Problem> problems() {
        return Stream.concat(
                generalProblems.stream(),
                incomplete.stream()
                        .boxed()
                        .flatMap(position -> Column.ALL.stream()
                                .flatMap(column ->
                                        problem(position, column)
                                                .map(text -> new Problem(position, column, text))
                                                .stream())));
    }

    /** The distance evaluated, for a sentence: one figure, or the span of the rows' own. */
    public String evaluatedDistance() {
        if (distancesCm.getCount() == 0) {
            return Figures.NONE;
        }
        double least = distancesCm.getMin();
        double most = distancesCm.getMax();
        boolean metres = least > 100 || most >= 1000;
        double scale = metres ? 0.01 : 1;
        return (least == most ? "" : Figures.plain(Figures.times(least, scale)) + " to ")
                + Figures.plain(Figures.times(most, scale))
                + (metres ? " m" : " cm");
    }
}
