package standoff.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The FCC's limits with the exemptions of 47 CFR 1.1307(b)(3). */
final class Fcc extends FccLimits {
    private static final List<Exemption> EXEMPTIONS =
            List.of(FixedExemption.FCC_1MW, new FccSarExemption(), new FccErpExemption());

    @Override
    public String id() {
        return "fcc";
    }

    @Override
    public Signs signs() {
        return new Signs(
                "(?s)(?<![\\d.])(?:1\\.1310|2\\.1091|1\\.1307 ?\\(b\\) ?\\(3\\))|447498.{0,4}d04|sum of the mpe ratios",
                NAMES);
    }

    @Override
    public String name() {
        return "FCC";
    }

    @Override
    String procedure() {
        return "The exemptions are those of 47 CFR 1.1307(b)(3), as amended by FCC 19-126.";
    }

    @Override
    public String sumClause() {
        return "47 CFR 1.1307(b)(3)(ii)(B)";
    }

    @Override
    public List<Exemption> exemptions() {
        return EXEMPTIONS;
    }

    /** The 1 mW exemption cannot be combined with another, so it gives no share. */
    @Override
    public @Nullable Share share(Exposure exposure, ExemptionResult result) {
        return result.exemption().equals(FixedExemption.FCC_1MW)
                ? null
                : Share.ofFraction(result, 1, "compared power / threshold");
    }

    @Override
    public boolean mixedSumsUseGeneralTier() {
        return true;
    }

    /** From 47 CFR 1.1307(b)(3)(ii)(A). */
    @Override
    public double totalPowerExemptionMw() {
        return 1;
    }

    @Override
    public boolean implantsChecked() {
        return true;
    }

    /** It holds "regardless of separation distance". */
    @Override
    public Exemption overridesDensity() {
        return FixedExemption.FCC_1MW;
    }

    @Override
    public String otherProcedure() {
        return "fcc-v06";
    }
}
