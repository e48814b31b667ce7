package standoff.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Aperture;
import standoff.assessment.Assessment;
import standoff.assessment.DistanceCurve;
import standoff.assessment.Summary;
import standoff.rules.Exposure;
import standoff.rules.RuleSet;
import standoff.units.Figures;
import standoff.units.Sizes;

/** The share of the limit against distance: a curve for each rule set's worst case, radios summed, and a line at 100 %. */
final class WorstCaseChart {
    private static final int STEPS = 16;
    private static final int MOST_DISHES = 4;
    private static final double CLOSEST_CM = 0.2;

    private final ChartInput input;
    private final List<Summary> summaries;
    private final List<DistanceCurve> curves;
    private final List<Aperture> dishes;
    private final double evaluatedCm;

    WorstCaseChart(ChartInput input, List<Summary> summaries) {
        Assessment assessment = input.assessment();
        this.input = input;
        this.summaries = summaries;
        this.curves = assessment.ruleSets().stream()
                .map(result -> new DistanceCurve(assessment, result))
                .toList();
        this.dishes = assessment
                .governing()
                .rows()
                .flatMap(row -> row.emission().dish().stream())
                .distinct()
                .limit(MOST_DISHES)
                .toList();
        double cm = assessment.device().conditions().distanceCm();
        this.evaluatedCm = Double.isNaN(cm) ? Exposure.MOBILE_CM : Math.max(CLOSEST_CM, cm);
    }

    private Viewport fitted() {
        DoubleSummaryStatistics cm = DoubleStream.concat(
                        DoubleStream.of(evaluatedCm),
                        IntStream.range(0, curves.size())
                                .filter(i -> curves.get(i).inverseSquare() || !dishes.isEmpty())
                                .mapToDouble(i ->
                                        input.assessment().ruleSets().get(i).minDistanceCm())
                                .filter(reach -> reach > 0)
                                .map(reach -> Math.max(reach, evaluatedCm / 10)))
                .summaryStatistics();
        DoubleSummaryStatistics percent = DoubleStream.concat(
                        DoubleStream.of(100),
                        summaries.stream()
                                .mapToDouble(summary -> 100 * summary.usage())
                                .filter(value -> value > 0 && Double.isFinite(value)))
                .summaryStatistics();
        return new Viewport(
                Math.max(CLOSEST_CM, PlainLogAxis.roundDown(cm.getMin() / 1.3)),
                PlainLogAxis.roundUp(Math.max(5, cm.getMax() * 2.5)),
                PlainLogAxis.roundDown(percent.getMin() / 2.5),
                PlainLogAxis.roundUp(percent.getMax() * 2.5));
    }

    Chart chart() {
        Palette palette = input.palette();
        Viewport view = input.viewportOr(fitted());
        MarkedPlot plot =
                new MarkedPlot(palette, PlainLogAxis.ofDistance(), new PlainLogAxis("Of the limit (%)"), view);
        plot.shade(view.left(), view.right(), 100, Math.max(100, view.top()), palette.faint(palette.fail(), 0.07));
        plot.marks().level(100, "100 %: the limit", palette.text(), Palette.stroke(1.6f, 0));
        double marker = ChartKind.markDistance(plot, input.assessment());
        if (Double.isNaN(marker) && input.assessment().rows().stream().allMatch(row -> row.distance() != null)) {
            plot.marks().notice("Every row has a distance of its own", palette.muted());
        } else if (evaluatedCm >= Exposure.MOBILE_CM && dishes.isEmpty()) {
            plot.marks()
                    .caption(
                            Exposure.MOBILE_CM,
                            "Under 20 cm: portable rules apply",
                            "Under 20 cm: portable",
                            "Portable");
        }
        List<Integer> worstFirst = IntStream.range(0, curves.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -summaries.get(i).usage()))
                .toList();
        worstFirst.forEach(i -> draw(plot, i, worstFirst.indexOf(i)));
        ChartKind.addVerdicts(plot, summaries);
        if (curves.stream().anyMatch(DistanceCurve::measuredAtOneDistance)) {
            plot.marks().notice("Measured at one distance, and unknown at others", palette.muted());
        }
        return new Chart(plot, (cm, y) -> readOff(cm), marker);
    }

    private void draw(MarkedPlot plot, int index, int pattern) {
        Summary summary = summaries.get(index);
        DistanceCurve curve = curves.get(index);
        Viewport view = plot.viewport();
        Color colour = input.palette().ofVerdict(summary.verdict());
        String label = summary.ruleSet().name() + " "
                + (Double.isNaN(summary.usage()) ? "has no figure" : Figures.percent(summary.usage()) + " %");
        double mobile = Math.max(view.left(), Math.min(evaluatedCm, Exposure.MOBILE_CM));
        double[] cm = curve.inverseSquare() ? new double[] {mobile, view.right()} : samples(view, summary.ruleSet());
        plot.curve(label, colour, Palette.stroke(2.4f, pattern), cm, percents(curve, cm));
        if (curve.inverseSquare()) {
            double[] closer = {view.left(), mobile};
            plot.curve(
                    "",
                    input.palette().faint(colour, 0.4),
                    Palette.stroke(1.6f, pattern),
                    closer,
                    percents(curve, closer));
        }
        plot.marks().verdict(evaluatedCm, 100 * summary.usage(), summary.verdict(), label);
    }

    /** On both sides of each distance at which the rules change, so that a step is drawn square. */
    private double[] samples(Viewport view, RuleSet ruleSet) {
        DoubleStream steps = Stream.concat(
                        Stream.of(Exposure.MOBILE_CM),
                        ruleSet.exemptions().stream()
                                .flatMap(exemption -> exemption.tabulated()
                                        ? IntStream.rangeClosed(1, 10).mapToObj(column -> column * 0.5)
                                        : exemption.stepsCm().stream()))
                .flatMapToDouble(cm -> DoubleStream.of(cm * 0.9999, cm));
        DoubleStream even = DoubleStream.concat(
                view.steps(dishes.isEmpty() ? STEPS : 4 * STEPS),
                dishes.stream().flatMapToDouble(DensityChart::edges));
        return DoubleStream.concat(DoubleStream.concat(steps, even), DoubleStream.of(evaluatedCm))
                .filter(cm -> cm >= view.left() && cm <= Math.min(1e7, view.right() * 1.001))
                .distinct()
                .sorted()
                .toArray();
    }

    private static double[] percents(DistanceCurve curve, double[] cm) {
        return Arrays.stream(cm)
                .map(each -> 100 * curve.usageAt(each))
                .map(percent -> percent > 0 && Double.isFinite(percent) ? percent : Double.NaN)
                .toArray();
    }

    private List<String> readOff(double cm) {
        return Stream.concat(
                        Stream.of("At " + Sizes.distance(cm)
                                + (cm < Exposure.MOBILE_CM && dishes.isEmpty() ? " (portable rules apply)" : "")),
                        IntStream.range(0, curves.size())
                                .mapToObj(i -> summaries.get(i).ruleSet().name() + ": "
                                        + Figures.withUnit(
                                                Figures.percent(curves.get(i).usageAt(Math.min(1e7, cm))), "%")))
                .toList();
    }
}
