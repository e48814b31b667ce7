package standoff.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An exemption with one threshold for all its frequencies and distances. */
final class FixedExemption extends Exemption {
    static final Exemption FCC_1MW = new FixedExemption(
            "fcc-1mw", "1 mW exemption", "47 CFR 1.1307(b)(3)(i)(A)", Compared.CONDUCTED, Span.from(0.1, 100_000), 1);
    /** RSS-102 gives implants the level that the FCC gives every source. */
    static final Exemption ISED_IMPLANT = new FixedExemption(
            "ised-implant",
            "1 mW exemption for implants",
            "RSS-102 Issue 6, 6.3",
            Compared.CONDUCTED,
            Span.from(0.1, 100_000),
            1);

    static final Exemption ISED_IPD = new FixedExemption(
            "ised-ipd",
            "6–30 GHz exemption",
            "RSS-102 Issue 6, 6.5",
            Compared.GREATER_OF_CONDUCTED_AND_EIRP,
            Span.from(6_000, 30_000),
            1);

    private final Span span;
    private final double milliwatts;

    private final String scope;

    private FixedExemption(String id, String name, String clause, Compared compared, Span span, double milliwatts) {
        super(id, name, clause, compared);
        this.span = span;
        this.milliwatts = milliwatts;

        this.scope = "It covers " + span + " MHz only.";
    }

    @Override
    public @Nullable String outOfScope(Exposure exposure) {
        return exposure.frequency().within(span.lowMhz(), span.highMhz()) ? null : scope;
    }

    @Override
    public Threshold threshold(Exposure exposure) {
        return new Threshold(milliwatts, exposure.frequency().lowMhz());
    }

    @Override
    List<Step> thresholdWorking(Exposure exposure, Threshold threshold) {
        return List.of(new Step("Threshold", "", "", Step.n(milliwatts) + " mW", ""));
    }
}
