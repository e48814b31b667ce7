package standoff.rules;

import java.util.Locale;
import java.util.Map;
import standoff.project.Market;

/** ARPANSA RPS S-1, assessed by AS/NZS 2772.2. Its levels are those of ICNIRP 2020. */
final class Australia extends Icnirp2020 {
    private static final String STANDARD = "ARPANSA RPS S-1";

    Australia() {
        super(STANDARD);
    }

    @Override
    public String id() {
        return "australia";
    }

    @Override
    public String name() {
        return "Australia";
    }

    @Override
    public Market market() {
        return Market.AU;
    }

    @Override
    public String citation() {
        return STANDARD;
    }

    @Override
    public Signs signs() {
        return new Signs("as ?/ ?nzs ?2772|arpansa|\\brps[- ]?(?:s-?1|3)\\b", "australia*|arpansa|acma|rcm|as ?/ ?nzs");
    }

    @Override
    String source() {
        return STANDARD + ", which are the whole-body levels of ICNIRP 2020, as AS/NZS 2772.2 assesses them";
    }

    @Override
    public String unchecked() {
        return STANDARD + " (that its levels and its low-power exclusion are those of ICNIRP 2020)";
    }

    @Override
    public Map<Locale, String> statementNames() {
        return Map.of(Locale.ENGLISH, "the Australian radio-frequency exposure limits (" + STANDARD + ")");
    }
}
