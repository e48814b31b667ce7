package standoff.reading.source;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what separates a text's cells, from its shape alone. */
public final class Separators {
    /** A run of two or more spaces, as in an email. */
    static final char SPACES = ' ';

    /** In order of preference. */
    static final String ALL = "\t;|, ";

    private static final int SAMPLE_LINES = 400;
    private static final int SAMPLE_CHARACTERS = 60_000;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern NUMBER = Pattern.compile(
            "[-+−–±<>≤≥(\\s\\u00A0]{0,4}[.,]?\\d{1,12}(?:[., ]\\d{1,17}){0,2}(?:[eE][-+]?\\d{1,3})?(?: ?[-–~/±] ?\\d{1,12}(?:[.,]\\d{1,9})?){0,3}[ \\u00A0]?[\\p{L}%/²]{0,6}[*)\\s]{0,3}");
    private static final Pattern PROSE_COMMA = Pattern.compile("(?<=\\d),(?=\\d)|, ");

    private Separators() {}

    /** Whether a cell looks like a figure. */
    public static boolean isNumber(String cell) {
        return cell.length() < 60 && NUMBER.matcher(cell).matches();
    }

    /** The one that sets the most figures apart; a tab if the text has no cells. */
    static char of(String text) {
        List<String> sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS))
                .lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .toList();
        char best = '\t';
        long bestScore = 0;
        for (int i = 0; i < ALL.length(); i++) {
            long score = score(sample, ALL.charAt(i));
            if (score > bestScore) {
                best = ALL.charAt(i);
                bestScore = score;
            }
        }
        return best;
    }

    private static long score(List<String> sample, char separator) {
        String token = separator == SPACES ? "  " : String.valueOf(separator);
        Pattern splitter = Pattern.compile(separator == SPACES ? " {2,}" : Pattern.quote(token));
        List<String> lines =
                sample.stream().filter(line -> line.contains(token)).toList();
        List<List<String>> split = lines.stream()
                .map(line -> List.of(
                        splitter.split(withoutQuoted(separator == SPACES ? line.strip() : line, separator), -1)))
                .filter(cells -> cells.size() > 1)
                .toList();
        boolean header = split.stream()
                .anyMatch(cells -> cells.size() > 2
                        && cells.stream().allMatch(cell -> cell.length() < 60 && !isNumber(cell))
                        && (split.size() == 1
                                || split.stream()
                                                .filter(other -> other.size() == cells.size())
                                                .count()
                                        > 1));
        if (separator == ','
                && !header
                && lines.stream()
                        .noneMatch(
                                line -> PROSE_COMMA.matcher(line).replaceAll("").contains(","))
                && split.stream().noneMatch(cells -> cells.stream().anyMatch(cell -> cell.matches(" [-\\d.]+")))) {
            return 0;
        }
        long figures = split.stream()
                .flatMap(List::stream)
                .filter(Separators::isNumber)
                .count();
        // Two halves of a decimal are no two figures: the header says how many cells a row has.
        int widest = split.stream()
                .filter(cells -> cells.stream().noneMatch(Separators::isNumber))
                .mapToInt(List::size)
                .max()
                .orElse(0);
        return figures == 0 && !header && separator != '\t'
                ? 0
                : 2 * figures + (header ? 4L * Math.min(widest, 20) : 0) + Math.min(1, split.size());
    }

    private static String withoutQuoted(String line, char separator) {
        return line.indexOf('"') < 0
                ? line
                : QUOTED.matcher(line)
                        .replaceAll(quoted -> Matcher.quoteReplacement(
                                quoted.group().replace("\"", "").replace(separator, '.')));
    }
}
