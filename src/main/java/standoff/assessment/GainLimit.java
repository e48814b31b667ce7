package standoff.assessment;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import standoff.project.Column;
import standoff.project.Row;
import standoff.rules.RuleSet;
import standoff.units.Figures;

/**
 * The largest antenna gain of one band, as module makers publish it: with the other radios as they are.
 *
 * @param dbi NaN where no gain passes, and +∞ where there is no bound
 * @param ruleSet the one that sets the bound
 */
public record GainLimit(Row row, double dbi, RuleSet ruleSet) {
    /** One for each row that transmits, under every chosen rule set with this margin. */
    public static List<GainLimit> of(Assessment assessment, double marginDb) {
        List<RuleSetResult> results = assessment.withMargin(marginDb).ruleSets();
        List<RowBounds> bounds = results.stream().map(RowBounds::ofEachMode).toList();
        return IntStream.range(0, assessment.device().rows().size())
                .filter(position -> assessment.emission(position) != null)
                .mapToObj(position -> IntStream.range(0, results.size())
                        .mapToObj(i -> new GainLimit(
                                assessment.device().rows().get(position),
                                bounds.get(i).maxGainDbi(position),
                                results.get(i).ruleSet()))
                        .min(Comparator.comparingDouble(
                                limit -> Double.isNaN(limit.dbi()) ? Double.NEGATIVE_INFINITY : limit.dbi()))
                        .orElseThrow())
                .toList();
    }

    /** The titles of {@link #cells}. */
    public static List<String> titles() {
        return List.of("Radio", "Mode", "Frequency", "Gain now (dBi)", "Largest gain (dBi)", "Set by");
    }

    /** As a row of a table, rounded down. */
    public List<String> cells() {
        String bound = Double.isNaN(dbi)
                ? "None passes"
                : row.radiated() ? "In the power" : Double.isInfinite(dbi) ? "No bound" : Figures.down(dbi, 2);
        return List.of(
                row.radio().name(),
                row.mode(),
                row.cell(Column.FREQUENCY).textWithUnit().replace('-', '–'),
                Figures.fixed(row.gainDbi(), 2),
                bound,
                Double.isInfinite(dbi) ? "" : ruleSet.name());
    }
}
