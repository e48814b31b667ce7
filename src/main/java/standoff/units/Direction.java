package standoff.units;

import static java.util.stream.Collectors.joining;

import java.text.Bidi;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Which way a line runs when it holds Arabic or Hebrew. Unicode's algorithm does the ordering. Left to itself it would
 * carry a figure that follows such a name to the name's far side, away from its unit, so marks are put in to stop that.
 */
public final class Direction {
    private static final char LEFT_MARK = '\u200E';
    private static final char RIGHT_EMBEDDING = '\u202B';
    private static final char END_EMBEDDING = '\u202C';

    private static final String RIGHT =
            "[\\u0590-\\u08FF\\uFB1D-\\uFDCF\\uFDF0-\\uFDFF\\uFE70-\\uFEFC&&[\\p{L}\\p{M}]]";
    private static final String LEFT = "[\\p{L}&&[^" + RIGHT + "]]";
    private static final Pattern STARTS_RIGHT = Pattern.compile("\\P{L}*+" + RIGHT);
    private static final Pattern ENDS_RIGHT = Pattern.compile(RIGHT + "\\P{L}*+$");
    private static final Pattern ENGLISH = Pattern.compile("(?<![\\w.-])[a-z]{2,}\\b");

    /** A figure that runs on into Latin letters, as in "2.4 GHz" or "802.11n". */
    private static final Pattern LATIN_FIGURE =
            Pattern.compile("(?<=^|" + RIGHT + "[ (,،]{1,3})(?=[0-9][0-9.,–-]*+ ?" + LEFT + ")");

    /** The end of a name that an English sentence follows with a sign or a figure. A bare number is taken for the name's own. */
    private static final Pattern NAME_END = Pattern.compile("(?<=" + RIGHT + "[)\\]]?)(?=[,:;] [-−]?[0-9]| [·+→=] "
            + "| \\(?[-−]?[0-9]++(?:[.,–-][0-9]|[A-Za-z]| (?:%|[kMG]Hz|dB|m?W\\b|[cm]?m\\b)))");

    /** A text of more characters is a passage, which is set against the right margin if it runs from there. */
    private static final int LONGEST_NAME = 80;

    private Direction() {}

    /** Whether any of it runs from right to left. */
    public static boolean isMixed(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }

    /** Whether it is Arabic or Hebrew as a whole, and not an English sentence that starts with such a name. */
    public static boolean isRightToLeft(String text) {
        return isMixed(text)
                && STARTS_RIGHT.matcher(text).lookingAt()
                && (!ENGLISH.matcher(text).find()
                        || (ENDS_RIGHT.matcher(text).find()
                                && ENGLISH.matcher(text).results().count() * 4
                                        < text.chars().filter(c -> c == ' ').count()));
    }

    public static boolean isRightToLeftPassage(String text) {
        return text.length() > LONGEST_NAME && isRightToLeft(text);
    }

    /** For a paragraph that runs this way: with the marks that keep each figure with its unit. */
    public static String marked(String text, boolean rightToLeft) {
        return isMixed(text)
                ? (rightToLeft ? LATIN_FIGURE : NAME_END).matcher(text).replaceAll(String.valueOf(LEFT_MARK))
                : text;
    }

    /** For a paragraph that runs from the left: marked, and with each line that runs from the right embedded in it. */
    public static String embedded(String text) {
        if (!isMixed(text)) {
            return text;
        }
        return Arrays.stream(text.split("\n", -1))
                .map(line -> LEFT_MARK
                        + (isRightToLeft(line)
                                ? RIGHT_EMBEDDING + marked(line, true) + END_EMBEDDING
                                : marked(line, false))
                        + LEFT_MARK)
                .collect(joining("\n"));
    }

    /** The level of each character of a line that runs this way; an odd one runs from the right. */
    public static byte[] levels(String line, boolean rightToLeft) {
        String marked = marked(line, rightToLeft);
        Bidi bidi = new Bidi(marked, rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        byte[] levels = new byte[line.length()];
        for (int i = 0, at = 0; i < levels.length; at++) {
            if (marked.charAt(at) == line.charAt(i)) {
                levels[i++] = (byte) bidi.getLevelAt(at);
            }
        }
        return levels;
    }
}
