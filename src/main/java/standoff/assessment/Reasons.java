package standoff.assessment;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import standoff.project.Kind;
import standoff.units.Figures;
import standoff.units.FrequencyRange;

/** Why a row needs evaluation, and what is due. */
final class Reasons {
    private Reasons() {}

    static String of(RowResult result) {
        if (!result.row().hasMeasurement()) {
            return whatIsDue(result);
        }
        RowResult calculated = result.withoutMeasurements();
        return Stream.concat(
                        new MeasurementCheck(result.emission(), result.ruleSet())
                                .unused().stream().map(MeasurementCheck.Unused::why),
                        Stream.of(
                                result.basis() == Basis.MEASUREMENT || calculated.verdict() != Verdict.NEEDS_EVALUATION
                                        ? "A new measurement is due."
                                        : Double.isNaN(result.exposure().eirpMw())
                                                ? "Measure again, or give the row its power and gain."
                                                : whatIsDue(calculated)))
                .collect(joining(" "));
    }

    private static String whatIsDue(RowResult result) {
        if (result.basis() == Basis.AT_MOST) {
            return "This close to an antenna of " + Figures.brief(result.row().gainDbi(), 3)
                    + " dBi, the far-field formula gives only the most that the density can be. Give the dish's diameter, or measure the density.";
        }
        FrequencyRange range = result.exposure().frequency();
        if (result.row().kind() == Kind.CHARGER) {
            return "Wireless power is not settled by calculation"
                    + (result.ruleSet().otherProcedure() == null ? "" : " (KDB 680106)")
                    + ": a field measurement is due.";
        }
        String barred = result.ruleSet().beyondCalculation(range);
        if (result.row().kind() == Kind.IMPLANT && barred == null) {
            return (result.exemption() == null
                            ? "No exemption here covers an implant"
                            : "An implant is exempt only up to 1 mW, conducted")
                    + ": a SAR evaluation is due.";
        }
        if (barred != null) {
            return barred + ": a field measurement is due.";
        }
        String unmet = Double.isNaN(result.exposure().powerMw())
                ? "no exemption is met without the antenna gain"
                : "no exemption is met";
        if (result.basis() == Basis.DENSITY_AND_EXEMPTION) {
            return (result.exposure().inNearField()
                            ? "In the near field (under " + Figures.distanceUp(range.nearFieldCm()) + ")"
                            : "Under 20 cm, where a low gain is no protection,")
                    + " and " + unmet + ": a field measurement is due.";
        }
        boolean sar = result.exposure().portable() && range.highMhz() >= 0.1 && range.lowMhz() <= 6000;
        String why = result.limit() == null && !sar ? "No power-density limit covers " + range : "Under 20 cm";
        return why + " and " + unmet + ": "
                + (!sar
                        ? "a field measurement"
                        : range.highMhz() < MeasurementCheck.CLOSE_FIELDS_BELOW_MHZ
                                ? "a SAR test or a field measurement"
                                : "a SAR test")
                + " is due.";
    }
}
