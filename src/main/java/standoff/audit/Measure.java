package standoff.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import standoff.assessment.RowResult;
import standoff.rules.Exemption;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;

/**
 * Something that reports add up over the radios that transmit together.
 *
 * @param bound what one row's value is held against; NaN where that is not known
 */
record Measure(String unit, Kind kind, ToDoubleFunction<RowResult> value, ToDoubleFunction<RowResult> bound) {
    /** The commonest first. */
    static List<Measure> under(Standard standard) {
        List<Measure> all = new ArrayList<>();
        all.add(fraction(RowResult::ratio));
        all.add(fraction(RowResult::share));
        all.add(fraction(RowResult::mixedShare));
        all.add(new Measure("%", Kind.RATIO, row -> 100 * row.ratio(), row -> 100));
        for (String unit : List.of("mW/cm²", "W/m²")) {
            all.add(new Measure(
                    unit,
                    Kind.DENSITY,
                    row -> row.emission().densityWm2() / Scale.of(unit),
                    row -> row.limitWm2() / Scale.of(unit)));
        }
        for (String unit : List.of("V/m", "A/m")) {
            all.add(new Measure(unit, Kind.FIELD, row -> Rights.field(row, unit), row -> Rights.fieldLimit(row, unit)));
            all.add(fraction(row -> Rights.field(row, unit) / Rights.fieldLimit(row, unit)));
            all.add(fraction(row -> Math.pow(Rights.field(row, unit) / Rights.fieldLimit(row, unit), 2)));
        }
        for (Exemption exemption : standard.exemptions()) {
            all.add(fraction(of(exemption, ExemptionResult::fraction)));
            for (ToDoubleFunction<ExemptionResult.Rounded> value : List.<ToDoubleFunction<ExemptionResult.Rounded>>of(
                    ExemptionResult.Rounded::rawValue, ExemptionResult.Rounded::value)) {
                all.add(new Measure(
                        "",
                        Kind.EXCLUSION,
                        rounded(exemption, value),
                        rounded(exemption, ExemptionResult.Rounded::limit)));
                all.add(new Measure(
                        "W/kg",
                        Kind.EXCLUSION,
                        rounded(exemption, each -> value.applyAsDouble(each) / each.limit() / 2.5),
                        row -> row.exposure().extremity() ? 4 : 1.6));
            }
            for (String unit : List.of("mW", "W")) {
                all.add(new Measure(
                        unit,
                        Kind.COMPARED,
                        of(exemption, each -> each.powerMw() / Scale.of(unit)),
                        of(exemption, each -> each.threshold().milliwatts() / Scale.of(unit))));
            }
        }
        for (String unit : List.of("mW", "W")) {
            Stream.<ToDoubleFunction<Exposure>>of(Exposure::eirpMw, Exposure::erpMw, Exposure::powerMw)
                    .forEach(mw -> all.add(new Measure(
                            unit,
                            Kind.EIRP,
                            row -> mw.applyAsDouble(row.exposure()) / Scale.of(unit),
                            row -> Double.NaN)));
        }
        return all;
    }

    private static Measure fraction(ToDoubleFunction<RowResult> value) {
        return new Measure("", Kind.RATIO, value, row -> 1);
    }

    private static ToDoubleFunction<RowResult> of(Exemption exemption, ToDoubleFunction<ExemptionResult> figure) {
        return row -> exemption.outOfScope(row.exposure()) == null
                ? figure.applyAsDouble(exemption.check(row.exposure()))
                : Double.NaN;
    }

    private static ToDoubleFunction<RowResult> rounded(
            Exemption exemption, ToDoubleFunction<ExemptionResult.Rounded> figure) {
        return of(
                exemption,
                result ->
                        result.rounded() == null ? Double.NaN : figure.applyAsDouble(requireNonNull(result.rounded())));
    }

    /** How much of its bound a row uses, by which the modes of a radio are ranked. */
    double usage(RowResult row) {
        double usage = value.applyAsDouble(row) / bound.applyAsDouble(row);
        return Double.isNaN(usage) ? row.ratio() : usage;
    }
}
