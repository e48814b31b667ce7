package standoff.exhibit.parts;

import java.util.HexFormat;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Verdict;

/** The exhibit's colours, as RGB. Each still reads when printed in black and white. */
public final class Ink {
    public static final int TEXT = 0x14181D;
    public static final int MUTED = 0x4A535D;
    public static final int HEADING = 0x0B3A70;
    public static final int DRAFT = 0xB3141F;
    public static final int RULE = 0xBFC6CE;
    public static final int HEADER_FILL = 0xE9EDF2;

    private Ink() {}

    public static int of(ShownVerdict verdict) {
        return verdict.passes() ? 0x146C2E : verdict.calculated() == Verdict.FAIL ? 0xB3141F : 0x7A5200;
    }

    public static int fill(ShownVerdict verdict) {
        return verdict.passes() ? 0xEAF7ED : verdict.calculated() == Verdict.FAIL ? 0xFDECEC : 0xFFF6DC;
    }

    public static String hex(int rgb) {
        return HexFormat.of().withUpperCase().toHexDigits(rgb).substring(2);
    }
}
