package standoff.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.units.Figures;

/** The SAR-based exemption: Pth in mW, with f in GHz and d in cm. */
final class FccSarExemption extends Exemption {
    private static final double EXTREMITY_FACTOR = 2.5;

    FccSarExemption() {
        super("fcc-sar", "SAR-based exemption", "47 CFR 1.1307(b)(3)(i)(B)", Compared.GREATER_OF_CONDUCTED_AND_ERP);
    }

    @Override
    public @Nullable String outOfScope(Exposure exposure) {
        if (!exposure.frequency().within(300, 6000)) {
            return "It covers 300–6000 MHz only.";
        }
        return exposure.distanceCm() <= 40 ? null : "It covers distances up to 40 cm only.";
    }

    @Override
    public Threshold threshold(Exposure exposure) {
        double factor = exposure.extremity() ? EXTREMITY_FACTOR : 1;
        return Threshold.lowest(exposure.frequency(), mhz -> factor * pth(mhz / 1000, distance(exposure)), 1500);
    }

    private static double pth(double f, double d) {
        return d < 20 ? erp20(f) * Math.pow(d / 20, x(f)) : erp20(f);
    }

    private static double erp20(double f) {
        return f < 1.5 ? 2040 * f : 3060;
    }

    private static double x(double f) {
        return -Math.log10(60 / (erp20(f) * Math.sqrt(f)));
    }

    private static double distance(Exposure exposure) {
        return Math.max(0.5, exposure.distanceCm());
    }

    @Override
    List<Step> thresholdWorking(Exposure exposure, Threshold threshold) {
        double f = threshold.frequencyMhz() / 1000;
        String ghz = Figures.brief(f, 7);
        String erp20 = Step.n(erp20(f));
        String limb = exposure.extremity() ? " × " + EXTREMITY_FACTOR : "";
        Step reference = new Step(
                "ERP at 20 cm (f in GHz)",
                f < 1.5 ? "ERP20 = 2040·f" : "ERP20",
                f < 1.5 ? "2040 × " + ghz : "",
                erp20 + " mW",
                "");
        if (distance(exposure) >= 20) {
            return List.of(reference, thresholdStep("Pth = ERP20" + limb, "", threshold));
        }
        return List.of(
                reference,
                new Step(
                        "Exponent",
                        "x = −log(60 / (ERP20·√f))",
                        "−log(60 / (" + erp20 + " × √" + ghz + "))",
                        Step.n(x(f)),
                        ""),
                thresholdStep(
                        "Pth = ERP20·(d / 20)^x" + limb,
                        erp20 + " × (" + Step.n(distance(exposure)) + " / 20)^" + Step.n(x(f)) + limb,
                        threshold));
    }

    @Override
    public @Nullable String unchecked(Exposure exposure) {
        return exposure.extremity() ? "KDB 447498 D04 (the factor of 2.5 for extremities)" : null;
    }

    /** The CFR has no factor for extremities. */
    @Override
    public String clause(Exposure exposure) {
        return exposure.extremity() ? "KDB 447498 D04" : clause();
    }

    @Override
    public Excerpt excerpt(List<Exposure> exposures) {
        return Excerpt.of(
                Curve.of(Curve.piece(Span.toUnder(300, 1500), "2.04*f"), Curve.piece(Span.from(1500, 6000), "3060")),
                exposures,
                "ERP20\n(mW)",
                "",
                "The threshold is ERP20·(d / 20)^x up to d = 20 cm, and ERP20 from there to 40 cm, where x = −log(60 / (ERP20·√(f / 1000))) and d is at least 0.5 cm."
                        + (exposures.get(0).extremity()
                                ? " On a limb it is " + EXTREMITY_FACTOR + " times that."
                                : ""));
    }
}
