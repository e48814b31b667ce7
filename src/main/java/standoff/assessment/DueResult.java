package standoff.assessment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.project.Column;
import standoff.project.Kind;
import standoff.rules.Exposure;
import standoff.rules.MeasuredLimits;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/**
 * A row that waits for a lab's result, or for a dish's diameter.
 *
 * @param columns where that is entered; none for an implant, which no figure passes
 */
public record DueResult(int row, List<Column> columns) {
    private static final double DENSITY_FROM_MHZ = 300;
    private static final double CLOSE_FIELDS_BELOW_MHZ = 30;

    /** The rows that need evaluation. If only a sum does, its parts that rest on an exemption, whose measured share may be less. */
    public static List<DueResult> of(RuleSetResult result) {
        if (result.verdict() != Verdict.NEEDS_EVALUATION) {
            return List.of();
        }
        List<Integer> rows = IntStream.range(0, result.device().rows().size())
                .filter(position -> {
                    RowResult row = result.row(position);
                    return row != null && row.verdict() == Verdict.NEEDS_EVALUATION;
                })
                .boxed()
                .toList();
        Stream<Integer> parts = result.combinations().stream()
                .filter(sum -> sum.verdict() == Verdict.NEEDS_EVALUATION)
                .flatMap(sum -> sum.parts().stream())
                .map(CombinationResult.Part::row)
                .filter(position -> requireNonNull(result.row(position)).basis() == Basis.EXEMPTION)
                .distinct()
                .sorted();
        return (rows.isEmpty() ? parts : rows.stream())
                .map(position -> new DueResult(position, columns(requireNonNull(result.row(position)))))
                .toList();
    }

    private static List<Column> columns(RowResult row) {
        Exposure exposure = row.exposure();
        FrequencyRange range = exposure.frequency();
        Kind kind = row.row().kind();
        if (kind == Kind.IMPLANT) {
            return List.of();
        }
        if (row.basis() == Basis.AT_MOST) {
            return List.of(Column.DIAMETER);
        }
        if (kind == Kind.CHARGER
                || range.highMhz() < (exposure.portable() ? CLOSE_FIELDS_BELOW_MHZ : DENSITY_FROM_MHZ)) {
            return List.of(Column.MEASURED_E, Column.MEASURED_H);
        }
        if (exposure.portable() && range.lowMhz() <= MeasuredLimits.SAR_UP_TO_MHZ) {
            return List.of(
                    exposure.extremity() || row.ruleSet().measuredLimits().bodyGrams() == 10
                            ? Column.SAR_10G
                            : Column.SAR_1G);
        }
        return List.of(Column.MEASURED_DENSITY);
    }

    /** What is to be entered, as in "SAR 1 g" or "E and H". */
    public String what() {
        return Texts.list(columns.stream()
                .map(column ->
                        column == Column.DIAMETER ? "diameter" : column.title().replaceFirst("^Measured ", ""))
                .toList());
    }
}
