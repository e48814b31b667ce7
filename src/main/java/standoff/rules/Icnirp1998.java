package standoff.rules;

import static standoff.rules.LimitTable.line;

import standoff.project.Market;
import standoff.project.Tier;

/** The ICNIRP reference levels of 1998. S is in W/m². */
final class Icnirp1998 extends LowPowerRules {
    private static final String REMARK = "Above 10 GHz the averaging time is shorter than 6 minutes.";

    // From MHz, to MHz, E, H, S, minutes.
    private static final LimitTable GENERAL = new LimitTable(
            "General public",
            REMARK,
            line(10, 400, "28", "0.073", "2", "6"),
            line(400, 2000, "1.375*f^0.5", "0.0037*f^0.5", "f/200", "6"),
            line(2000, 10_000, "61", "0.16", "10", "6"),
            line(10_000, 300_000, "61", "0.16", "10", ""));

    private static final LimitTable OCCUPATIONAL = new LimitTable(
            "Occupational",
            REMARK,
            line(10, 400, "61", "0.16", "10", "6"),
            line(400, 2000, "3*f^0.5", "0.008*f^0.5", "f/40", "6"),
            line(2000, 10_000, "137", "0.36", "50", "6"),
            line(10_000, 300_000, "137", "0.36", "50", ""));

    private static final MeasuredLimits MEASURED = MeasuredLimits.overTenGrams(
            "1999/519/EC",
            true,
            line(0.003, 0.15, "87", "5", "", ""),
            line(0.15, 1, "87", "0.73/f", "", ""),
            line(1, 10, "87/f^0.5", "0.73/f", "", ""));

    Icnirp1998() {
        super(new LowPowerExclusion(false, true));
    }

    @Override
    public String id() {
        return "icnirp-1998";
    }

    @Override
    public String name() {
        return "ICNIRP 1998";
    }

    @Override
    public Market market() {
        return Market.EU;
    }

    @Override
    public String citation() {
        return "1999/519/EC";
    }

    @Override
    public Signs signs() {
        return new Signs(
                "en ?(?:iec ?)?(?:62311|62479|50385|50663|50665)|1999/519|icnirp.{0,20}1998",
                "icnirp|eu|ce|europe*|en ?(?:iec ?)?[56]\\d{4}|1999/519");
    }

    @Override
    String source() {
        return "the ICNIRP guidelines of 1998, whose public levels are those of Council Recommendation 1999/519/EC and EN 62311";
    }

    @Override
    public LimitTable limits(Tier tier) {
        return tier == Tier.GENERAL ? GENERAL : OCCUPATIONAL;
    }

    @Override
    public MeasuredLimits measuredLimits() {
        return MEASURED;
    }

    /** These guidelines bound the density within a pulse as well. */
    @Override
    public double peakOverLimit() {
        return 1000;
    }

    @Override
    public boolean comparesField() {
        return true;
    }
}
