package standoff.rules;

import static standoff.rules.LimitTable.line;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import standoff.project.DeviceClass;
import standoff.project.Market;
import standoff.project.Row;
import standoff.project.Tier;
import standoff.units.ReportUnits;

/** What the two FCC procedures share: Table 1 to 47 CFR 1.1310(e)(1), with S in mW/cm². */
abstract class FccLimits implements RuleSet {
    static final String NAMES = "fcc(?! ?(?:id|registration|designation))|cfr|kdb|1\\.13(?:10|07)|2\\.109[13]|oet";

    private static final String REMARK = "Below 30 MHz, S is the plane-wave equivalent power density.";

    // From MHz, to MHz, E, H, S, minutes.
    private static final LimitTable GENERAL = new LimitTable(
            "General population / uncontrolled exposure",
            REMARK,
            line(0.3, 1.34, "614", "1.63", "100", "30"),
            line(1.34, 30, "824/f", "2.19/f", "180/f^2", "30"),
            line(30, 300, "27.5", "0.073", "0.2", "30"),
            line(300, 1500, "", "", "f/1500", "30"),
            line(1500, 100_000, "", "", "1", "30"));

    private static final LimitTable OCCUPATIONAL = new LimitTable(
            "Occupational / controlled exposure",
            REMARK,
            line(0.3, 3, "614", "1.63", "100", "6"),
            line(3, 30, "1842/f", "4.89/f", "900/f^2", "6"),
            line(30, 300, "61.4", "0.163", "1", "6"),
            line(300, 1500, "", "", "f/300", "6"),
            line(1500, 100_000, "", "", "5", "6"));

    private static final MeasuredLimits MEASURED = new MeasuredLimits(
            0.1,
            1.6,
            1,
            "47 CFR 1.1310(b) and (c)",
            null,
            List.of(line(0.003, 0.1, "83", "90", "", ""), line(0.1, 0.3, "614", "1.63", "", "")),
            "KDB 680106 (the limits on E and H below 300 kHz)");

    @Override
    public final MeasuredLimits measuredLimits() {
        return MEASURED;
    }

    @Override
    public final String citation() {
        return "47 CFR 1.1310";
    }

    @Override
    public final String requirement() {
        return "Under 47 CFR 1.1307(b), a transmitter must be shown to meet the exposure limits of 47 CFR 1.1310, or to be"
                + " exempt from evaluation. A mobile or fixed device, used 20 cm or more from people (47 CFR 2.1091), is"
                + " judged by power density against Table 1 of 1.1310(e)(1). A portable device, used closer"
                + " (47 CFR 2.1093), needs a SAR evaluation unless it is exempt; above 6 GHz power density applies at any"
                + " distance. " + procedure();
    }

    /** Which exemptions are used. The FCC accepts either procedure, but not a mix. */
    abstract String procedure();

    @Override
    public final ReportUnits units() {
        return ReportUnits.MW_PER_CM2;
    }

    @Override
    public final LimitTable limits(Tier tier) {
        return tier == Tier.GENERAL ? GENERAL : OCCUPATIONAL;
    }

    /** Above 6 GHz the table applies to portable devices too: 47 CFR 2.1093(d). */
    @Override
    public final boolean densityDecidesAt(Exposure exposure) {
        return !exposure.portable() || (exposure.frequency().lowMhz() > 6000 && exposure.distanceCm() > 0);
    }

    @Override
    public final Map<Locale, String> statementNames() {
        return Map.of(Locale.ENGLISH, "the FCC radio-frequency exposure limits (47 CFR 1.1310)");
    }

    @Override
    public final ServiceCaps.@Nullable Entry serviceCap(Row row, DeviceClass deviceClass) {
        return row.usedIn(Market.US) ? ServiceCaps.of(row, deviceClass) : null;
    }

    @Override
    public final Market market() {
        return Market.US;
    }
}
