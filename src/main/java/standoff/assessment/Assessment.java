package standoff.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Fitting;
import standoff.project.Kind;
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
    private static final int ROWS_FOR_ONE_CORE = 20_000;

    private final Device device;
    private final Fitting fitting;
    private final List<Row> rows;
    private final RadioIndex index;
    private final @Nullable Emission[] emissions;
    private final BitSet incomplete = new BitSet();
    private final List<Problem> generalProblems = new ArrayList<>();
    private final List<RuleSetResult> ruleSets = new ArrayList<>();

    public static Assessment of(Device device) {
        return new Assessment(device, null, 0);
    }

    /** The assessment of an edited device. It equals {@code of(edited)}, and reuses the rows that did not change. */
    public Assessment after(Device edited) {
        Conditions conditions = edited.conditions();
        boolean atMostMoved = !conditions.distance().bad()
                && conditions.withDistance(device.conditions().distance()).equals(device.conditions());
        return new Assessment(edited, atMostMoved ? this : null, 0);
    }

    /** With every power raised by a margin: what passes then, passes now with that margin to spare. */
    Assessment withMargin(double marginDb) {
        return marginDb == 0 ? this : new Assessment(device, null, marginDb);
    }

    private Assessment(Device device, @Nullable Assessment previous, double marginDb) {
        this.device = device;
        Assessment alike = previous != null
                        && previous.device.rows().equals(device.rows())
                        && previous.device.antennas().equals(device.antennas())
                ? previous
                : null;
        this.fitting = alike == null ? new Fitting(device) : alike.fitting;
        this.rows = alike == null ? fitting.rows() : alike.rows;
        this.index = alike == null ? new RadioIndex(device.rows()) : alike.index;
        this.emissions = new Emission[device.rows().size()];
        Conditions conditions = device.conditions();
        if (conditions.distance().bad()) {
            generalProblems.add(new Problem(-1, Column.DISTANCE, Column.DISTANCE.explain(conditions.distance())));
        }
        if (device.rows().stream().noneMatch(device::transmits)) {
            generalProblems.add(new Problem(
                    -1, null, device.rows().isEmpty() ? "The table has no rows yet." : "Every radio is switched off."));
        }
        double distanceCm = conditions.distanceCm();
        List<RuleSet> chosen =
                conditions.ruleSets().stream().map(RuleSets::byId).toList();
        @Nullable RowResult[][] results = new RowResult[chosen.size()][emissions.length];
        boolean[] lacking = new boolean[emissions.length];
        IntStream positions = IntStream.range(0, emissions.length);
        (previous == null && emissions.length > ROWS_FOR_ONE_CORE ? positions.parallel() : positions).forEach(i -> {
            Row row = rows.get(i);
            Emission known = previous != null && i < previous.emissions.length ? previous.emissions[i] : null;
            boolean moved = known != null && known.exposure().distanceCm() != distanceCm && row.distance() == null;
            // Whether a row may go without a gain depends on the distance.
            if (previous != null
                    && known != null
                    && known.row().equals(row)
                    && device.transmits(row)
                    && !(moved && Double.isNaN(known.exposure().eirpMw()))) {
                Emission emission = moved ? known.with(known.exposure().at(distanceCm)) : known;
                emissions[i] = emission;
                for (int r = 0; r < chosen.size(); r++) {
                    RowResult result = requireNonNull(previous.ruleSets.get(r).row(i));
                    results[r][i] = moved ? RowResult.of(emission, chosen.get(r), result.limit()) : result;
                }
            } else if (!row.complete() && !(row.completeButForGain() && needsNoGain(row))) {
                lacking[i] = true;
            } else if (device.transmits(row)
                    && (row.distance() != null || !conditions.distance().bad())) {
                Emission actual = Emission.of(row, conditions);
                Emission emission = marginDb == 0 ? actual : actual.raised(marginDb, marginDb);
                emissions[i] = emission;
                for (int r = 0; r < chosen.size(); r++) {
                    results[r][i] = RowResult.of(emission, chosen.get(r));
                }
            }
        });
        for (int i = 0; i < lacking.length; i++) {
            incomplete.set(i, lacking[i]);
        }
        for (int r = 0; r < chosen.size(); r++) {
            ruleSets.add(new RuleSetResult(chosen.get(r), device, index, results[r], complete()));
        }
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
        return conditions.ruleSets().stream().map(RuleSets::byId).noneMatch(rules -> rules.usesGain(exposure));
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

    public RadioIndex index() {
        return index;
    }

    /** Null for a row that is incomplete or switched off. */
    public @Nullable Emission emission(int position) {
        return emissions[position];
    }

    public List<RuleSetResult> ruleSets() {
        return Collections.unmodifiableList(ruleSets);
    }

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
        DoubleSummaryStatistics cm = Arrays.stream(emissions)
                .filter(Objects::nonNull)
                .mapToDouble(e -> e.exposure().distanceCm())
                .summaryStatistics();
        if (cm.getCount() == 0) {
            return Figures.NONE;
        }
        return (cm.getMin() == cm.getMax() ? "" : Figures.plain(cm.getMin()) + " to ") + Figures.plain(cm.getMax())
                + " cm";
    }
}
