package standoff.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.project.Tier;
import standoff.units.FrequencyRange;

/** The low-power exclusion of EN 62479: the power that cannot exceed the SAR limit even if the body absorbs all of it. */
final class LowPowerExclusion extends Exemption {
    private static final double HEAD_AND_TRUNK_MW = 20;

    private final boolean localLimits;
    private final boolean allowances;

    /** {@code localLimits} are those of ICNIRP 2020 above 6 GHz: 20 W/m² over 4 cm², and above 30 GHz 40 W/m² over 1 cm².
     * {@code allowances} are those for limbs and for workers. */
    LowPowerExclusion(boolean localLimits, boolean allowances) {
        super("low-power", "Low-power exclusion", "EN 62479", Compared.GREATER_OF_CONDUCTED_AND_EIRP);
        this.localLimits = localLimits;
        this.allowances = allowances;
    }

    @Override
    public @Nullable String outOfScope(Exposure exposure) {
        return exposure.frequency().within(10, 300_000) ? null : "It covers 10–300000 MHz only.";
    }

    private double level(Exposure exposure) {
        double mhz = exposure.frequency().highMhz();
        return !localLimits || mhz <= 6000 ? HEAD_AND_TRUNK_MW : mhz <= 30_000 ? 8 : 4;
    }

    private int limb(Exposure exposure) {
        return allowances && exposure.extremity() && exposure.frequency().highMhz() <= 6000 ? 2 : 1;
    }

    private int tier(Exposure exposure) {
        return allowances && exposure.tier() == Tier.OCCUPATIONAL ? 5 : 1;
    }

    @Override
    public Threshold threshold(Exposure exposure) {
        FrequencyRange range = exposure.frequency();
        return new Threshold(
                level(exposure) * limb(exposure) * tier(exposure),
                range.highMhz() > 6000 && (localLimits || exposure.extremity()) ? range.highMhz() : range.lowMhz());
    }

    @Override
    List<Step> thresholdWorking(Exposure exposure, Threshold threshold) {
        String factors = (limb(exposure) > 1 ? " × 2" : "") + (tier(exposure) > 1 ? " × 5" : "");
        return List.of(new Step(
                "Threshold" + (limb(exposure) > 1 ? ", on a limb" : "") + (tier(exposure) > 1 ? ", for workers" : ""),
                "",
                factors.isEmpty() ? "" : Step.n(level(exposure)) + factors,
                Step.n(threshold.milliwatts()) + " mW",
                ""));
    }

    @Override
    public @Nullable String unchecked(Exposure exposure) {
        return level(exposure) == HEAD_AND_TRUNK_MW
                ? null
                : "the ICNIRP 2020 guidelines (the local limits behind the " + Step.n(level(exposure)) + " mW level)";
    }
}
