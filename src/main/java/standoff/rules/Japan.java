package standoff.rules;

import static standoff.rules.LimitTable.line;

import java.util.Locale;
import java.util.Map;
import standoff.project.Market;
import standoff.project.Tier;
import standoff.units.ReportUnits;

/** The Radio Act Enforcement Regulations, art. 21-4. S is in mW/cm². Its controlled levels are not known, so the public ones hold in both tiers. */
final class Japan extends LowPowerRules {
    private static final String ARTICLE = "Radio Act Enforcement Regulations, art. 21-4";

    // From MHz, to MHz, E, H, S, minutes.
    private static final LimitTable GENERAL = new LimitTable(
            "General public",
            "",
            line(30, 300, "", "", "0.2", "6"),
            line(300, 1500, "", "", "f/1500", "6"),
            line(1500, 300_000, "", "", "1", "6"));

    private static final MeasuredLimits MEASURED = MeasuredLimits.overTenGrams(
            "Japan's radio-radiation protection guidelines",
            false,
            line(0.01, 10, "83", "21", "", ""),
            line(0.1, 3, "275", "2.18/f", "", ""),
            line(3, 30, "824/f", "2.18/f", "", ""),
            line(30, 300, "27.5", "0.0728", "", ""));

    Japan() {
        super(new LowPowerExclusion(true, false));
    }

    @Override
    public String id() {
        return "japan";
    }

    @Override
    public String name() {
        return "Japan";
    }

    @Override
    public Market market() {
        return Market.JP;
    }

    @Override
    public String citation() {
        return ARTICLE;
    }

    @Override
    public Signs signs() {
        return new Signs(
                "(?:radio (?:act|law)|enforcement regulations?).{0,80}21[- ]?[34]\\b|21[- ]?[34]\\b.{0,80}radio (?:act|law)|電波法施行規則|電波防護指針|(?:arib|rcr) std[- ]?(?:t56|38)",
                "japan*|arib");
    }

    @Override
    String source() {
        return "Japan's " + ARTICLE;
    }

    @Override
    public ReportUnits units() {
        return ReportUnits.MW_PER_CM2;
    }

    @Override
    public LimitTable limits(Tier tier) {
        return GENERAL;
    }

    @Override
    public boolean knowsOccupationalLevels() {
        return false;
    }

    @Override
    public MeasuredLimits measuredLimits() {
        return MEASURED;
    }

    @Override
    public String unchecked() {
        return "Japan's " + ARTICLE + " (its levels, and a low-power exclusion as in ICNIRP 2020)";
    }

    @Override
    public Map<Locale, String> statementNames() {
        return Map.of(Locale.ENGLISH, "the Japanese radio-frequency exposure limits (" + ARTICLE + ")");
    }
}
