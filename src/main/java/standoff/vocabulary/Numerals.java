package standoff.vocabulary;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.units.BadValueException;
import standoff.units.DecimalMark;
import standoff.units.Texts;
import standoff.units.ValueScanner;

/** Tells numbers from words, and works out from a table's own numbers which decimal mark it uses. */
public final class Numerals {
    private static final Pattern VALUE = Pattern.compile(
            "[-+±<>≥≤~=( ]*+[.,]?\\d(?:[^a-z]|(?<=\\d)e(?=[-+\\d])|(?<![a-z])(?:[kmgt]?hz|db[a-z]{0,2}|[nmuk]?w|(?:milli)?watts?|[cmk]?m|in|ft|ei?rp|to|of|at|x|numeric|linear)(?![a-z]))*+");
    private static final Pattern BARE = Pattern.compile("(?i)(?:to|\\de[-+]?\\d|ei?rp|[^\\p{L}%])*+");
    private static final Pattern DIGITS = Pattern.compile("[\\d.,]*\\d");
    private static final int LONGEST_VALUE = 120;

    private boolean points;
    private boolean commas;
    private String unclearComma = "";
    private String unclearPoint = "";

    /** Whether the text is a number or a range, with nothing but units beside it. */
    public static boolean isValue(String text) {
        boolean may = !text.isEmpty() && text.length() <= LONGEST_VALUE && !Character.isLetter(text.charAt(0));
        return may
                && (isPlain(unsigned(text)) || VALUE.matcher(Texts.folded(text)).matches());
    }

    private static String unsigned(String text) {
        return text.length() > 1 && text.charAt(0) == '-' ? text.substring(1) : text;
    }

    public static boolean anyDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** Whether the text is digits, with at most decimal points among them. */
    public static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && (c != '.' || i == 0)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the text is a value that brings no unit of its own. */
    public static boolean isBare(String text) {
        return isValue(text)
                && (isPlain(unsigned(text))
                        || BARE.matcher(Texts.normalise(text)).matches());
    }

    /** The first number in the text, or NaN. It is for comparing columns, never for a result. */
    public static double roughly(String text) {
        try {
            String figure = text.replace("±", " ±").replaceFirst("^ ±|^\\+/-", "");
            DecimalMark mark = text.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA;
            return new ValueScanner(figure, mark).decimal().doubleValue();
        } catch (BadValueException e) {
            return Double.NaN;
        }
    }

    /** Takes note of the marks in a cell that should hold a number. */
    public void see(String cell) {
        boolean anyComma = cell.indexOf(',') >= 0;
        if (!anyComma && (points || cell.indexOf('.') < 0)) {
            return;
        }
        Matcher matcher = DIGITS.matcher(isValue(cell) ? cell : "");
        while (matcher.find()) {
            String digits = matcher.group();
            int mark = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
            boolean comma = mark >= 0 && digits.charAt(mark) == ',';
            boolean goesOn = cell.substring(matcher.end()).matches("(?s)(?:[eE][-+\\d]|\\p{Z}\\d).*");
            if (DecimalMark.readsEitherWay(digits) && !goesOn) {
                unclearComma = comma && unclearComma.isEmpty() ? digits : unclearComma;
                unclearPoint = !comma && unclearPoint.isEmpty() ? digits : unclearPoint;
            } else if (mark >= 0 && digits.indexOf(digits.charAt(mark)) == mark) {
                commas |= comma;
                points |= !comma;
            }
        }
    }

    /** The mark that the numbers seen so far prove; unknown if they prove none, or both. */
    public DecimalMark mark() {
        if (points == commas || (commas && !unclearPoint.isEmpty())) {
            return DecimalMark.UNKNOWN;
        }
        return points ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** A number that the others do not settle, or empty. */
    public String ambiguous() {
        if (mark() != DecimalMark.UNKNOWN) {
            return "";
        }
        return commas && !points && !unclearPoint.isEmpty() ? unclearPoint : unclearComma;
    }
}
