package standoff.assessment;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.rules.RuleSet;
import standoff.units.Figures;

/**
 * The largest antenna gain of one band, as module makers publish it: with the other radios as they are. Bands that pair
 * share their room.
 *
 * @param dbi the gain that exposure allows; NaN where no gain passes, and +∞ where there is no bound
 * @param ruleSet the one that sets that bound
 * @param fixed whether it rests on a measurement or a dish, which any other gain would void
 * @param capGainDbi the gain that the cap allows; +∞ where there is no cap, and NaN where that is not known
 */
public record GainLimit(
        Row row,
        double dbi,
        RuleSet ruleSet,
        int position,
        @Nullable RowCap cap,
        double capGainDbi,
        boolean fixed) {

    /** One for each row that transmits, under every chosen rule set with this margin. */
    public static List<GainLimit> of(Assessment assessment, double marginDb) {
        List<RuleSetResult> results = assessment.withMargin(marginDb).ruleSets();
        List<RowBounds> bounds = results.stream().map(RowBounds::ofEachMode).toList();
        List<GainLimit> limits = new ArrayList<>();
        for (int position = 0; position < assessment.device().rows().size(); position++) {
            Emission emission = assessment.emission(position);
            if (emission != null) {
                int setter = -1;
                double least = Double.POSITIVE_INFINITY;
                for (int i = 0; i < results.size() && !Double.isNaN(least); i++) {
                    if (results.get(i).counts(position)) {
                        double dbi = bounds.get(i).maxGainDbi(position);
                        setter = dbi >= least && setter >= 0 ? setter : i;
                        least = Math.min(least, dbi);
                    }
                }
                RowCap cap = RowCap.of(emission.row(), assessment.device().conditions())
                        .orElse(null);
                limits.add(new GainLimit(
                        emission.row(),
                        least,
                        results.get(setter).ruleSet(),
                        position,
                        cap,
                        cap == null ? Double.POSITIVE_INFINITY : cap.gainDbi(emission),
                        assessment.restsOnMeasurement(position)
                                || emission.dish().isPresent()));
            }
        }
        return limits;
    }

    /** The smaller of the gains that exposure and the cap allow. NaN where none passes, or where the gain is in a radiated power. */
    public double allowedDbi() {
        double least = Math.min(dbi, capGainDbi);
        return row.radiated() || (fixed && least < row.gainDbi() - 1e-9) ? Double.NaN : least;
    }

    public boolean capBinds() {
        return !row.radiated() && capGainDbi < dbi;
    }

    /** +∞ where there is none, and NaN where none is known. */
    public double capDbm() {
        return cap == null ? Double.NaN : cap.eirpDbm();
    }

    /** The titles of {@link #cells}. */
    public static List<String> titles() {
        return List.of(
                "Radio",
                "Mode",
                "Frequency",
                "Gain now (dBi)",
                "Exposure gain (dBi)",
                "Set by",
                "Cap (dBm EIRP)",
                "Cap's clause",
                "Allowed gain (dBi)",
                "Binds");
    }

    /** As a row of a table, rounded down. */
    public List<String> cells() {
        return List.of(
                row.radio().name(),
                row.mode(),
                row.cell(Column.FREQUENCY).textWithUnit().replace('-', '–'),
                Figures.fixed(row.gainDbi(), 2),
                bound(dbi),
                Double.isInfinite(dbi) ? "" : ruleSet.name(),
                cap == null ? "Not known" : Double.isInfinite(cap.eirpDbm()) ? "None" : Figures.fixed(cap.eirpDbm(), 2),
                cap == null ? "" : cap.clause(),
                bound(allowedDbi()),
                !Double.isFinite(allowedDbi())
                        ? ""
                        : capBinds() ? "Cap" : fixed ? (row.diameter() == null ? "Measurement" : "Dish") : "Exposure");
    }

    /** The order of one of the {@link #cells}: by its figure, where it has one. */
    public static Comparator<GainLimit> order(int cell) {
        return switch (cell) {
            case 2 ->
                comparingDouble(limit -> requireNonNull(limit.row.frequency()).lowMhz());
            case 3 -> comparingDouble(limit -> limit.row.gainDbi());
            case 4 -> comparingDouble(limit -> Double.isNaN(limit.dbi) ? Double.NEGATIVE_INFINITY : limit.dbi);
            case 6 -> comparingDouble(GainLimit::capDbm);
            case 8 -> comparingDouble(limit -> Double.isNaN(limit.dbi) ? Double.NEGATIVE_INFINITY : limit.allowedDbi());
            default -> comparing(limit -> limit.cells().get(cell), String.CASE_INSENSITIVE_ORDER);
        };
    }

    private String bound(double gain) {
        return row.radiated()
                ? "In the power"
                : fixed && row.gain() == null
                        ? "As measured"
                        : Double.isNaN(gain)
                                ? "None passes"
                                : Double.isInfinite(gain) ? "No bound" : Figures.down(gain, 2);
    }

    /** The device with each band of one radio at its allowed gain. The gains hold for one radio at a time. */
    public static Device applied(Device device, List<GainLimit> limits, Radio radio) {
        Map<Integer, Double> byRow = limits.stream()
                .filter(limit -> limit.row.radio().equals(radio) && !limit.fixed && Double.isFinite(limit.allowedDbi()))
                .collect(toMap(limit -> limit.row.id(), limit -> Math.floor(limit.allowedDbi() * 100 + 1e-7) / 100));
        return device.withRowsChanged(
                limits.stream()
                        .filter(limit -> byRow.containsKey(limit.row.id()))
                        .map(GainLimit::position)
                        .toList(),
                row -> Lever.GAIN.set(row, requireNonNull(byRow.get(row.id()))));
    }
}
