package standoff.chart;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Aperture;
import standoff.assessment.Assessment;
import standoff.assessment.Emission;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.rules.Exposure;
import standoff.units.Distance;
import standoff.units.Figures;
import standoff.units.ReportUnits;
import standoff.units.Sizes;

/** Power density against distance, with the limits of the rows that decide and the distance for the radios together. */
final class DensityChart {
    private static final int DISH_STEPS = 120;

    private final ChartInput input;
    private final Assessment assessment;
    private final List<Integer> rows;
    private final int lead;
    private final ReportUnits units;
    private final MarkedPlot plot;

    private final List<Summary> summaries;

    static Chart of(ChartInput input, List<Summary> summaries) {
        List<Integer> rows = input.curves();
        if (!rows.isEmpty()) {
            return new DensityChart(input, rows, summaries).chart();
        }
        return Chart.saying(
                input.measuredNote().isEmpty()
                        ? "A density needs a row's power and gain."
                        : "A measurement holds at one distance, and has no curve. See the shares.",
                input.palette(),
                summaries);
    }

    private DensityChart(ChartInput input, List<Integer> rows, List<Summary> summaries) {
        this.summaries = summaries;
        this.input = input;
        this.assessment = input.assessment();
        this.rows = rows;
        this.lead = rows.get(0);
        this.units = assessment.ruleSets().get(0).ruleSet().units();
        this.plot = new MarkedPlot(
                input.palette(),
                PlainLogAxis.ofDistance(),
                new PlainLogAxis("Power density (" + units.densityUnit() + ")"),
                input.viewportOr(fitted()));
    }

    private Emission emission(int position) {
        return requireNonNull(assessment.emission(position));
    }

    /** Of the radios' worst modes under a rule set, the one that uses most of its limit. */
    private Optional<RowResult> deciding(int ruleSet) {
        RuleSetResult result = assessment.ruleSets().get(ruleSet);
        return result.worstModes()
                .filter(input::calculated)
                .mapToObj(result::row)
                .filter(row -> row != null && row.limit() != null)
                .max(Comparator.comparingDouble(RowResult::ratio))
                .or(() -> Optional.ofNullable(result.row(lead)));
    }

    /** With its markets, where it stands above a limit that is not its own. */
    private String label(int position) {
        boolean above = IntStream.range(0, summaries.size())
                .filter(i -> !assessment.ruleSets().get(i).counts(position))
                .boxed()
                .flatMap(i -> deciding(i).stream())
                .anyMatch(row -> emission(position).densityWm2() > row.limitWm2());
        return above ? input.name(position) : input.plainName(position);
    }

    /** The first that is drawn, whose regions are named. */
    private Optional<Aperture> dish() {
        return rows.stream().flatMap(row -> emission(row).dish().stream()).findFirst();
    }

    private Viewport fitted() {
        DoubleSummaryStatistics distances = DoubleStream.concat(
                        rows.stream()
                                .mapToDouble(row -> emission(row).exposure().distanceCm()),
                        DoubleStream.concat(
                                dish().map(dish -> DoubleStream.of(dish.diameterCm() / 2, dish.farFieldStartCm()))
                                        .orElseGet(() -> DoubleStream.of(Exposure.MOBILE_CM)),
                                assessment.ruleSets().stream().mapToDouble(RuleSetResult::minDistanceCm)))
                .filter(cm -> cm > 0)
                .map(cm -> Math.max(0.05, cm))
                .summaryStatistics();
        double left = PlainLogAxis.roundDown(Math.min(dish().isPresent() ? 100 : 2, distances.getMin() / 1.5));
        double right = PlainLogAxis.roundUp(Math.max(200, distances.getMax() * 3));
        DoubleStream limits = IntStream.range(0, summaries.size())
                .boxed()
                .flatMap(i -> deciding(i).stream())
                .mapToDouble(RowResult::limitWm2)
                .flatMap(limit -> DoubleStream.of(limit * 4, limit / 10));
        DoubleStream densities = rows.stream()
                .map(this::emission)
                .flatMapToDouble(each -> DoubleStream.of(
                        each.densityWm2(), each.dish().isPresent() ? each.densityWm2At(left) : Double.NaN));
        return PlainLogAxis.fit(
                left, right, DoubleStream.concat(limits, densities).map(units::density), 8);
    }

    private void regions(Aperture dish) {
        double from = plot.viewport().left();
        boolean shaded = true;
        for (Map.Entry<Aperture.Region, Double> region : List.of(
                Map.entry(Aperture.Region.SURFACE, dish.diameterCm()),
                Map.entry(Aperture.Region.NEAR_FIELD, dish.nearFieldEndCm()),
                Map.entry(Aperture.Region.TRANSITION, dish.farFieldStartCm()),
                Map.entry(Aperture.Region.FAR_FIELD, plot.viewport().right()))) {
            if (region.getValue() > from) {
                if (shaded) {
                    plot.shade(from, region.getValue(), input.palette().shade());
                }
                plot.marks().caption(from, region.getValue(), region.getKey().title());
                from = region.getValue();
                shaded = !shaded;
            }
        }
    }

    private void portable() {
        plot.shade(plot.viewport().left(), Exposure.MOBILE_CM, input.palette().shade());
        plot.marks()
                .caption(
                        Math.min(
                                Exposure.MOBILE_CM,
                                assessment.device().conditions().distanceCm()),
                        "Under 20 cm: portable rules apply",
                        "Under 20 cm: portable",
                        "Portable");
    }

    private Chart chart() {
        Palette palette = input.palette();
        dish().ifPresentOrElse(this::regions, this::portable);
        Map<Integer, Integer> drawnOfRadio = new HashMap<>();
        for (int row : rows) {
            int sibling = drawnOfRadio.merge(assessment.index().radioNumber(row), 1, Integer::sum) - 1;
            Stroke stroke =
                    Palette.stroke(row == lead ? 2.6f : 1.5f, palette.print() ? rows.indexOf(row) : sibling * 3);
            curve(label(row), emission(row), input.colour(row), stroke);
            Emission was = input.baseline() == null ? null : input.baseline().emission(row);
            if (was != null
                    && was.exposure().eirpMw() > 0
                    && was.densityWm2At(1) != emission(row).densityWm2At(1)) {
                curve(
                        row == lead ? "… in the baseline" : "",
                        was,
                        palette.faint(input.colour(row), 0.55),
                        Palette.stroke(1.3f, 2));
            }
        }
        double marker = ChartKind.markDistance(plot, assessment);
        limits();
        // With a measured share in a sum, no one distance reaches the limit.
        assessment.ruleSets().stream()
                .filter(result -> result.rows().allMatch(row -> row.measured().isEmpty()))
                .sorted(Comparator.comparingDouble(result -> -result.minDistanceCm()))
                .forEach(this::reach);
        for (int row : rows) {
            Distance own = emission(row).row().distance();
            Verdict verdict = assessment.ruleSets().stream()
                    .flatMap(result -> Stream.ofNullable(result.row(row)))
                    .map(RowResult::verdict)
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            double cm =
                    Math.max(plot.viewport().left(), emission(row).exposure().distanceCm());
            plot.marks()
                    .verdict(
                            cm,
                            units.density(emission(row).densityWm2At(cm)),
                            assessment.shown(verdict),
                            verdict != Verdict.PASS ? label(row) : own == null ? "" : "at " + own);
        }
        ChartKind.addVerdicts(plot, summaries);
        ChartKind.addMeasuredNote(plot, input);
        return new Chart(plot, (cm, y) -> readOff(cm), marker);
    }

    /** On logarithmic axes an inverse square is a straight line, drawn from where it enters to where it leaves. */
    private void curve(String label, Emission emission, Color colour, Stroke stroke) {
        Viewport view = plot.viewport();
        double from = Math.max(view.left(), emission.distanceCmAt(units.toWm2(view.top())));
        double to = Math.min(view.right(), emission.distanceCmAt(units.toWm2(view.bottom())));
        double[] cm = emission.dish()
                .map(dish -> DoubleStream.concat(view.steps(DISH_STEPS), edges(dish))
                        .sorted()
                        .toArray())
                .orElseGet(() -> from < to ? new double[] {from, to} : new double[0]);
        plot.curve(
                label,
                colour,
                stroke,
                cm,
                Arrays.stream(cm)
                        .map(d -> units.density(emission.densityWm2At(d)))
                        .toArray());
    }

    /** Both sides of each distance at which a dish's density steps or bends. */
    static DoubleStream edges(Aperture dish) {
        return DoubleStream.of(dish.diameterCm(), dish.nearFieldEndCm(), dish.farFieldStartCm())
                .flatMap(cm -> DoubleStream.of(cm * 0.9999, cm));
    }

    /** Rule sets with the same limit and verdict share a line. The selected row's limits are faint, where they are others. */
    private void limits() {
        Map<List<Object>, List<Integer>> lines = IntStream.range(0, summaries.size())
                .filter(i -> deciding(i).filter(row -> row.limit() != null).isPresent())
                .boxed()
                .collect(groupingBy(
                        i -> List.of(
                                figure(deciding(i).orElseThrow()),
                                summaries.get(i).verdict()),
                        LinkedHashMap::new,
                        toList()));
        for (List<Integer> sharing : lines.values()) {
            RowResult row = deciding(sharing.get(0)).orElseThrow();
            String names = sharing.stream()
                    .map(i -> summaries.get(i).ruleSet().name())
                    .collect(joining(", "))
                    .replace(", ICNIRP", sharing.size() > 2 ? ", ICNIRP" : ",");
            plot.marks()
                    .level(
                            units.density(row.limitWm2()),
                            names + " " + figure(row)
                                    + (sharing.size() > 1
                                            ? ""
                                            : " at " + Figures.brief(row.frequencyMhz(), 6) + " MHz"),
                            input.palette()
                                    .of(summaries.get(sharing.get(0)).verdict().calculated()),
                            Palette.stroke(1.4f, sharing.get(0) + 1));
        }
        for (int i = 0; i < summaries.size() && !input.selection().isEmpty(); i++) {
            RowResult row = assessment.ruleSets().get(i).row(lead);
            if (row != null
                    && row.limit() != null
                    && !figure(row).equals(figure(deciding(i).orElseThrow()))) {
                plot.marks()
                        .minorLevel(
                                units.density(row.limitWm2()),
                                row.ruleSet().name() + " " + figure(row) + " for the selected row",
                                input.palette().faint(input.palette().muted(), 0.4),
                                Palette.stroke(1, i + 1));
            }
        }
    }

    private String figure(RowResult row) {
        return Figures.significant(units.density(row.limitWm2()), 3);
    }

    private void reach(RuleSetResult result) {
        Color colour = input.palette().of(result.verdict());
        String name = result.ruleSet().name();
        if (result.minDistanceCm() > 0 && result.verdict() != Verdict.INCOMPLETE) {
            boolean together = result.combinations().stream()
                    .anyMatch(c -> c.together() && c.minDistanceCm() == result.minDistanceCm());
            String who = !together
                    ? "worst mode"
                    : assessment.index().radios().size() == 1
                            ? "worst pair"
                            : assessment.device().combinations().isEmpty() ? "all radios" : "radios together";
            plot.marks()
                    .pointer(
                            result.minDistanceCm(),
                            name + ", " + who + ": " + Sizes.distanceUp(result.minDistanceCm()),
                            colour);
        }
    }

    private List<String> readOff(double cm) {
        List<String> lines = new ArrayList<>(List.of("At " + Sizes.distance(cm)
                + dish().map(dish -> " · " + dish.regionAt(cm).title())
                        .orElse(cm < Exposure.MOBILE_CM ? " (portable rules apply)" : "")));
        rows.forEach(row -> lines.add(input.name(row) + ": "
                + Figures.significant(units.density(emission(row).densityWm2At(cm)), 3) + " " + units.densityUnit()));
        return lines;
    }
}
