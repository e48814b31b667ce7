package standoff.chart;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Stroke;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import standoff.assessment.AntennaTrial;
import standoff.assessment.GainLimit;
import standoff.project.Antenna;
import standoff.units.Figures;
import standoff.units.FrequencyRange;

/** Each antenna's gain against frequency, under the gain that each of a radio's bands allows. */
public final class AntennaChart {
    private static final int MOST_BANDS = 200;
    /** An allowed gain further than this above every antenna is off the chart. */
    private static final double HEADROOM_DB = 6;

    private final List<AntennaTrial> trials;
    private final List<GainLimit> allowed;
    private final Palette palette;

    public AntennaChart(List<AntennaTrial> trials, List<GainLimit> allowed, Palette palette) {
        this.trials = trials;
        this.allowed = allowed.stream().limit(MOST_BANDS).toList();
        this.palette = palette;
    }

    /** The antenna at {@code chosen} is drawn bolder. */
    public Chart chart(int chosen) {
        if (allowed.isEmpty()) {
            return Chart.saying("Mend the table to see the gain that each band allows.", palette);
        }
        Viewport view = viewport();
        NumberAxis gain = new NumberAxis("Gain (dBi)");
        gain.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        MarkedPlot plot = new MarkedPlot(palette, new PlainLogAxis("Frequency (MHz)"), gain, view);
        for (int i = 0; i < trials.size(); i++) {
            antenna(
                    plot,
                    trials.get(i),
                    palette.radio(i),
                    Palette.stroke(i == chosen ? 3.2f : 1.8f, palette.print() ? i : 0));
        }
        for (GainLimit limit : allowed) {
            double floor = Double.isNaN(limit.allowedDbi()) ? view.bottom() : limit.allowedDbi();
            if (floor < view.top()) {
                plot.shade(
                        band(limit).lowMhz(),
                        band(limit).highMhz(),
                        floor,
                        view.top(),
                        palette.faint(palette.fail(), 0.3));
            }
        }
        plot.marks().legend("Over the allowed gain", palette.faint(palette.fail(), 0.3), Palette.stroke(10, 0));
        return new Chart(plot, (mhz, dbi) -> readOff(mhz), Double.NaN);
    }

    private static FrequencyRange band(GainLimit limit) {
        return requireNonNull(limit.row().frequency());
    }

    private Viewport viewport() {
        FrequencyRange all = allowed.stream()
                .map(AntennaChart::band)
                .reduce(FrequencyRange::spanning)
                .orElseThrow();
        DoubleSummaryStatistics gains = trials.stream()
                .flatMapToDouble(trial -> DoubleStream.concat(
                        allowed.stream().mapToDouble(trial::gainDbi),
                        trial.antenna().peaks().stream()
                                .filter(peak -> peak.frequency().overlaps(all))
                                .mapToDouble(
                                        peak -> peak.dbi() - trial.antenna().lossDb())))
                .filter(Double::isFinite)
                .summaryStatistics();
        double tightest = allowed.stream()
                .mapToDouble(GainLimit::allowedDbi)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return new Viewport(
                all.lowMhz() / 1.12,
                all.highMhz() * 1.12,
                Math.floor(Math.min(tightest, gains.getMin()) - 1),
                Math.ceil(Math.max(tightest, gains.getMax()) + HEADROOM_DB));
    }

    private void antenna(MarkedPlot plot, AntennaTrial trial, Color colour, Stroke stroke) {
        Antenna antenna = trial.antenna();
        DoubleStream.Builder mhz = DoubleStream.builder();
        DoubleStream.Builder dbi = DoubleStream.builder();
        Antenna.Peak before = null;
        for (Antenna.Peak peak : antenna.peaks()) {
            FrequencyRange range = peak.frequency();
            double net = peak.dbi() - antenna.lossDb();
            if (range.highMhz() > range.lowMhz()) {
                mhz.add(range.lowMhz()).add(range.lowMhz()).add(range.highMhz()).add(range.highMhz());
                dbi.add(Double.NaN).add(net).add(net).add(Double.NaN);
            } else {
                // Between two points, the higher counts.
                double step = before == null ? net : Math.max(net, before.dbi() - antenna.lossDb());
                mhz.add(before == null ? range.lowMhz() : before.frequency().lowMhz())
                        .add(range.lowMhz());
                dbi.add(step).add(step);
                before = peak;
            }
        }
        plot.curve(
                antenna.name() + (antenna.lossDb() > 0 ? ", less cable" : ""),
                colour,
                stroke,
                mhz.build().toArray(),
                dbi.build().toArray());
        for (GainLimit limit : allowed) {
            if (trial.gainDbi(limit) > limit.allowedDbi() + 0.005) {
                plot.marks()
                        .point(
                                Math.sqrt(band(limit).lowMhz() * band(limit).highMhz()),
                                trial.gainDbi(limit),
                                palette.fail());
            }
        }
    }

    private List<String> readOff(double mhz) {
        return allowed.stream()
                .filter(limit ->
                        band(limit).lowMhz() / 1.01 <= mhz && mhz <= band(limit).highMhz() * 1.01)
                .min(comparingDouble(GainLimit::allowedDbi))
                .map(limit -> Stream.concat(
                                Stream.of(limit.row().name() + " allows "
                                        + Figures.withUnit(Figures.down(limit.allowedDbi(), 2), "dBi")
                                        + (limit.capBinds() ? ", by its cap" : "")),
                                trials.stream()
                                        .map(trial -> trial.antenna() + ": "
                                                + Figures.withUnit(Figures.fixed(trial.gainDbi(limit), 2), "dBi")))
                        .toList())
                .orElse(List.of());
    }
}
