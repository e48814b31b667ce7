package standoff.rules;

import static java.util.Objects.requireNonNull;
import static standoff.rules.Curve.piece;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exemption from field evaluation by e.i.r.p. */
final class IsedEirpExemption extends Exemption {
    /** In W. RSS-102 covers 3 kHz to 300 GHz, so the first and last rows end there. */
    private static final Curve WATTS = Curve.of(
            piece(Span.toUnder(0.003, 20), "1"),
            piece(Span.toUnder(20, 48), "4.49/f^0.5"),
            piece(Span.toUnder(48, 300), "0.6"),
            piece(Span.toUnder(300, 6000), "0.0131*f^0.6834"),
            piece(Span.from(6000, 300_000), "5"));

    IsedEirpExemption() {
        super("ised-eirp", "E.i.r.p. exemption", "RSS-102 Issue 6, 6.6", Compared.EIRP);
    }

    @Override
    public @Nullable String outOfScope(Exposure exposure) {
        if (exposure.portable()) {
            return "It covers distances of 20 cm or more only.";
        }
        return exposure.frequency().within(0.003, 300_000) ? null : "RSS-102 ends at 300 GHz.";
    }

    @Override
    public Threshold threshold(Exposure exposure) {
        Limit limit = watts(exposure);
        return new Threshold(1000 * limit.value(), limit.frequencyMhz());
    }

    private static Limit watts(Exposure exposure) {
        return requireNonNull(WATTS.strictest(exposure.frequency()));
    }

    @Override
    List<Step> thresholdWorking(Exposure exposure, Threshold threshold) {
        Formula formula = watts(exposure).formula();
        return List.of(thresholdStep(
                formula + " W", formula.constant() ? "" : formula.with(threshold.frequencyMhz()) + " W", threshold));
    }

    @Override
    public Excerpt excerpt(List<Exposure> exposures) {
        return Excerpt.of(WATTS, exposures, "Threshold e.i.r.p.\n(W)", "", "It holds from 20 cm on.");
    }
}
