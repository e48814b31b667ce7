package standoff.rules;

import static standoff.rules.LimitTable.line;

import org.jspecify.annotations.Nullable;
import standoff.project.Market;
import standoff.project.Tier;

/** The ICNIRP reference levels of 2020, for the whole body. S is in W/m². */
class Icnirp2020 extends LowPowerRules {
    private static final String REMARK = "These are the whole-body levels.";

    // From MHz, to MHz, E, H, S, minutes.
    private static final LimitTable GENERAL = new LimitTable(
            "General public",
            REMARK,
            line(Span.above(30, 400), "", "", "2", "30"),
            line(400, 2000, "", "", "f/200", "30"),
            line(2000, 300_000, "", "", "10", "30"));

    private static final LimitTable OCCUPATIONAL = new LimitTable(
            "Occupational",
            REMARK,
            line(Span.above(30, 400), "", "", "10", "30"),
            line(400, 2000, "", "", "f/40", "30"),
            line(2000, 300_000, "", "", "50", "30"));

    private final MeasuredLimits measured;

    Icnirp2020() {
        this("ICNIRP 2020");
    }

    /** {@code document} is the one that holds the limits on what is measured. */
    Icnirp2020(String document) {
        super(new LowPowerExclusion(true, true));
        this.measured = MeasuredLimits.overTenGrams(
                document,
                false,
                line(0.003, 10, "83", "21", "", ""),
                line(0.1, 30, "300/f^0.7", "2.2/f", "", ""),
                line(30, 300, "27.7", "0.073", "", ""));
    }

    @Override
    public String id() {
        return "icnirp-2020";
    }

    @Override
    public String name() {
        return "ICNIRP 2020";
    }

    @Override
    public @Nullable Market market() {
        return null;
    }

    @Override
    public String citation() {
        return "Whole-body levels";
    }

    @Override
    public Signs signs() {
        return new Signs(
                "icnirp.{0,30}2020|2020.{0,5}icnirp", "icnirp|eu|ce|europe*|en ?(?:iec ?)?[56]\\d{4}|1999/519");
    }

    @Override
    String source() {
        return "the ICNIRP guidelines of 2020, for the whole body";
    }

    @Override
    public final LimitTable limits(Tier tier) {
        return tier == Tier.GENERAL ? GENERAL : OCCUPATIONAL;
    }

    @Override
    public final MeasuredLimits measuredLimits() {
        return measured;
    }
}
