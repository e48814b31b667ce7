package standoff.chart;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import standoff.assessment.Assessment;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.project.Conditions;

/** The charts that there are. */
public enum ChartKind {
    DENSITY("Power density"),
    THRESHOLD("Exemption threshold"),
    SHARE("Share of limit"),
    LIMITS("Limits by frequency");

    private final String title;

    ChartKind(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The chart of what decides: thresholds where a verdict turns on an exemption, and density otherwise. */
    public static ChartKind deciding(Assessment assessment) {
        boolean exemption = assessment.ruleSets().stream()
                .anyMatch(result -> result.rows().anyMatch(row -> row.turnsOnExemption() && row.exemption() != null));
        return exemption ? THRESHOLD : DENSITY;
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
            case DENSITY -> new DensityChart(input, rows).chart(summaries);
            case THRESHOLD -> new ThresholdChart(input, rows.get(0), summaries).chart();
            case SHARE -> new ShareChart(input).chart(summaries);
            case LIMITS -> LimitsChart.of(input, rows.get(0));
        };
    }

    /** Says on the plot whatever its lines cannot show, so that it never looks better than the cards. */
    static void addVerdicts(MarkedPlot plot, List<Summary> summaries, Predicate<Verdict> unshown) {
        if (summaries.get(0).verdict() == Verdict.INCOMPLETE) {
            plot.marks()
                    .notice(
                            "Incomplete: some rows are not drawn",
                            plot.palette().warning());
            return;
        }
        summaries.stream()
                .filter(summary -> unshown.test(summary.verdict()))
                .forEach(summary -> plot.marks()
                        .notice(
                                summary.ruleSet().name() + ": "
                                        + summary.verdict().word().toLowerCase(Locale.ROOT)
                                        + (summary.rows().size() > 1 ? " with the radios together" : ""),
                                plot.palette().of(summary.verdict())));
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
