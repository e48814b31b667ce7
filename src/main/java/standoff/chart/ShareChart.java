package standoff.chart;

import java.awt.Color;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import standoff.assessment.Assessment;
import standoff.assessment.CombinationResult;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.units.Figures;
import standoff.units.Texts;

/** The share of the limit, stacked by radio and by the modes of a pair, for each combination under each rule set. */
final class ShareChart {
    private static final int MOST_BARS = 12;
    private static final int MOST_SEGMENTS = 8;

    /** Its names run from the fullest to the shortest. */
    private record Bar(List<String> names, List<CombinationResult.Part> parts, double sum, Verdict verdict) {}

    private final ChartInput input;
    private final Assessment assessment;
    private final Set<String> measuredRadios;
    private final List<Bar> bars = new ArrayList<>();

    ShareChart(ChartInput input) {
        this.input = input;
        this.assessment = input.assessment();
        this.measuredRadios = assessment.counting().stream()
                .filter(assessment::restsOnMeasurement)
                .map(input::radio)
                .collect(Collectors.toSet());
    }

    Chart chart(List<Summary> summaries) {
        for (int i = 0; i < summaries.size(); i++) {
            addBars(assessment.ruleSets().get(i), summaries.get(i), Math.max(1, MOST_BARS / summaries.size() - 1));
        }
        double longest = bars.stream()
                .mapToDouble(bar -> bar.parts().stream()
                        .mapToDouble(CombinationResult.Part::share)
                        .filter(Double::isFinite)
                        .sum())
                .max()
                .orElse(0);
        Viewport view = input.viewportOr(new Viewport(0, Math.max(125, 135 * longest), -0.5, 0.5));
        NameAxis names = new NameAxis(bars.stream().map(Bar::names).toList(), input.palette());
        NumberAxis percent = new NumberAxis("Share of the limit (%)");
        percent.setNumberFormatOverride(new DecimalFormat("0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        MarkedPlot plot = new MarkedPlot(
                input.palette(),
                percent,
                names,
                new Viewport(view.left(), view.right(), -0.6, Math.max(1, bars.size()) - 0.4));

        plot.setRangeGridlinesVisible(false);
        double[] ends = IntStream.range(0, bars.size())
                .mapToDouble(i -> draw(plot, bars.get(i), i))
                .toArray();
        plot.marks().upright(100, "100 %", input.palette().fail());
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            plot.marks()
                    .text(
                            ends[i],
                            i,
                            (Double.isNaN(bar.sum()) ? "No sum" : Figures.percent(bar.sum()) + " %") + " · "
                                    + assessment.shown(bar.verdict()).word(),
                            bar.verdict() == Verdict.PASS
                                    ? input.palette().text()
                                    : input.palette().of(bar.verdict()));
        }
        return new Chart(plot, (x, y) -> readOff((int) Math.round(y)), Double.NaN);
    }

    /** The worst combinations, and the row that decides if it does so alone. */
    private void addBars(RuleSetResult result, Summary summary, int most) {
        String name = result.ruleSet().name() + " · ";
        result.combinations().stream()
                .filter(c -> !c.parts().isEmpty())
                .sorted(Comparator.comparing(CombinationResult::verdict)
                        .thenComparingDouble(CombinationResult::sum)
                        .reversed())
                .limit(most)
                .forEach(c -> bars.add(new Bar(
                        names(c).map(each -> name + each).toList(),
                        c.parts(),
                        c.sum(),
                        result.verdict() == Verdict.INCOMPLETE ? Verdict.INCOMPLETE : c.verdict())));
        RowResult alone = summary.rows().size() == 1
                        && !assessment.device().combinations().isEmpty()
                ? result.row(summary.rows().get(0))
                : null;
        if (alone != null) {
            bars.add(new Bar(
                    List.of(name + alone.row().radio() + " alone", name + "one radio"),
                    List.of(new CombinationResult.Part(summary.rows().get(0), alone.share())),
                    alone.share(),
                    alone.verdict()));
        }
    }

    private Stream<String> names(CombinationResult combination) {
        List<String> radios = combination.parts().stream()
                .map(part -> assessment.row(part.row()).radio().name())
                .distinct()
                .toList();
        if (assessment.device().combinations().isEmpty()) {
            return Stream.of(radios.size() == 1 ? radios.get(0) : "all radios", Texts.count(radios.size(), "radio"));
        }
        return Stream.of(
                assessment.index().title(combination.combination()),
                String.join(" + ", radios),
                radios.get(0) + (radios.size() > 1 ? " + " + (radios.size() - 1) + " more" : ""),
                Texts.count(radios.size(), "radio"));
    }

    /** Gives where the bar ends. */
    private double draw(MarkedPlot plot, Bar bar, int y) {
        double half = bars.size() < 4 ? 0.24 : 0.36;
        double end = 0;
        for (CombinationResult.Part part : bar.parts().stream()
                .limit(MOST_SEGMENTS)
                .filter(p -> Double.isFinite(p.share()))
                .toList()) {
            String radio = input.radio(part.row());
            List<CombinationResult.Part> own = bar.parts().stream()
                    .filter(each -> assessment.index().radioNumber(each.row())
                            == assessment.index().radioNumber(part.row()))
                    .toList();
            // The modes of a pair go by their own names, in two shades of their radio's colour.
            String name = own.size() > 1
                    ? input.palette().whole(assessment.row(part.row()).mode(), "Row " + (part.row() + 1) + "'s mode")
                    : radio;
            Color colour = input.palette().faint(input.colour(part.row()), 0.6);
            plot.marks()
                    .box(
                            end,
                            end + 100 * part.share(),
                            y - half,
                            y + half,
                            own.indexOf(part) % 2 == 0
                                    ? colour
                                    : input.palette().faint(input.colour(part.row()), 0.35),
                            name + (assessment.restsOnMeasurement(part.row()) ? ", measured " : " ")
                                    + Figures.percent(part.share()) + " %",
                            name + " " + Figures.percent(part.share()) + " %",
                            name);
            plot.marks()
                    .legend(
                            radio + (measuredRadios.contains(radio) ? " (measured)" : ""),
                            colour,
                            Palette.stroke(9, 0));
            end += 100 * part.share();
        }
        if (bar.parts().size() > MOST_SEGMENTS && Double.isFinite(bar.sum())) {
            plot.marks()
                    .box(
                            end,
                            100 * bar.sum(),
                            y - half,
                            y + half,
                            input.palette().faint(input.palette().muted(), 0.4),
                            "The other radios");
            return 100 * bar.sum();
        }
        return end;
    }

    private List<String> readOff(int index) {
        if (index < 0 || index >= bars.size()) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(bars.get(index).names().get(0)),
                        bars.get(index).parts().stream()
                                .limit(MOST_SEGMENTS)
                                .map(part -> assessment
                                                .device()
                                                .rows()
                                                .get(part.row())
                                                .name() + ": " + Figures.withUnit(Figures.percent(part.share()), "%")))
                .toList();
    }
}
