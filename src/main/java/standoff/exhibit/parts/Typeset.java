package standoff.exhibit.parts;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Marks the exponents in a formula, which each writer then raises. Users' text never comes through here, so a caret in a name stays one. */
public final class Typeset {
    /** Unicode keeps these two for a program's own use. */
    private static final char RAISE = '\uFDD0';

    private static final char LOWER = '\uFDD1';
    private static final Pattern SIMPLE = Pattern.compile("[-−]?(?:\\d+(?:\\.\\d+)?|\\p{L})");

    /** A stretch of text on the line, or above it. */
    public record Run(String text, boolean raised) {}

    private Typeset() {}

    public static String formula(String plain) {
        String text = plain.replaceAll("(?<=\\d)[eE]\\+?(-?)0*(\\d+)", " × 10^$1$2");
        StringBuilder out = new StringBuilder();
        int at = 0;
        for (int caret = text.indexOf('^'); caret >= 0; caret = text.indexOf('^', at)) {
            Matcher simple = SIMPLE.matcher(text).region(caret + 1, text.length());
            boolean bracketed = !simple.lookingAt();
            int end = bracketed ? closing(text, caret + 1) : simple.end();
            String exponent = bracketed ? text.substring(caret + 2, end - 1) : simple.group();
            out.append(text, at, caret)
                    .append(RAISE)
                    .append(exponent.replace(" / ", "/").replace(' ', '\u00A0').replaceAll("(?<![a-z])-", "−"))
                    .append(LOWER);
            at = end;
        }
        return out.append(text, at, text.length()).toString();
    }

    /** Past the bracket that closes the one at {@code open}. */
    private static int closing(String text, int open) {
        int depth = 0;
        int at = open;
        do {
            char c = text.charAt(at++);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        } while (depth > 0);
        return at;
    }

    public static List<Run> runs(String text) {
        if (text.indexOf(RAISE) < 0) {
            return List.of(new Run(text, false));
        }
        String[] parts = text.split("[" + RAISE + LOWER + "]", -1);
        return IntStream.range(0, parts.length)
                .mapToObj(i -> new Run(parts[i], i % 2 == 1))
                .filter(run -> !run.text.isEmpty())
                .toList();
    }

    static boolean isMark(char c) {
        return c == RAISE || c == LOWER;
    }
}
