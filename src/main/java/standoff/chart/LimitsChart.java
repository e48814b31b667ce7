package standoff.chart;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.Emission;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.project.Tier;
import standoff.rules.RuleSet;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.ReportUnits;

/** The limits against frequency, with each of the device's bands at the height of its power density. */
final class LimitsChart {
    private static final int MOST_BANDS = 200;

    private LimitsChart() {}

    static Chart of(ChartInput input, int lead) {
        Assessment assessment = input.assessment();
        ReportUnits units = assessment.ruleSets().get(0).ruleSet().units();
        Tier tier = assessment.device().conditions().tier();
        int count = assessment.device().rows().size();
        List<Integer> bands = IntStream.concat(
                        IntStream.of(lead),
                        count <= MOST_BANDS
                                ? IntStream.range(0, count)
                                : assessment.ruleSets().stream().flatMapToInt(RuleSetResult::worstModes))
                .filter(row -> assessment.emission(row) != null)
                .distinct()
                .limit(MOST_BANDS)
                .boxed()
                .toList();
        List<Emission> emissions = bands.stream()
                .map(row -> requireNonNull(assessment.emission(row)))
                .toList();
        double lowest = emissions.stream()
                .mapToDouble(e -> e.exposure().frequency().lowMhz())
                .min()
                .orElseThrow();
        double highest = emissions.stream()
                .mapToDouble(e -> e.exposure().frequency().highMhz())
                .max()
                .orElseThrow();
        double left = Math.min(100, PlainLogAxis.roundDown(lowest / 2));
        double right = Math.max(10_000, PlainLogAxis.roundUp(highest * 2));
        DoubleStream limits = assessment.ruleSets().stream()
                .flatMapToDouble(r -> DoubleStream.of(left, 100, right).map(f -> limitWm2(r.ruleSet(), tier, f)));
        Viewport view = input.viewportOr(PlainLogAxis.fit(
                left,
                right,
                DoubleStream.concat(
                                limits,
                                IntStream.range(0, bands.size())
                                        .filter(i -> input.calculated(bands.get(i)))
                                        .mapToDouble(i -> emissions.get(i).densityWm2()))
                        .map(units::density),
                8));
        MarkedPlot plot = new MarkedPlot(
                input.palette(),
                new PlainLogAxis("Frequency (MHz)"),
                new PlainLogAxis("Power density (" + units.densityUnit() + ")"),
                view);
        for (int i = 0; i < assessment.ruleSets().size(); i++) {
            RuleSetResult result = assessment.ruleSets().get(i);
            RuleSet ruleSet = result.ruleSet();
            // Each piece is a power of f, and so a straight line between its edges.
            double[] mhz = ruleSet.limits(tier).density().pieces().stream()
                    .flatMapToDouble(p -> DoubleStream.of(
                            p.span().lowMhz() * 1.000001, p.span().highMhz() * 0.999999))
                    .toArray();
            plot.curve(
                    ruleSet.name() + " limit",
                    input.palette().of(result.verdict()),
                    Palette.stroke(1.8f, i),
                    mhz,
                    Arrays.stream(mhz)
                            .map(f -> units.density(limitWm2(ruleSet, tier, f)))
                            .toArray());
        }
        for (int i = bands.size() - 1; i >= 0; i--) {
            Emission emission = emissions.get(i);
            FrequencyRange range = emission.exposure().frequency();
            double density = units.density(emission.densityWm2());
            if (density > 0 && input.calculated(bands.get(i))) {
                plot.marks()
                        .box(
                                range.lowMhz(),
                                range.highMhz(),
                                view.bottom(),
                                density,
                                input.palette().faint(input.colour(bands.get(i)), 0.45));
            }
        }
        for (int i = 0; i < bands.size(); i++) {
            if (!input.calculated(bands.get(i))) {
                continue;
            }
            Emission emission = emissions.get(i);
            FrequencyRange range = emission.exposure().frequency();
            plot.marks()
                    .point(
                            Math.sqrt(range.lowMhz() * range.highMhz()),
                            units.density(emission.densityWm2()),
                            input.colour(bands.get(i)));
            int position = bands.get(i);
            // Above a limit that is not its own, a band would seem to fail.
            if (assessment.ruleSets().stream()
                    .anyMatch(result -> !result.counts(position)
                            && emission.densityWm2()
                                    > Math.min(
                                            limitWm2(result.ruleSet(), tier, range.lowMhz()),
                                            limitWm2(result.ruleSet(), tier, range.highMhz())))) {
                plot.marks()
                        .text(
                                range.highMhz(),
                                units.density(emission.densityWm2()),
                                input.name(position),
                                input.palette().text());
            }
            plot.marks().legend(input.radio(position), input.colour(bands.get(i)), Palette.stroke(6, 0));
        }
        ChartKind.addVerdicts(plot, Summary.of(assessment));
        ChartKind.addMeasuredNote(plot, input);
        return new Chart(
                plot,
                (mhz, y) -> Stream.concat(
                                Stream.of("Limits at " + Figures.brief(mhz, 3) + " MHz"),
                                assessment.ruleSets().stream()
                                        .map(r -> r.ruleSet().name() + ": "
                                                + Figures.withUnit(
                                                        Figures.significant(
                                                                units.density(limitWm2(r.ruleSet(), tier, mhz)), 3),
                                                        units.densityUnit())))
                        .toList(),
                Double.NaN);
    }

    private static double limitWm2(RuleSet ruleSet, Tier tier, double mhz) {
        return mhz < 0.003 || mhz > 3e6
                ? Double.NaN
                : ruleSet.units().toWm2(ruleSet.limits(tier).density().lowest(FrequencyRange.ofMhz(mhz, mhz)));
    }
}
