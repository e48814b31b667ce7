package standoff.units;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Cleans text that came through word processors, PDF files and other keyboards. */
public final class Texts {
    private static final Set<String> EMPTY = Set.of("", "/", "\\", "-", "--", "---", "n/a", "n.a.", "na");
    private static final int LONGEST_QUOTE = 60;

    private Texts() {}

    /** One spelling for each dash, space, mu and squared unit, so that {@code 2480 ㎒} is {@code 2480 MHz}. */
    public static String normalise(String text) {
        if (isAscii(text)) {
            return text.strip();
        }
        // Compatibility normalisation alone would turn 10² into 102.
        String marked = text.replaceAll("(?<=\\d)(?=[⁰¹²³⁴⁵⁶⁷⁸⁹⁻¼½¾])", "^");
        return Normalizer.normalize(marked, Normalizer.Form.NFKC)
                .replaceAll("[\\p{Pd}−]", "-")
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\s\\p{Z}]+", " ")
                .replaceAll("[μΜ]", "u")
                .replaceAll("[∕⁄]", "/")
                .replace('’', '\'')
                .strip();
    }

    /** A name as typed, on one line, without the invisible differences that would make two names of one. */
    public static String label(String text) {
        if (isAscii(text)) {
            return text.strip();
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\u200B\\u200E\\uFEFF\\uFFFE\\uFFFF\\p{Cs}]", "")
                .replaceAll("[\\p{Cc}\\u00A0\\u202F\\u2028\\u2029]+", " ")
                .strip();
    }

    /** The form in which two spellings of a name are equal, whatever their letter case and width. */
    public static String folded(String name) {
        return normalise(name).toLowerCase(Locale.ROOT);
    }

    /** Whether the text is blank, or one of the marks that tables use for an empty cell. */
    public static boolean meansEmpty(String text) {
        return text.isEmpty() || (!Character.isDigit(text.charAt(text.length() - 1)) && EMPTY.contains(folded(text)));
    }

    /** The text in quotation marks, short enough for a message. */
    public static String quoted(String text) {
        return "\"" + shortened(label(text), LONGEST_QUOTE) + "\"";
    }

    /** At most {@code length} characters of the text, ending in an ellipsis if some are left out. */
    public static String shortened(String text, int length) {
        if (text.codePointCount(0, text.length()) <= length) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
    }

    /** A count with its noun: "1 row", "3 rows". */
    public static String count(int number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Names as a phrase: "A", "A and B", "A, B and C"; past five, the rest are counted. */
    public static String list(List<String> names) {
        return names.size() > 5
                ? String.join(", ", names.subList(0, 4)) + " and " + (names.size() - 4) + " more"
                : wholeList(names);
    }

    /** As {@link #list}, with every name. */
    public static String wholeList(List<String> names) {
        int last = names.size() - 1;
        if (last < 1) {
            return String.join("", names);
        }
        return String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** Rising positions, as numbers counted from 1, with runs shortened: "1, 3–7 and 9". */
    public static String numbers(List<Integer> positions) {
        List<String> runs = new ArrayList<>();
        for (int first = 0, last; first < positions.size(); first = last + 1) {
            last = first;
            while (last + 1 < positions.size() && positions.get(last + 1) == positions.get(last) + 1) {
                last++;
            }
            runs.add((positions.get(first) + 1) + (last > first ? "–" + (positions.get(last) + 1) : ""));
        }
        return list(runs);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** With one space between them. */
    public static String lastWords(String text, int count) {
        List<String> all = List.of(text.strip().split("\\s+", -1));
        return String.join(" ", all.subList(Math.max(0, all.size() - count), all.size()));
    }
}
