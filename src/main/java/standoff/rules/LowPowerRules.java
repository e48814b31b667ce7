package standoff.rules;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import standoff.units.ReportUnits;

/** Limits on power density whose one exemption is a low-power exclusion. No implant passes by calculation under them. */
abstract class LowPowerRules implements RuleSet {
    private final List<Exemption> exemptions;

    LowPowerRules(LowPowerExclusion exclusion) {
        this.exemptions = List.of(exclusion);
    }

    /** The levels, for the sentence that says what is required. */
    abstract String source();

    @Override
    public String requirement() {
        return "At 20 cm or more from people, power density is compared with the reference levels of " + source()
                + ". Closer, a SAR or field evaluation is due unless the low-power exclusion of EN 62479 is met.";
    }

    @Override
    public final String sumClause() {
        return name() + ", simultaneous exposure";
    }

    @Override
    public ReportUnits units() {
        return ReportUnits.W_PER_M2;
    }

    @Override
    public final List<Exemption> exemptions() {
        return exemptions;
    }

    @Override
    public final @Nullable Exemption implantExemption() {
        return null;
    }

    @Override
    public final Share share(Exposure exposure, ExemptionResult result) {
        return Share.ofFraction(result, 1, "compared power / threshold");
    }

    @Override
    public final String uncheckedShare(Share share) {
        return "EN 62479 (the sum of low-power transmitters)";
    }

    @Override
    public Map<Locale, String> statementNames() {
        return Map.of(Locale.ENGLISH, "the radio-frequency exposure limits of the " + name() + " guidelines");
    }
}
