package standoff.rules;

import static standoff.rules.LimitTable.line;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import standoff.project.Market;
import standoff.project.Tier;
import standoff.units.ReportUnits;

/** The ICNIRP reference levels for power density, in W/m², with the low-power exclusion of EN 62479. */
final class Icnirp implements RuleSet {
    private final List<Exemption> exemptions;

    private final int year;
    private final String citation;
    private final String source;
    private final LimitTable general;
    private final LimitTable occupational;

    private Icnirp(int year, String citation, String source, LimitTable general, LimitTable occupational) {
        this.year = year;
        this.exemptions = List.of(new LowPowerExclusion(year == 2020));
        this.citation = citation;
        this.source = source;
        this.general = general;
        this.occupational = occupational;
    }

    // From MHz, to MHz, E, H, S, minutes.
    static Icnirp of1998() {
        String remark = "Above 10 GHz the averaging time is shorter than 6 minutes.";
        return new Icnirp(
                1998,
                "1999/519/EC",
                "the ICNIRP guidelines of 1998, whose public levels are those of Council Recommendation 1999/519/EC and EN 62311",
                new LimitTable(
                        "General public",
                        remark,
                        line(10, 400, "28", "0.073", "2", "6"),
                        line(400, 2000, "1.375*f^0.5", "0.0037*f^0.5", "f/200", "6"),
                        line(2000, 10_000, "61", "0.16", "10", "6"),
                        line(10_000, 300_000, "61", "0.16", "10", "")),
                new LimitTable(
                        "Occupational",
                        remark,
                        line(10, 400, "61", "0.16", "10", "6"),
                        line(400, 2000, "3*f^0.5", "0.008*f^0.5", "f/40", "6"),
                        line(2000, 10_000, "137", "0.36", "50", "6"),
                        line(10_000, 300_000, "137", "0.36", "50", "")));
    }

    static Icnirp of2020() {
        String remark = "These are the whole-body levels.";
        return new Icnirp(
                2020,
                "Whole-body levels",
                "the ICNIRP guidelines of 2020, for the whole body",
                new LimitTable(
                        "General public",
                        remark,
                        line(Span.above(30, 400), "", "", "2", "30"),
                        line(400, 2000, "", "", "f/200", "30"),
                        line(2000, 300_000, "", "", "10", "30")),
                new LimitTable(
                        "Occupational",
                        remark,
                        line(Span.above(30, 400), "", "", "10", "30"),
                        line(400, 2000, "", "", "f/40", "30"),
                        line(2000, 300_000, "", "", "50", "30")));
    }

    @Override
    public @Nullable Market market() {
        return year == 1998 ? Market.EU : null;
    }

    @Override
    public String id() {
        return "icnirp-" + year;
    }

    @Override
    public String name() {
        return "ICNIRP " + year;
    }

    @Override
    public String citation() {
        return citation;
    }

    @Override
    public String requirement() {
        return "At 20 cm or more from people, power density is compared with the reference levels of " + source
                + ". Closer, a SAR or field evaluation is due unless the low-power exclusion of EN 62479 is met.";
    }

    @Override
    public String sumClause() {
        return name() + ", simultaneous exposure";
    }

    @Override
    public ReportUnits units() {
        return ReportUnits.W_PER_M2;
    }

    @Override
    public LimitTable limits(Tier tier) {
        return tier == Tier.GENERAL ? general : occupational;
    }

    @Override
    public List<Exemption> exemptions() {
        return exemptions;
    }

    @Override
    public @Nullable Exemption implantExemption() {
        return null;
    }

    /** The 1998 guidelines bound the density within a pulse as well. */
    @Override
    public double peakOverLimit() {
        return year == 1998 ? 1000 : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean comparesField() {
        return year == 1998;
    }

    @Override
    public Share share(Exposure exposure, ExemptionResult result) {
        return Share.ofFraction(result, 1, "compared power / threshold");
    }

    @Override
    public String uncheckedShare(Share share) {
        return "EN 62479 (the sum of low-power transmitters)";
    }

    @Override
    public Map<Locale, String> statementNames() {
        return Map.of(Locale.ENGLISH, "the radio-frequency exposure limits of the " + name() + " guidelines");
    }
}
