package standoff.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/**
 * Numbers as text, the same in every locale. Rounding is for display only and never crosses to the unsafe side of a
 * decision. A figure that does not exist is NaN, and shows as a dash.
 */
public final class Figures {
    public static final String NONE = "—";

    /** Far above the error of a chain of double operations, and far below anything measurable. */
    private static final double SLACK = 1e-12;

    /** The significant figures of a double that are kept for rounding. The rest are the noise of arithmetic. */
    private static final int DIGITS = 13;

    private static final Pattern TRAILING_ZEROS = Pattern.compile("\\.?0*$");

    private Figures() {}

    /** Whether a value is within its limit. One that equals it passes; one that does not exist never does. */
    public static boolean atMost(double value, double limit) {
        return value <= limit * (1 + SLACK);
    }

    /** Whether a value is under a limit that it must not equal. */
    public static boolean under(double value, double limit) {
        return value < limit * (1 - SLACK);
    }

    /** Every digit, with no exponent and no trailing zero. */
    public static String plain(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        return text.contains("E") ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
    }

    /** Rounded to the nearest, with this many decimals. */
    public static String fixed(double value, int decimals) {
        return rounded(value, decimals, RoundingMode.HALF_UP);
    }

    /** Rounded up, as distances are. */
    public static String up(double value, int decimals) {
        return rounded(value, decimals, RoundingMode.CEILING);
    }

    /** Rounded down, as allowed powers and gains are. */
    public static String down(double value, int decimals) {
        return rounded(value, decimals, RoundingMode.FLOOR);
    }

    /** At least this many significant figures; whole digits are never dropped. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return fixed(value, 0);
        }
        BigDecimal exact = withoutNoise(value);
        BigDecimal near = exact.round(new MathContext(digits));
        int magnitude = near.precision() - near.scale() - 1;
        if (magnitude < -6 || magnitude > 8) {
            return fixed(near.movePointLeft(magnitude).doubleValue(), digits - 1) + "e" + magnitude;
        }
        return rounded(exact, Math.max(0, digits - 1 - magnitude), RoundingMode.HALF_UP);
    }

    /** As {@link #significant}, without trailing zeros: for numbers inside a sentence or a formula. */
    public static String brief(double value, int digits) {
        String text = significant(value, digits);
        return text.contains(".") && !text.contains("e")
                ? TRAILING_ZEROS.matcher(text).replaceAll("")
                : text;
    }

    /** A share of a limit in percent, without the sign. One over the limit never shows as 100.0. */
    public static String percent(double share) {
        if (share > 0 && share < 0.0005) {
            return "<0.1";
        }
        return share >= 10 ? significant(100 * share, 3) : fixed(100 * clearOf(1, share, 0.001), 1);
    }

    /** A share of a limit to four significant figures. One over the limit never shows as 1.000. */
    public static String ratio(double share) {
        return significant(clearOf(1, share, 0.001), 4);
    }

    /** The margin of a share in dB. One over the limit never shows as 0.00. */
    public static String marginDb(double share) {
        return fixed(-Decibels.ofFactor(clearOf(1, share, 0.0023)), 2);
    }

    /** As {@link #marginDb}, with its sign and unit. */
    public static String signedMargin(double share) {
        String text = marginDb(share);
        return text.equals(NONE) ? NONE : (text.startsWith("−") ? "" : "+") + text + " dB";
    }

    /** A distance with its unit, rounded up. */
    public static String distanceUp(double centimetres) {
        if (!Double.isFinite(centimetres)) {
            return NONE;
        }
        return centimetres < 1000 ? up(centimetres, 1) + " cm" : up(centimetres / 100, 2) + " m";
    }

    /** The figure followed by its unit, or the dash alone. */
    public static String withUnit(String figure, String unit) {
        return figure.equals(NONE) ? NONE : figure + " " + unit;
    }

    private static double clearOf(double limit, double value, double step) {
        return atMost(value, limit) ? value : Math.max(value, limit + step);
    }

    private static String rounded(double value, int decimals, RoundingMode mode) {
        return Double.isFinite(value) ? rounded(withoutNoise(value), decimals, mode) : NONE;
    }

    private static String rounded(BigDecimal value, int decimals, RoundingMode mode) {
        return value.setScale(decimals, mode).toPlainString().replace('-', '−');
    }

    /** A product in decimal arithmetic, so that 0.2 m is exactly 20 cm and lands on the right side of a rule's edge. */
    public static double times(double value, double factor) {
        if (factor == 1 || !Double.isFinite(value)) {
            return value;
        }
        return BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue();
    }

    private static BigDecimal withoutNoise(double value) {
        int scale = value == 0 ? 0 : DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        // In two steps, since one power of ten can be out of range.
        double whole = value * Math.pow(10, scale >> 1) * Math.pow(10, scale - (scale >> 1));
        return BigDecimal.valueOf(Math.round(whole), scale);
    }
}
