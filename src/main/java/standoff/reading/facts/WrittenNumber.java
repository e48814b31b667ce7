package standoff.reading.facts;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/**
 * A number in running text, with its unit and any tolerance, range or list that goes with it.
 *
 * @param unit as a header has it; empty for a bare number
 */
record WrittenNumber(int from, int to, String value, String unit) {
    private static final String DIGITS =
            "(?:\\d{1,2} \\d{3}(?=(?:\\.\\d+)? ?(?:MHz|[-~]))(?:\\.\\d+)?|\\d+(?:[.,]\\d+)*(?:(?<=\\.\\d{3}) \\d{1,3}(?= ?m?W ?/))?|\\.\\d+)"
                    + "(?:[eE][-+]?\\d{1,2}(?!\\d)| ?[x×*] ?10 ?\\^ ?-?\\d{1,2})?";
    private static final String SIGNED = "(?:(?<![\\w)])[-+](?:(?<=[:=] ?.) )?)?" + DIGITS;
    private static final String HERTZ = "(?i:[kmg]?hz)";
    private static final String UNIT =
            "(?:(?i:db ?\\(?uv/m\\)?|(?:dbm|m?w) ?/ ?\\d* ?[km]?hz|[mu]?w ?/ ?c?m ?\\^?2|w/kg|[mu]?[va]/m|dbua/m|dbic|db[mwid]?"
                    + "|[muk]?w|(?:milli)?watts?|[kmg]?hz|[cm]m|(?:centi|milli)?met(?:er|re)s?|inch(?:es)?|feet|ft|numeric|linear)|m|%)";
    private static final String PLUS_MINUS = "(?:± ?|\\+ ?/ ?- ?)";
    private static final Pattern WITH_UNIT = Pattern.compile("(?<![\\d.^]|[\\p{L}&&[^x]]|\\d,)"
            + "(?<!(?i:band|ant|antenna|ch|channel|chain|port|no\\.|table|class|issue|section) ?)"
            + "(?<number>" + PLUS_MINUS + "?" + SIGNED
            + "(?:(?: ?" + HERTZ + "(?=[ ~to-]{1,6}[\\d., ]{1,12}" + HERTZ + "))? {0,2}(?:-{1,4}|~|to) {0,2}" + SIGNED
            + "|(?: ?/ ?|, | and | or | ?& ?)" + SIGNED + "){0,12})"
            + "(?<before> ?" + PLUS_MINUS + DIGITS + ")? {0,3}[(\\[]?(?<unit>" + UNIT
            + ")(?![\\p{L}\\d^]|/[a-zA-Z])(?:(?<=[(\\[].{1,8})[)\\]])?"
            + "(?:(?<=(?i:dbm|w)\\)?) {0,3}[&(]? {0,3}(?<after>" + PLUS_MINUS + " ?" + DIGITS + "|\\+" + DIGITS
            + " ?/ ?-" + DIGITS + ")(?: ?dBm?)?)?"
            + "(?:(?<=(?i:v/m)\\)?) ?\\(?(?:@|at)? ?(?<at>\\d{1,2} ?m)(?![\\p{L}\\d]))?");
    private static final Pattern BARE =
            Pattern.compile("(?<=(?:[:=]| is| of|(?i:numeric|linear)) {0,3})(?<![\\d.])(?<number>" + PLUS_MINUS + "?"
                    + SIGNED + "(?: ?[-~:/] ?" + DIGITS + ")?)(?= *(?:$|[,;)\n]|\\.(?!\\d)|[<≤(]|and\\b|for\\b))");

    static List<WrittenNumber> in(String text) {
        return in(text, 0, text.length());
    }

    static boolean anyWithUnit(String text) {
        return in(text).stream().anyMatch(number -> !number.unit.isEmpty());
    }

    /** Those between two positions of a plain text, in order. */
    static List<WrittenNumber> in(String text, int from, int to) {
        List<WrittenNumber> found = new ArrayList<>();
        Matcher matcher = WITH_UNIT.matcher(text).region(from, to).useTransparentBounds(true);
        while (matcher.find()) {
            found.add(of(matcher));
        }
        Matcher bare = BARE.matcher(text).region(from, to);
        List<WrittenNumber> withUnits = List.copyOf(found);
        while (bare.find()) {
            if (withUnits.stream().noneMatch(other -> other.from < bare.end() && bare.start() < other.to)) {
                found.add(new WrittenNumber(bare.start(), bare.end(), bare.group(), ""));
            }
        }
        found.sort(comparingInt(WrittenNumber::from));
        return found;
    }

    private static WrittenNumber of(Matcher match) {
        Header header = Header.ofUnit(match.group("unit"));
        String unit = header.unit();
        String number = match.group("number");
        if (!Meaning.FREQUENCY.units().contains(unit)) {
            number = worst(number, Meaning.DISTANCE.units().contains(unit));
        }
        if (unit.endsWith("W") && !header.inDecibels()) {
            // No power is negative: the dash only parts it from what stands before.
            number = number.replaceFirst("^- ?", "");
        }
        String tolerance = match.group("before") == null ? match.group("after") : match.group("before");
        String value = number + " " + (header.foreign() ? match.group("unit") : unit)
                + (tolerance == null ? "" : " " + tolerance.strip() + " dB")
                + (match.group("at") == null ? "" : " @ " + match.group("at"));
        return new WrittenNumber(match.start(), match.end(), value, unit);
    }

    /** Of a list or a range, the number that gives the most exposure. */
    private static String worst(String numbers, boolean least) {
        List<String> each =
                List.of(numbers.split("(?<=\\d) *(?:-(?! ?$)|~|to|/|, | and | or |&) *(?<![eE]-)(?=[-+.\\d])", -1));
        Comparator<String> order = comparingDouble(Numerals::roughly);
        return each.size() == 1 ? numbers : least ? Collections.min(each, order) : Collections.max(each, order);
    }

    boolean is(Meaning kind) {
        return kind.units().contains(unit);
    }
}
