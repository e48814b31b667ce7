package standoff.rules;

import static standoff.rules.LimitTable.INSTANTANEOUS;
import static standoff.rules.LimitTable.line;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import standoff.project.Market;
import standoff.project.Tier;
import standoff.units.FrequencyRange;
import standoff.units.ReportUnits;

/** RSS-102 Issue 6, whose reference levels are those of Issue 5 and Safety Code 6. S is in W/m². */
final class Ised implements RuleSet {
    private static final String REMARK = "The instantaneous levels guard against nerve stimulation.";

    // From MHz, to MHz, E, H, S, minutes.
    private static final LimitTable UNCONTROLLED = new LimitTable(
            "General public / uncontrolled environment",
            REMARK,
            line(0.003, 10, "83", "90", "", INSTANTANEOUS),
            line(0.1, 10, "", "0.73/f", "", "6"),
            line(1.1, 10, "87/f^0.5", "", "", "6"),
            line(10, 20, "27.46", "0.0728", "2", "6"),
            line(20, 48, "58.07/f^0.25", "0.1540/f^0.25", "8.944/f^0.5", "6"),
            line(48, 300, "22.06", "0.05852", "1.291", "6"),
            line(300, 6000, "3.142*f^0.3417", "0.008335*f^0.3417", "0.02619*f^0.6834", "6"),
            line(6000, 15_000, "61.4", "0.163", "10", "6"),
            line(15_000, 150_000, "61.4", "0.163", "10", "616000/f^1.2"),
            line(150_000, 300_000, "0.158*f^0.5", "4.21e-4*f^0.5", "6.67e-5*f", "616000/f^1.2"));

    private static final LimitTable CONTROLLED = new LimitTable(
            "Controlled environment",
            REMARK,
            "The E and H levels of ISED's table for controlled environments have not been checked against RSS-102 itself; only a measured field is held to them.",
            line(0.003, 10, "170", "180", "", INSTANTANEOUS),
            line(0.1, 10, "", "1.6/f", "", "6"),
            line(1.29, 10, "193/f^0.5", "", "", "6"),
            line(10, 20, "61.4", "0.163", "10", "6"),
            line(20, 48, "129.8/f^0.25", "0.3444/f^0.25", "44.72/f^0.5", "6"),
            line(48, 100, "49.33", "0.1309", "6.455", "6"),
            line(100, 6000, "15.60*f^0.25", "0.04138*f^0.25", "0.6455*f^0.5", "6"),
            line(6000, 15_000, "137", "0.364", "50", "6"),
            line(15_000, 150_000, "137", "0.364", "50", "616000/f^1.2"),
            line(150_000, 300_000, "0.354*f^0.5", "9.40e-4*f^0.5", "3.33e-4*f", "616000/f^1.2"));

    private static final MeasuredLimits MEASURED =
            new MeasuredLimits(10, 1.6, 1, "RSS-102 Issue 6", "RSS-102 Issue 6 (the SAR limits)", List.of(), null);

    private static final Exemption SAR = IsedSarExemption.ISSUE_6;
    private static final List<Exemption> EXEMPTIONS = List.of(new IsedEirpExemption(), SAR, FixedExemption.ISED_IPD);

    @Override
    public Market market() {
        return Market.CA;
    }

    @Override
    public String id() {
        return "ised";
    }

    @Override
    public Signs signs() {
        return new Signs(
                "rss[- ]?102|cnr[- ]?102|safety code ?6",
                "(?:ised|ic)(?! ?(?:id|no|number|#|: ?\\d{3,5}[a-z]?-))|rss|canad*|safety code");
    }

    @Override
    public MeasuredLimits measuredLimits() {
        return MEASURED;
    }

    @Override
    public String name() {
        return "ISED";
    }

    @Override
    public String citation() {
        return "RSS-102 Issue 6";
    }

    @Override
    public String requirement() {
        return "RSS-102 Issue 6 requires radio apparatus to meet the exposure limits of Health Canada's Safety Code 6. At"
                + " 20 cm or more from people, power density is compared with the reference levels. Closer, a"
                + " SAR or power-density evaluation is due unless an exemption of section 6 is met. Below 10 MHz, nerve"
                + " stimulation must be assessed as well.";
    }

    @Override
    public String sumClause() {
        return "RSS-102 Issue 6, section 8";
    }

    @Override
    public ReportUnits units() {
        return ReportUnits.W_PER_M2;
    }

    @Override
    public LimitTable limits(Tier tier) {
        return tier == Tier.GENERAL ? UNCONTROLLED : CONTROLLED;
    }

    @Override
    public List<Exemption> exemptions() {
        return EXEMPTIONS;
    }

    @Override
    public List<Exemption> withdrawnExemptions() {
        return List.of(EXEMPTIONS.get(0), IsedSarExemption.ISSUE_5);
    }

    @Override
    public @Nullable Share share(Exposure exposure, ExemptionResult result) {
        if (result.met() && result.exemption().equals(SAR)) {
            return Share.ofFraction(result, 0.25, "0.25 × compared power / threshold");
        }
        if (result.met() && result.exemption().equals(FixedExemption.ISED_IPD)) {
            return Share.ofFraction(result, 0.1, "0.1 × compared power / threshold");
        }
        return null;
    }

    @Override
    public @Nullable String uncheckedShare(Share share) {
        return share.from().exemption().equals(SAR) ? sumClause() + " (the share of a SAR-exempt transmitter)" : null;
    }

    @Override
    public Exemption implantExemption() {
        return FixedExemption.ISED_IMPLANT;
    }

    @Override
    public @Nullable String beyondCalculation(FrequencyRange range) {
        return range.lowMhz() < 10
                ? "Below 10 MHz nerve stimulation must be assessed, and no exemption here covers it"
                : null;
    }

    @Override
    public Map<Locale, String> statementNames() {
        return Map.of(
                Locale.ENGLISH, "the ISED radio-frequency exposure limits (RSS-102)",
                Locale.FRENCH, "limites d’exposition aux radiofréquences d’ISDE (CNR-102)");
    }
}
