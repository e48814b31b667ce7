package standoff.assessment;

import static standoff.rules.Step.n;

import java.util.ArrayList;
import java.util.List;
import standoff.project.Column;
import standoff.rules.Step;
import standoff.units.Figures;

/** The steps from a measurement to its share. */
final class MeasurementWorking {
    private MeasurementWorking() {}

    /** For each measurement that applies, and then why any other is not used. */
    static List<Step> steps(RowResult row) {
        MeasurementCheck check = new MeasurementCheck(row.emission(), row.ruleSet());
        List<Step> steps = new ArrayList<>();
        for (Measured measured : check.applying()) {
            HeldMeasurement held = measured.held();
            String unit = " " + held.column().unit();
            steps.add(new Step(
                    held.column().title(),
                    "",
                    "",
                    n(held.entered().value()) + unit + " at "
                            + held.entered().setup().given(),
                    ""));
            if (held.scaleDb() > 0) {
                String root = held.field() ? "20" : "10";
                steps.add(new Step(
                        "Scaled to the row's power",
                        "measured × 10^(rise / " + root + ")",
                        n(held.entered().value()) + " × 10^(" + n(held.scaleDb()) + " / " + root + ")",
                        n(held.scaled()) + unit,
                        "KDB 447498 D01, 4.1"));
            }
            if (!measured.unit().equals(held.column().unit())) {
                boolean electric = held.column() == Column.MEASURED_E;
                steps.add(new Step(
                        "Its power density",
                        electric ? "S = E² / 377" : "S = 377·H²",
                        electric ? n(held.scaled()) + "² / 377" : "377 × " + n(held.scaled()) + "²",
                        n(measured.value()) + " " + measured.unit(),
                        ""));
            }
            Step share = share("Of the limit", measured, measured.limit());
            steps.add(new Step(
                    share.title(),
                    share.formula(),
                    share.numbers(),
                    Figures.ratio(measured.share()),
                    measured.clause()));
        }
        check.unused().forEach(unused -> steps.add(new Step("Not used", "", "", unused.why(), "")));
        return steps;
    }

    static Step share(String title, Measured measured, double limit) {
        String formula = limit == measured.limit() ? "measured / limit" : "measured / general-tier limit";
        String numbers = n(measured.value()) + " / " + n(limit);
        return measured.squared()
                ? new Step(
                        title, "(" + formula + ")²", "(" + numbers + ")²", n(Math.pow(measured.value() / limit, 2)), "")
                : new Step(title, formula, numbers, n(measured.value() / limit), "");
    }
}
