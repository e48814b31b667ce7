package standoff.units;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers and unit words of one cell from left to right, the same way in every locale. */
public final class ValueScanner {
    private static final int LONGEST_TEXT = 600;
    private static final Pattern EXPONENT =
            Pattern.compile("(?:[eE]| ?[x×*] ?10 ?\\^ ?| ?[x×*] ?10(?=-))([+-]?\\d{1,3})(?!\\d)");

    private static final Pattern BRACKETED_WORD = Pattern.compile("\\((\\p{L}+)\\)");

    private final String text;
    private final DecimalMark mark;
    private int at;

    public ValueScanner(String text, DecimalMark mark) {
        if (text.length() > LONGEST_TEXT) {
            throw new BadValueException("the text is too long for a value");
        }
        // Two numbers on two lines of a cell must not run together as one with a space in it.
        boolean lines = text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
        this.text = Texts.normalise(lines ? text.replaceAll("(?<=\\d) *[\r\n]\\s*(?=\\d)", " | ") : text);
        this.mark = mark;
    }

    /** The next number. Its scale tells how many decimals were written. */
    public BigDecimal decimal() {
        boolean negative = take("-");
        if (!negative) {
            take("+");
        }
        skipSpaces();
        int start = at;
        while (digitAt(at) || (at < text.length() && continuesNumber(start))) {
            at++;
        }
        if (at == start) {
            throw new BadValueException(atEnd() ? "a number is missing" : "this is not a number");
        }
        String digits = text.substring(start, at);
        int exponent = 0;
        boolean hasExponent = false;
        if (at < text.length()) {
            Matcher matcher = EXPONENT.matcher(text).region(at, text.length());
            hasExponent = matcher.lookingAt();
            if (hasExponent) {
                exponent = Integer.parseInt(matcher.group(1));
                at = matcher.end();
            }
        }
        BigDecimal number = new BigDecimal(mark.canonical(digits, hasExponent)).scaleByPowerOfTen(exponent);
        if (number.signum() != 0 && Math.abs(number.precision() - number.scale()) > 100) {
            throw new BadValueException("the number is too large or too small to calculate with");
        }
        return negative ? number.negate() : number;
    }

    double number() {
        return decimal().doubleValue();
    }

    private boolean continuesNumber(int start) {
        char character = text.charAt(at);
        if (character == '.' || character == ',') {
            return digitAt(at + 1) || (character == '.' && at > start && at == text.length() - 1);
        }
        return (character == ' ' || character == '\'') && at > start && digitAt(at + 1);
    }

    /** Passes over the first of the tokens that comes next, in either letter case, and says whether one did. */
    public boolean take(String... tokens) {
        skipSpaces();
        for (String token : tokens) {
            if (text.regionMatches(true, at, token, 0, token.length())) {
                at += token.length();
                return true;
            }
        }
        return false;
    }

    /** The letters that come next, if any, with or without brackets around them. */
    String word() {
        skipSpaces();
        Matcher bracketed = at < text.length() && text.charAt(at) == '('
                ? BRACKETED_WORD.matcher(text).region(at, text.length())
                : null;
        if (bracketed != null && bracketed.lookingAt()) {
            at = bracketed.end();
            return bracketed.group(1);
        }
        int start = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    /** What has not been read yet. */
    public String rest() {
        return text.substring(at).strip();
    }

    boolean atEnd() {
        skipSpaces();
        return at == text.length();
    }

    void requireEnd() {
        if (!atEnd()) {
            throw new BadValueException(Texts.quoted(rest()) + " is not understood here");
        }
    }

    private void skipSpaces() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
    }

    private boolean digitAt(int index) {
        return index < text.length() && isDigit(text.charAt(index));
    }

    static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    static BadValueException notAUnit(String word, String quantity) {
        return new BadValueException(Texts.quoted(word) + " is not a unit of " + quantity);
    }
}
