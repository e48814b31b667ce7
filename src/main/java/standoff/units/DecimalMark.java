package standoff.units;

import java.util.regex.Pattern;

/** Which character a text uses for decimals. It matters only for numbers such as 2,480, which read either way. */
public enum DecimalMark {
    POINT,
    COMMA,
    /** Not known: 2.480 is a decimal, and 2,480 is refused as ambiguous. */
    UNKNOWN;

    private static final int LONGEST_NUMBER = 130;
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WHOLE = Pattern.compile("\\d*|[1-9]\\d{0,2}(?:[ '.,]\\d{3})+");
    private static final Pattern FRACTION = Pattern.compile("\\d*|(?:\\d{3} )+\\d{1,3}");

    /** Whether the mark in these digits could as well separate thousands as decimals. */
    public static boolean readsEitherWay(String digits) {
        return COULD_BE_THOUSANDS.matcher(digits).matches();
    }

    /** Rewrites digits with any grouping and decimal mark as digits with at most a decimal point. */
    String canonical(String digits, boolean hasExponent) {
        if (digits.length() > LONGEST_NUMBER) {
            throw new BadValueException("the number is too long");
        }
        int mark = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (mark >= 0 && groupsThousands(digits, mark, hasExponent)) {
            mark = -1;
        }
        String whole = mark < 0 ? digits : digits.substring(0, mark);
        String fraction = mark < 0 ? "" : digits.substring(mark + 1);
        if (allDigits(whole) && allDigits(fraction)) {
            return mark < 0 ? whole : whole + "." + fraction;
        }
        boolean mixedGrouping = whole.contains(".") && whole.contains(",");
        if (mixedGrouping
                || !WHOLE.matcher(whole).matches()
                || !FRACTION.matcher(fraction).matches()) {
            throw new BadValueException(digits + " is not one number");
        }
        return whole.replaceAll("\\D", "") + "." + fraction.replace(" ", "");
    }

    private boolean groupsThousands(String digits, int mark, boolean hasExponent) {
        char character = digits.charAt(mark);
        if (digits.indexOf(character) != mark) {
            return true;
        }
        if (hasExponent || digits.length() - mark != 4 || !readsEitherWay(digits)) {
            return false;
        }
        if (character == ',' && this == UNKNOWN) {
            String grouped = digits.replace(",", "");
            String decimal = Figures.plain(Double.parseDouble(digits.replace(',', '.')));
            throw new BadValueException("the comma is ambiguous; write " + grouped + " or " + decimal);
        }
        return this == (character == ',' ? POINT : COMMA);
    }

    private static boolean allDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!ValueScanner.isDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
