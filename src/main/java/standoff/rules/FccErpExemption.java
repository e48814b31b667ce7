package standoff.rules;

import static java.util.Objects.requireNonNull;
import static standoff.rules.Curve.piece;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ERP-based exemption. */
final class FccErpExemption extends Exemption {
    /** Table 1 to 47 CFR 1.1307(b)(3)(i)(C): the threshold in W is this times R², R in m. */
    private static final Curve PER_SQUARE_METRE = Curve.of(
            piece(Span.from(0.3, 1.34), "1920"),
            piece(Span.from(1.34, 30), "3450/f^2"),
            piece(Span.from(30, 300), "3.83"),
            piece(Span.from(300, 1500), "0.0128*f"),
            piece(Span.from(1500, 100_000), "19.2"));

    FccErpExemption() {
        super("fcc-erp", "ERP-based exemption", "47 CFR 1.1307(b)(3)(i)(C)", Compared.ERP);
    }

    @Override
    public @Nullable String outOfScope(Exposure exposure) {
        if (!exposure.frequency().within(0.3, 100_000)) {
            return "It covers 0.3 MHz to 100 GHz only.";
        }
        return exposure.inNearField() ? "It needs a distance of at least λ/2π." : null;
    }

    @Override
    public Threshold threshold(Exposure exposure) {
        Limit limit = coefficient(exposure);
        double metres = exposure.distanceCm() / 100;
        return new Threshold(1000 * limit.value() * metres * metres, limit.frequencyMhz());
    }

    private static Limit coefficient(Exposure exposure) {
        return requireNonNull(PER_SQUARE_METRE.strictest(exposure.frequency()));
    }

    @Override
    List<Step> thresholdWorking(Exposure exposure, Threshold threshold) {
        Formula formula = coefficient(exposure).formula();
        String numbers = formula.with(threshold.frequencyMhz()) + " × " + Step.n(exposure.distanceCm() / 100) + "² W";
        return List.of(thresholdStep(formula + "·R² W", numbers, threshold));
    }

    @Override
    public Excerpt excerpt(List<Exposure> exposures) {
        return Excerpt.of(
                PER_SQUARE_METRE, exposures, "Threshold ERP\n(W)", "·R²", "R is in metres, and at least λ/2π.");
    }
}
