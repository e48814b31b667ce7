package standoff.chart;

import static java.util.stream.Collectors.joining;

import java.util.List;
import standoff.assessment.Assessment;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.assessment.Zone;
import standoff.project.Conditions;

/** The charts that there are. */
public enum ChartKind {
    DENSITY("Density"),
    THRESHOLD("Exemption"),
    SHARE("Shares"),
    LIMITS("Limits"),
    WORST_CASE("Worst case"),
    ZONE("Zone");

    private final String shortTitle;

    ChartKind(String shortTitle) {
        this.shortTitle = shortTitle;
    }

    public String shortTitle() {
        return shortTitle;
    }

    /** The chart of what decides: thresholds where a verdict turns on an exemption, and density otherwise. */
    public static ChartKind deciding(Assessment assessment) {
        return assessment.ruleSets().stream().anyMatch(ChartKind::turnsOnExemption) ? THRESHOLD : DENSITY;
    }

    /** Whether a measurement decides a row. It is known at one distance only, so the shares show it best. */
    public static boolean showsMeasurement(Assessment assessment) {
        return assessment.counting().stream().anyMatch(assessment::restsOnMeasurement);
    }

    /** Whether the rule set has thresholds to draw. */
    public static boolean turnsOnExemption(RuleSetResult result) {
        return result.usesExemptions()
                && result.rows().anyMatch(row -> row.turnsOnExemption() && row.exemption() != null);
    }

    public Chart of(ChartInput input) {
        List<Summary> summaries = Summary.of(input.assessment());
        List<Integer> rows = input.rows(summaries);
        if (rows.isEmpty()) {
            return Chart.saying(
                    input.assessment().device().conditions().distance().bad()
                            ? "Mend the distance to see the curves."
                            : "Give a row its frequency, power and gain to see its curve.",
                    input.palette());
        }
        return switch (this) {
            case DENSITY -> DensityChart.of(input, summaries);
            case WORST_CASE -> new WorstCaseChart(input, summaries).chart();
            case THRESHOLD -> new ThresholdChart(input, rows, summaries).chart();
            case ZONE ->
                Zone.of(input.assessment())
                        .map(zone -> Chart.of(zone, input.palette(), input.viewport()))
                        .orElseGet(() -> Chart.saying(
                                input.assessment().complete()
                                        ? "The zone is not drawn for more than 2,000 rows."
                                        : "Mend the table to see the zone.",
                                input.palette(),
                                summaries));
            case SHARE -> new ShareChart(input).chart(summaries);
            case LIMITS -> LimitsChart.of(input, rows.get(0));
        };
    }

    /** Says on the plot what does not pass, or passes only as read, so that it never looks better than the cards. */
    static void addVerdicts(MarkedPlot plot, List<Summary> summaries) {
        if (summaries.get(0).verdict().calculated() == Verdict.INCOMPLETE) {
            plot.marks()
                    .notice(
                            "Incomplete: some rows are not drawn",
                            plot.palette().warning());
            return;
        }
        for (Verdict verdict : List.of(Verdict.FAIL, Verdict.NEEDS_EVALUATION, Verdict.PASS)) {
            List<Summary> those = summaries.stream()
                    .filter(summary -> summary.verdict().calculated() == verdict
                            && !summary.verdict().passes())
                    .toList();
            if (!those.isEmpty()) {
                plot.marks()
                        .notice(
                                those.get(0).verdict().word() + ": "
                                        + those.stream()
                                                .map(summary ->
                                                        summary.ruleSet().name())
                                                .collect(joining(", "))
                                        + (verdict != Verdict.PASS
                                                        && those.stream()
                                                                .allMatch(summary -> summary.rows()
                                                                                .size()
                                                                        > 1)
                                                ? ", transmitting together"
                                                : ""),
                                plot.palette().of(verdict));
            }
        }
    }

    static void addMeasuredNote(MarkedPlot plot, ChartInput input) {
        String note = input.measuredNote();
        if (!note.isEmpty()) {
            plot.marks().notice(note, plot.palette().muted());
        }
    }

    /** Marks the project's distance, and gives it; NaN where there is no line to drag. */
    static double markDistance(MarkedPlot plot, Assessment assessment) {
        Conditions conditions = assessment.device().conditions();
        boolean used = assessment.device().rows().stream().anyMatch(row -> row.distance() == null);
        if (!used || !(conditions.distanceCm() > 0)) {
            return Double.NaN;
        }
        String text = conditions.distance().textWithUnit();
        plot.marks()
                .upright(
                        conditions.distanceCm(),
                        plot.palette().print() ? text : "‹ " + text + " ›",
                        plot.palette().accent());
        return conditions.distanceCm();
    }
}
