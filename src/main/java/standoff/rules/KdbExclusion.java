package standoff.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.units.Figures;
import standoff.units.FrequencyRange;

/** The SAR test exclusion of KDB 447498 D01 v06, 4.3.1. d is in mm and f in MHz. */
final class KdbExclusion extends Exemption {
    private static final double LOW_BAND_EDGE_MHZ = 100;

    KdbExclusion() {
        super("kdb-v06", "SAR test exclusion", "KDB 447498 D01 v06, 4.3.1", Compared.CONDUCTED);
    }

    @Override
    public @Nullable String outOfScope(Exposure exposure) {
        if (!exposure.frequency().within(0.1, 6000)) {
            return "It covers 0.1 MHz to 6 GHz only.";
        }
        return reachesLowBand(exposure) && !exposure.portable()
                ? "Below 100 MHz it covers distances under 200 mm only."
                : null;
    }

    /** N: 3.0 for 1 g SAR, 7.5 for the 10 g SAR of extremities. */
    private static double n(Exposure exposure) {
        return exposure.extremity() ? 7.5 : 3.0;
    }

    static double d(Exposure exposure) {
        return Math.max(5, exposure.distanceMm());
    }

    private static double p50(double n, double f) {
        return n * 50 / Math.sqrt(f / 1000);
    }

    /** 4.3.1 a) and b): 100 MHz to 6 GHz. */
    private static double mainBand(double n, double d, double f) {
        return d <= 50 ? n * d / Math.sqrt(f / 1000) : p50(n, f) + (d - 50) * (f <= 1500 ? f / 150 : 10);
    }

    /** 4.3.1 c): below 100 MHz. */
    private static double lowBand(double n, double d, double f) {
        return k(f) * (d <= 50 ? p50(n, LOW_BAND_EDGE_MHZ) / 2 : mainBand(n, d, LOW_BAND_EDGE_MHZ));
    }

    private static double k(double f) {
        return 1 + Math.log10(LOW_BAND_EDGE_MHZ / f);
    }

    @Override
    public Threshold threshold(Exposure exposure) {
        FrequencyRange range = exposure.frequency();
        if (range.highMhz() < LOW_BAND_EDGE_MHZ) {
            return lowBandThreshold(exposure);
        }
        double n = n(exposure);
        double d = d(exposure);
        // Beyond 50 mm one term falls with f and the other rises, so the lowest point can lie inside the range.
        double dip = d > 50 ? Math.pow(75 * p50(n, 1) / (d - 50), 2.0 / 3) : 1500;
        FrequencyRange upper = FrequencyRange.ofMhz(Math.max(LOW_BAND_EDGE_MHZ, range.lowMhz()), range.highMhz());
        Threshold main = Threshold.lowest(upper, f -> mainBand(n, d, f), dip, 1500);
        return reachesLowBand(exposure)
                ? main.orLower(lowBandThreshold(exposure).milliwatts(), LOW_BAND_EDGE_MHZ)
                : main;
    }

    private static Threshold lowBandThreshold(Exposure exposure) {
        double f = Math.min(LOW_BAND_EDGE_MHZ, exposure.frequency().highMhz());
        return new Threshold(lowBand(n(exposure), d(exposure), f), f);
    }

    private static boolean reachesLowBand(Exposure exposure) {
        return exposure.frequency().lowMhz() < LOW_BAND_EDGE_MHZ;
    }

    @Override
    public ExemptionResult check(Exposure exposure) {
        ExemptionResult plain = super.check(exposure);
        double ghz = exposure.frequency().highMhz() / 1000;
        if (d(exposure) > 50 || exposure.frequency().highMhz() < LOW_BAND_EDGE_MHZ) {
            return plain;
        }
        double power = exposure.powerMw();
        double wholeMm = halfUp(d(exposure));
        double value = halfUp(10 * halfUp(power) / wholeMm * Math.sqrt(ghz)) / 10;
        double mostMw = reachesLowBand(exposure) ? lowBandThreshold(exposure).milliwatts() : Double.POSITIVE_INFINITY;
        var rounded = new ExemptionResult.Rounded(
                value, power / d(exposure) * Math.sqrt(ghz), n(exposure), wholeMm, ghz, mostMw);
        return new ExemptionResult(
                this, power, plain.threshold(), value <= n(exposure) && Figures.atMost(power, mostMw), rounded);
    }

    /** The allowance keeps 9.5 mW, which arrives from dBm as 9.4999…, on the side that it is on. */
    private static double halfUp(double value) {
        return Math.floor(value + 0.5 + 1e-9);
    }

    @Override
    List<Step> thresholdWorking(Exposure exposure, Threshold threshold) {
        double n = n(exposure);
        double d = d(exposure);
        double f = threshold.frequencyMhz();
        boolean low = reachesLowBand(exposure) && threshold.equals(lowBandThreshold(exposure));
        double reference = low ? LOW_BAND_EDGE_MHZ : f;
        String root = "√" + Figures.brief(reference / 1000, 7);
        if (d <= 50 && !low) {
            return List.of(thresholdStep("N·d / √f(GHz)", n + " × " + Step.n(d) + " / " + root, threshold));
        }
        String p50 = Step.n(p50(n, reference));
        Step at50 = new Step(
                "Threshold at 50 mm and " + Figures.brief(reference, 7) + " MHz",
                "P50 = N·50 / √f(GHz)",
                n + " × 50 / " + root,
                p50 + " mW",
                "");
        String formula = d <= 50 ? "P50 / 2" : "P50 + (d − 50)·" + (reference <= 1500 ? "f / 150" : "10");
        String numbers = d <= 50
                ? p50 + " / 2"
                : p50 + " + (" + Step.n(d) + " − 50) × " + (reference <= 1500 ? Step.n(reference) + " / 150" : "10");
        if (low) {
            formula = "(1 + log(100 / f))·(" + formula.replace("f / 150", "100 / 150") + ")";
            numbers = Step.n(k(f)) + " × (" + numbers + ")";
        }
        return List.of(at50, thresholdStep(formula, numbers, threshold));
    }

    @Override
    List<Step> outcomeWorking(Exposure exposure, ExemptionResult result) {
        ExemptionResult.Rounded rounded = result.rounded();
        if (rounded == null) {
            return super.outcomeWorking(exposure, result);
        }
        String root = ") × √" + Figures.brief(rounded.frequencyGhz(), 7);
        String value = Figures.fixed(rounded.value(), 1);
        boolean within = rounded.value() <= rounded.limit();
        String outcome = value
                + (within ? " ≤ " : " > ")
                + rounded.limit()
                + (within && !result.met() ? ", but the power is over the threshold below 100 MHz" : "");
        return List.of(
                new Step(
                        "Unrounded value",
                        "(P / d)·√f(GHz)",
                        "(" + Step.n(result.powerMw()) + " / " + Step.n(d(exposure)) + root,
                        Figures.significant(rounded.rawValue(), 4),
                        ""),
                new Step(
                        "Rounded value, which decides",
                        "",
                        "(" + Step.n(halfUp(result.powerMw())) + " / " + Step.n(rounded.distanceMm()) + root,
                        value,
                        ""),
                new Step(result.met() ? "Met" : "Not met", "", "", outcome, clause()));
    }

    @Override
    public @Nullable String unchecked(Exposure exposure) {
        return reachesLowBand(exposure) && d(exposure) <= 50
                ? "KDB 447498 D01 v06, 4.3.1 c) (below 100 MHz and within 50 mm)"
                : null;
    }

    @Override
    public List<Double> stepsCm() {
        return List.of(5.0);
    }

    @Override
    public boolean tabulated() {
        return true;
    }

    @Override
    public Excerpt excerpt(List<Exposure> exposures) {
        List<Exposure> upper = exposures.stream()
                .filter(exposure -> exposure.frequency().highMhz() >= LOW_BAND_EDGE_MHZ)
                .toList();
        List<List<String>> rows = new ArrayList<>();
        if (upper.stream().anyMatch(exposure -> d(exposure) <= 50)) {
            rows.add(List.of("a) up to 50 mm", "N·d / √(f / 1000), which is (P / d)·√(f / 1000) ≤ N"));
        }
        if (upper.stream().anyMatch(exposure -> d(exposure) > 50)) {
            rows.add(List.of(
                    "b) over 50 mm", "That at 50 mm, plus (d − 50)·f / 150 up to 1500 MHz or (d − 50)·10 above"));
        }
        if (exposures.stream().anyMatch(KdbExclusion::reachesLowBand)) {
            rows.add(List.of(
                    "c) below 100 MHz",
                    "(1 + log(100 / f)) times that of b) at 100 MHz; up to 50 mm, half of that at 50 mm"));
        }
        return new Excerpt(
                List.of("Case", "Threshold\n(mW)"),
                rows,
                "N is " + n(exposures.get(0))
                        + ", and d is in mm and at least 5. The exclusion value takes P and d to whole numbers, and is rounded to one decimal.");
    }
}
