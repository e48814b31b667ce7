package standoff.project;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.CellularMode;
import standoff.units.Decibels;
import standoff.units.Distance;
import standoff.units.Duty;
import standoff.units.FrequencyRange;
import standoff.units.Gain;
import standoff.units.Power;
import standoff.units.PowerUnit;
import standoff.units.Value;

/** One mode or channel of a radio. The id outlives sorting, moving and renaming. */
@SuppressWarnings("EnumOrdinal") // A list by ordinal keeps 100,000 rows small.
public record Row(int id, List<Cell> cells) {
    private static final List<Cell> BLANKS = Collections.nCopies(Column.ALL.size(), Cell.BLANK);

    public Row {
        cells = List.copyOf(
                cells.size() < BLANKS.size()
                        ? Stream.concat(cells.stream(), BLANKS.stream())
                                .limit(BLANKS.size())
                                .toList()
                        : cells);
        if (!(cells.get(Column.RADIO.ordinal()).value() instanceof Radio)) {
            throw new IllegalArgumentException("A row belongs to a radio");
        }
    }

    /** A row with these cells, which include the radio, and the others blank. */
    public static Row of(int id, Map<Column, Cell> cells) {
        return new Row(id, merged(BLANKS, cells));
    }

    public Row with(Map<Column, Cell> changes) {
        List<Cell> merged = merged(cells, changes);
        return merged.equals(cells) ? this : new Row(id, merged);
    }

    public Row with(Column column, Value value) {
        return with(Map.of(column, Cell.of(value)));
    }

    private static List<Cell> merged(List<Cell> cells, Map<Column, Cell> changes) {
        Cell[] copy = cells.toArray(new Cell[cells.size()]);
        changes.forEach((column, cell) -> copy[column.ordinal()] = cell);
        return List.of(copy);
    }

    public Cell cell(Column column) {
        return cells.get(column.ordinal());
    }

    public Radio radio() {
        return (Radio) requireNonNull(cell(Column.RADIO).value());
    }

    public String mode() {
        return cell(Column.MODE).text();
    }

    /** The radio and the mode together, as in "Wi-Fi 802.11b". */
    public String name() {
        String radio = radio().name();
        String last = radio.substring(radio.lastIndexOf(' ') + 1);
        // A mode that starts as its radio's name ends does not say so twice.
        String shared = Stream.of(radio, last)
                .filter(words -> (mode() + " ").regionMatches(true, 0, words + " ", 0, words.length() + 1))
                .findFirst()
                .orElse("");
        return (radio + " " + mode().substring(shared.length()).strip()).strip();
    }

    public @Nullable FrequencyRange frequency() {
        return (FrequencyRange) cell(Column.FREQUENCY).value();
    }

    public @Nullable Power power() {
        return (Power) cell(Column.POWER).value();
    }

    public @Nullable Power measured() {
        return (Power) cell(Column.MEASURED).value();
    }

    /** The power that the tolerance is added to: the target, or without one the measured power. */
    public @Nullable Power target() {
        return power() == null ? measured() : power();
    }

    /** Whether the measured power is above the target plus tolerance, and so is used. */
    public boolean measuredGoverns() {
        Power target = target();
        Power measured = measured();
        if (target == null || measured == null) {
            return false;
        }
        double antennaDb = gainDbi() - lossDb();
        double offsetDb =
                measured.form() == target.form() ? 0 : measured.toEirpDb(antennaDb) - target.toEirpDb(antennaDb);
        return measured.toDbm() + offsetDb > target.toDbm() + toleranceDb() + 1e-9;
    }

    /** The power that counts, with its tolerance and in the form that it was stated in, to a ten-thousandth of a decibel. */
    public @Nullable Power tuneUp() {
        Power stated = measuredGoverns() ? measured() : target();
        double toleranceDb = measuredGoverns() ? 0 : toleranceDb();
        return stated == null || (toleranceDb == 0 && stated.measuredAt() == null)
                ? stated
                : new Power(
                        Math.min(100, Math.rint(1e4 * (stated.toDbm() + toleranceDb)) / 1e4),
                        PowerUnit.DBM,
                        stated.form(),
                        null);
    }

    public @Nullable Diameter diameter() {
        return (Diameter) cell(Column.DIAMETER).value();
    }

    public boolean hasMeasurement() {
        for (int i = 0; i < Column.MEASUREMENTS.size(); i++) {
            if (cell(Column.MEASUREMENTS.get(i)).value() != null) {
                return true;
            }
        }
        return false;
    }

    /** In the order of their columns. */
    public Map<Column, Measurement> measurements() {
        if (!hasMeasurement()) {
            return Map.of();
        }
        Map<Column, Measurement> all = new EnumMap<>(Column.class);
        for (Column column : Column.MEASUREMENTS) {
            if (cell(column).value() instanceof Measurement measurement) {
                all.put(column, measurement);
            }
        }
        return all;
    }

    /** Whether a power of this row is stated after the antenna, with the gain already in it. */
    public boolean radiated() {
        return (power() != null && power().radiated())
                || (measured() != null && measured().radiated());
    }

    public @Nullable Gain gain() {
        return (Gain) cell(Column.GAIN).value();
    }

    public boolean hasChains() {
        return gain() != null && gain().chains().size() > 1;
    }

    public boolean correlated() {
        return cell(Column.CHAINS).value() != Chains.UNCORRELATED;
    }

    /** The directional gain, or NaN if none is given. */
    public double gainDbi() {
        Gain gain = gain();
        return gain == null ? Double.NaN : gain.toDbi(correlated());
    }

    public double toleranceDb() {
        return cell(Column.TOLERANCE).value() instanceof Decibels tolerance ? tolerance.db() : 0;
    }

    public double lossDb() {
        return cell(Column.LOSS).value() instanceof Decibels loss ? loss.db() : 0;
    }

    public double dutyFactor() {
        return cell(Column.DUTY).value() instanceof Duty duty ? duty.toFactor() : 1;
    }

    public @Nullable Distance distance() {
        return (Distance) cell(Column.DISTANCE).value();
    }

    /** Its radio's, once {@link Fitting} has settled that. */
    public Kind kind() {
        return cell(Column.KIND).value() instanceof Kind kind ? kind : Kind.RADIO;
    }

    /** Whether it is used in a market. Null is no market in particular, in which every row is. */
    public boolean usedIn(@Nullable Market market) {
        return market == null
                || !(cell(Column.MARKETS).value() instanceof Markets markets)
                || markets.listed().contains(market);
    }

    /** The pairs of its radio that this row lists. */
    public List<String> pairEntries() {
        return cell(Column.PAIRS).value() instanceof PairList list ? list.entries() : List.of();
    }

    public CellularMode cellular() {
        return CellularMode.of(radio().name(), mode(), frequency());
    }

    public boolean complete() {
        return completeButForGain() && !missing(Column.GAIN);
    }

    /** Whether nothing is wrong or missing, unless it is the gain. */
    public boolean completeButForGain() {
        for (Column column : Column.ALL) {
            if (cell(column).bad() || (column != Column.GAIN && missing(column))) {
                return false;
            }
        }
        return true;
    }

    /** What keeps this cell from being used, if anything does. */
    public Optional<String> problem(Column column) {
        Cell cell = cell(column);
        if (cell.bad()) {
            return Optional.of(column.explain(cell));
        }
        if (!missing(column)) {
            return Optional.empty();
        }
        String hint = column == Column.GAIN
                ? " Write 0 for an isotropic antenna; only a radiated power (EIRP, ERP) needs none."
                : "";
        return Optional.of("blank: the " + column.title().toLowerCase(Locale.ROOT) + " is missing. Examples: "
                + column.example() + "." + hint);
    }

    private boolean missing(Column column) {
        return switch (column) {
            case RADIO -> radio().name().isEmpty();
            case FREQUENCY -> cell(column).blank();
            case POWER -> cell(column).blank() && cell(Column.MEASURED).blank() && !hasMeasurement();
            case GAIN -> cell(column).blank() && (conducted(power()) || conducted(measured())) && !hasMeasurement();
            default -> false;
        };
    }

    private static boolean conducted(@Nullable Power power) {
        return power != null && !power.radiated();
    }

    /** An edit keeps the other rows as they are, and a long table is compared row by row after each. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Row row && id == row.id && cells.equals(row.cells));
    }

    @Override
    public int hashCode() {
        return 31 * id + cells.hashCode();
    }
}
