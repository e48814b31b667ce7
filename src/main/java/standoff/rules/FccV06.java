package standoff.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The FCC's limits with the SAR test exclusion of KDB 447498 D01 v06. */
final class FccV06 extends FccLimits {
    private static final List<Exemption> EXEMPTIONS = List.of(new KdbExclusion());

    @Override
    public String id() {
        return "fcc-v06";
    }

    @Override
    public Signs signs() {
        return new Signs(
                "(?s)(?:[≤<]=?|than|threshold (?:is|of)) ?(?:3\\.0|7\\.5)(?![\\d.]| ?(?:m?w|db|[gm]hz|v))|\\b3\\.0 ?[*x×] ?\\(min|\\b(?:3\\.0|7\\.5) for (?:1|10) ?- ?g|\\b1 ?- ?g and 10 ?- ?g sar test exclusion threshold|447498.{0,12}d01(?:.{0,200}sar test exclusion threshold|.{0,12}sar test exclusion)",
                NAMES);
    }

    @Override
    public String name() {
        return "FCC v06";
    }

    @Override
    String procedure() {
        return "The SAR test exclusion is that of KDB 447498 D01 v06, 4.3.1.";
    }

    @Override
    public String sumClause() {
        return "KDB 447498 D01 v06, 4.3.2 and 7.2";
    }

    @Override
    public List<Exemption> exemptions() {
        return EXEMPTIONS;
    }

    /** The exclusion compares the conducted power alone. */
    @Override
    public boolean usesGain(Exposure exposure) {
        return !exposure.portable() || EXEMPTIONS.get(0).outOfScope(exposure) != null;
    }

    /** The estimated SAR over its limit: 1.6 W/kg, or 4.0 W/kg for extremities. */
    @Override
    public @Nullable Share share(Exposure exposure, ExemptionResult result) {
        if (!result.met()) {
            return null;
        }
        double d = KdbExclusion.d(exposure);
        if (d > 50) {
            return new Share(result, 0.25, 0, exposure.extremity() ? "1.0 W/kg / 4.0 W/kg" : "0.4 W/kg / 1.6 W/kg");
        }
        double valuePerMw = Math.sqrt(exposure.frequency().highMhz() / 1000) / d;
        return exposure.extremity()
                ? new Share(result, 0, valuePerMw / 18.75 / 4.0, "(P / d)·√f(GHz) / 18.75 / 4.0 W/kg")
                : new Share(result, 0, valuePerMw / 7.5 / 1.6, "(P / d)·√f(GHz) / 7.5 / 1.6 W/kg");
    }

    @Override
    public String uncheckedShare(Share share) {
        return "KDB 447498 D01 v06, 4.3.2 (estimated SAR)";
    }

    @Override
    public String otherProcedure() {
        return "fcc";
    }
}
