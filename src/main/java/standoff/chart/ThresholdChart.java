package standoff.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.units.Figures;

/** Exemption thresholds against distance, with the device's point on each. */
final class ThresholdChart {
    private static final int STEPS = 240;
    private static final double CLOSEST_CM = 0.2;

    private record Series(RowResult row, ExemptionResult result, String label) {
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

    ThresholdChart(ChartInput input, int lead, List<Summary> summaries) {
        this.input = input;
        this.summaries = summaries;
        for (int i = 0; i < summaries.size(); i++) {
            RuleSetResult result = input.assessment().ruleSets().get(i);
            IntStream.concat(
                            IntStream.of(lead),
                            summaries.get(i).rows().stream()
                                    .mapToInt(row -> row)
                                    .limit(1))
                    .distinct()
                    .forEach(position -> add(result.row(position)));
        }
    }

    private void add(@Nullable RowResult row) {
        if (row != null) {
            Optional.ofNullable(row.exemption())
                    .or(() -> row.exemptions().stream().min(Comparator.comparingDouble(ExemptionResult::fraction)))
                    .ifPresent(result -> series.add(new Series(
                            row,
                            result,
                            row.ruleSet().name() + " "
                                    + (row.row().mode().isEmpty()
                                            ? row.row().radio().name()
                                            : row.row().mode()))));
        }
    }

    Chart chart() {
        if (series.isEmpty()) {
            return Chart.saying("No exemption applies to this row.", input.palette());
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
                input.palette(), new PlainLogAxis("Distance (cm)"), new PlainLogAxis("Threshold (mW)"), view);
        plot.shade(view.left(), Exposure.MOBILE_CM, input.palette().shade());
        double marker = ChartKind.markDistance(plot, input.assessment());
        // Each step is sampled on both sides, so that a table's columns are drawn square.
        double[] cm = DoubleStream.concat(
                        IntStream.rangeClosed(0, STEPS)
                                .mapToDouble(
                                        i -> view.left() * Math.pow(view.right() / view.left(), (double) i / STEPS)),
                        series.stream().flatMapToDouble(s -> DoubleStream.of(s.distanceCm() * 0.99999, s.distanceCm())))
                .sorted()
                .toArray();
        for (int i = 0; i < series.size(); i++) {
            Series one = series.get(i);
            Color colour = input.colour(
                    input.assessment().device().rows().indexOf(one.row().row()));
            Stroke stroke = Palette.stroke(2, i);
            plot.curve(
                    one.label(),
                    colour,
                    stroke,
                    cm,
                    Arrays.stream(cm).map(one::thresholdAt).toArray());
            ExemptionResult result = one.result();
            plot.marks()
                    .point(
                            one.distanceCm(),
                            result.powerMw(),
                            result.met() ? colour : input.palette().warning(),
                            one.row().ruleSet().name() + " " + Figures.significant(result.powerMw(), 3) + " mW: "
                                    + (result.met() ? "exempt" : "not exempt"));
        }
        ChartKind.addVerdicts(plot, summaries, verdict -> verdict != Verdict.PASS);
        return new Chart(plot, (x, y) -> readOff(x), marker);
    }

    private List<String> readOff(double cm) {
        return Stream.concat(
                        Stream.of("Thresholds at " + Figures.brief(cm, 3) + " cm"),
                        series.stream()
                                .map(s -> s.label() + ", "
                                        + s.result().exemption().name() + ": "
                                        + Figures.withUnit(Figures.significant(s.thresholdAt(cm), 3), "mW")))
                .toList();
    }
}
