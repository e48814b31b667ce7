package standoff.reading.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Mends lines of text that were broken where the page or the cell ended. A line that is taken up is left blank, so numbers hold. */
final class WrappedLines {
    private static final int FULL_LINE = 55;
    private static final Pattern GOES_ON = Pattern.compile("\\s*(?:\\p{Ll}|[≤≥<>]? ?[\\d.]+ ?[a-zA-Z%]{1,3}\\b).*");
    private static final Pattern COLUMNS = Pattern.compile("[\t|]|\\S {2,}\\S.*\\S {2,}\\S|^#|(?: [-\\d.]+){2}");

    private WrappedLines() {}

    /** Joins the lines of a sentence. */
    static List<String> joinProse(List<String> lines) {
        List<String> joined = new ArrayList<>(lines);
        int first = 0;
        for (int i = 1; i < lines.size(); i++) {
            String above = lines.get(i - 1).stripTrailing();
            String line = lines.get(i);
            boolean open = above.length() >= FULL_LINE && ".:;!?".indexOf(above.charAt(above.length() - 1)) < 0;
            boolean goesOn = open
                    && joined.get(first).length() < 5_000
                    && GOES_ON.matcher(line).matches();
            if (goesOn && Stream.of(above, line).noneMatch(COLUMNS.asPredicate())) {
                joined.set(first, joined.get(first).stripTrailing() + " " + line.strip());
                joined.set(i, "");
            } else {
                first = i;
            }
        }
        return joined;
    }

    /** Joins the pieces of a tabbed header whose cells hold line breaks: together they are as wide as the row below. */
    static List<String> joinHeaders(List<String> lines) {
        List<String> joined = new ArrayList<>(lines);
        for (int row = 2; row < lines.size(); row++) {
            if (isWords(lines.get(row)) || !isWords(lines.get(row - 1))) {
                continue;
            }
            long wanted = tabs(lines.get(row));
            long found = 0;
            int first = row;
            while (found < wanted && first > 0 && row - first < 40 && isWords(lines.get(first - 1))) {
                found += tabs(lines.get(--first));
            }
            if (found == wanted && row - first > 1 && tabs(lines.get(first)) < wanted) {
                Collections.fill(joined.subList(first, row), "");
                joined.set(first, String.join(" ", lines.subList(first, row)));
            }
        }
        return joined;
    }

    private static boolean isWords(String line) {
        return !line.isBlank()
                && line.indexOf('"') < 0
                && Arrays.stream(line.split("\t", -1)).noneMatch(Separators::isNumber);
    }

    private static long tabs(String line) {
        return line.chars().filter(c -> c == '\t').count();
    }
}
