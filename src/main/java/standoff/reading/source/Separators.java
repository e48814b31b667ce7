package standoff.reading.source;

import static standoff.units.Lists.those;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
    /** A comma that is neither a sentence's nor a number's. */
    private static final Pattern CELL_COMMA = Pattern.compile("(?<!\\d),(?! )|,(?![ \\d])");

    private Separators() {}

    /** Whether a cell looks like a figure. */
    public static boolean isNumber(String cell) {
        return cell.length() < 60 && NUMBER.matcher(cell).matches();
    }

    /** The one that sets the most figures apart; a tab if the text has no cells. */
    static char of(String text) {
        Stream<String> lines =
                text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS)).lines();
        List<String> sample =
                lines.filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
        List<Long> scores =
                ALL.chars().mapToObj(each -> score(sample, (char) each)).toList();
        return ALL.charAt(scores.indexOf(Collections.max(scores)));
    }

    private static long score(List<String> sample, char separator) {
        String token = separator == SPACES ? "  " : String.valueOf(separator);
        Pattern splitter = Pattern.compile(separator == SPACES ? " {2,}" : Pattern.quote(token));
        List<String> lines = those(sample, line -> line.contains(token));
        List<List<String>> split = lines.stream()
                .map(line -> withoutQuoted(separator == SPACES ? line.strip() : line, separator))
                .map(line -> List.of(splitter.split(line, -1)))
                .filter(cells -> cells.size() > 1)
                .toList();
        List<List<String>> words = those(split, cells -> cells.stream().noneMatch(Separators::isNumber));
        boolean header = words.stream()
                .filter(cells -> cells.size() > 2 && cells.stream().allMatch(cell -> cell.length() < 60))
                .anyMatch(cells -> split.size() == 1
                        || those(split, other -> other.size() == cells.size()).size() > 1);
        List<String> all = split.stream().flatMap(List::stream).toList();
        boolean parts = lines.stream().anyMatch(CELL_COMMA.asPredicate())
                || all.stream().anyMatch(cell -> cell.matches(" [-\\d.]+"));
        boolean prose = separator == ',' && !header && !parts;
        int figures = those(all, Separators::isNumber).size();
        // Two halves of a decimal are no two figures: the header says how many cells a row has.
        int widest = header ? words.stream().mapToInt(List::size).max().orElse(0) : 0;
        boolean none = prose || (figures == 0 && !header && separator != '\t');
        return none ? 0 : 2L * figures + 4L * Math.min(widest, 20) + Math.min(1, split.size());
    }

    private static String withoutQuoted(String line, char separator) {
        UnaryOperator<String> bare = quoted -> quoted.replace("\"", "").replace(separator, '.');
        return QUOTED.matcher(line).replaceAll(quoted -> Matcher.quoteReplacement(bare.apply(quoted.group())));
    }
}
