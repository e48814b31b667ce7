package standoff.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.units.Sizes;

/** One rule set's exemption thresholds against distance, with the device's point on each. */
final class ThresholdChart {
    private static final int STEPS = 240;
    private static final double CLOSEST_CM = 0.2;

    private static final int MOST_CURVES = 4;

    private record Series(int position, String label, RowResult row, ExemptionResult result) {
        /** NaN where the exemption does not apply. */
        double thresholdAt(double cm) {
            Exposure moved = row.exposure().at(cm);
            return result.exemption().outOfScope(moved) == null
                    ? result.exemption().threshold(moved).milliwatts()
                    : Double.NaN;
        }

        double distanceCm() {
            return Math.max(CLOSEST_CM, row.exposure().distanceCm());
        }
    }

    private final ChartInput input;
    private final List<Summary> summaries;
    private final List<Series> series = new ArrayList<>();

    private final RuleSetResult ruleSet;

    ThresholdChart(ChartInput input, List<Integer> rows, List<Summary> summaries) {
        this.input = input;
        this.summaries = summaries;
        this.ruleSet = input.exemptionsOf();
        Stream.of(Summary.of(input.assessment(), ruleSet).rows().stream().limit(MOST_CURVES - 1), rows.stream())
                .flatMap(each -> each)
                .distinct()
                .forEach(this::add);
    }

    private void add(int position) {
        RowResult row = ruleSet.row(position);
        if (row != null && row.exemption() != null && row.row().target() != null && series.size() < MOST_CURVES) {
            series.add(new Series(position, input.plainName(position), row, row.exemption()));
        }
    }

    Chart chart() {
        if (series.isEmpty()) {
            return Chart.saying(
                    "No verdict of " + ruleSet.ruleSet().name() + " turns on an exemption's threshold.",
                    input.palette(),
                    summaries);
        }
        double right = PlainLogAxis.roundUp(Math.max(
                50, series.stream().mapToDouble(Series::distanceCm).max().orElse(0) * 2));
        Viewport view = input.viewportOr(PlainLogAxis.fit(
                CLOSEST_CM,
                right,
                series.stream()
                        .flatMapToDouble(s -> DoubleStream.of(
                                s.result().powerMw(), s.result().threshold().milliwatts(), s.thresholdAt(5))),
                8));
        MarkedPlot plot = new MarkedPlot(
                input.palette(),
                PlainLogAxis.ofDistance(),
                new PlainLogAxis(ruleSet.ruleSet().name() + " threshold", Sizes::power),
                view);
        plot.shade(view.left(), Exposure.MOBILE_CM, input.palette().shade());
        double marker = ChartKind.markDistance(plot, input.assessment());
        // Each step is sampled on both sides, so that a table's columns are drawn square.
        double[] cm = DoubleStream.concat(
                        view.steps(STEPS),
                        series.stream().flatMapToDouble(s -> DoubleStream.of(s.distanceCm() * 0.99999, s.distanceCm())))
                .sorted()
                .toArray();
        for (int i = 0; i < series.size(); i++) {
            Series one = series.get(i);
            plot.curve(
                    one.label(),
                    input.colour(one.position()),
                    Palette.stroke(2, i),
                    cm,
                    Arrays.stream(cm).map(one::thresholdAt).toArray());
            plot.marks()
                    .verdict(
                            one.distanceCm(),
                            one.result().powerMw(),
                            input.assessment().shown(one.row().verdict()),
                            one.label() + ", "
                                    + Sizes.power(one.result().powerMw()) + ": "
                                    + (one.result().met() ? "exempt" : "not exempt")
                                    + (input.assessment().device().confirmed() ? "" : " as read"));
        }
        ChartKind.addVerdicts(plot, summaries);
        ChartKind.addMeasuredNote(plot, input);
        return new Chart(plot, (x, y) -> readOff(x), marker);
    }

    private List<String> readOff(double cm) {
        return Stream.concat(
                        Stream.of("Thresholds at " + Sizes.distance(cm)),
                        series.stream()
                                .map(s -> s.label() + ", "
                                        + s.result().exemption().name() + ": "
                                        + Sizes.power(s.thresholdAt(cm))))
                .toList();
    }
}
