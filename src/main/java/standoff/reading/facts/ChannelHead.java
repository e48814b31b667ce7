package standoff.reading.facts;

import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.reading.document.Line;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/**
 * The head of a table that has a column for each channel.
 *
 * @param names the line that names the channels
 * @param channels by column: a frequency, or words such as "Low channel"
 */
record ChannelHead(List<Line> lines, Line names, NavigableMap<Integer, String> channels) {
    private static final int MOST_LINES = 3;
    private static final Pattern CHANNEL = Pattern.compile(
            "(?i)(?:\\bat |@ ?)?(?<![\\d.,])(?<name>"
                    + "\\d[\\d.,]*(?: ?[-~] ?\\d[\\d.,]*)? ?[mg]hz|\\b(?:low(?:est)?|mid(?:dle)?|high(?:est)?) ch(?:annel)?\\b)");
    private static final Pattern NUMBER = Pattern.compile("(?i)\\bch(?:annel)?\\.? ?\\d+");
    private static final Pattern LEFT_OVER = Pattern.compile("(?i)\\(\\s*\\)|^\\W+$|[ .]*/ ?freq\\w*\\.?");
    private static final Pattern MEGAHERTZ = Pattern.compile("(?:[4-9]\\d\\d|[1-7]\\d{3})(?:[.,]\\d{1,2})?");

    /** The head that starts at this line, if one does. */
    static @Nullable ChannelHead at(List<Line> all, int index) {
        List<Line> run = Line.run(all, index, MOST_LINES + 2);
        ChannelHead found = null;
        for (int count = 1;
                count <= MOST_LINES && count < run.size() && (found == null || !found.byFrequency());
                count++) {
            Line last = run.get(count - 1);
            NavigableMap<Integer, String> channels = channels(run.subList(0, count));
            if (Set.copyOf(channels.values()).size() > 1) {
                found = new ChannelHead(run.subList(0, count), last, channels);
            } else if (last.filled().equals(List.of(0)) || (last.values() > 0 && !numbersChannels(last))) {
                break;
            }
        }
        return found == null ? null : found.withSubheads(run);
    }

    /** With the next line too, if that gives each channel several powers, such as the measured and the tune-up one. */
    private ChannelHead withSubheads(List<Line> run) {
        Line next = run.get(lines.size());
        List<Integer> under = those(next.filled(), column -> column >= channels.firstKey());
        List<Integer> powers =
                those(under, column -> Header.of(next.cell(column)).kind() == Meaning.POWER);
        if (next.values() > 0 || powers.size() < channels.size() || lines.size() + 1 == run.size()) {
            return this;
        }
        NavigableMap<Integer, String> all = new TreeMap<>(channels);
        those(under, column -> !names.filled().contains(column))
                .forEach(column -> all.computeIfAbsent(column, key -> all.get(column - 1)));
        return new ChannelHead(run.subList(0, lines.size() + 1), names, all);
    }

    private static boolean numbersChannels(Line line) {
        return line.texts().get(0).matches("(?i)(?:test )?(?:ch\\.?|channel)(?: no\\.?| number)?");
    }

    /** Those that the last line names; none if it has any other figure. */
    private static NavigableMap<Integer, String> channels(List<Line> lines) {
        Line last = lines.get(lines.size() - 1);
        NavigableMap<Integer, String> channels = new TreeMap<>();
        for (int column : last.filled()) {
            String cell = Texts.normalise(last.cell(column));
            Matcher named = CHANNEL.matcher(cell);
            Matcher numbered = NUMBER.matcher(cell);
            if (cell.length() < 80 && named.find()) {
                channels.put(column, named.group("name"));
            } else if (cell.length() < 80 && numbered.find()) {
                channels.put(column, numbered.group());
            } else if (MEGAHERTZ.matcher(cell).matches() && hasNoName(lines, column)) {
                channels.put(column, cell + " MHz");
            } else if (Numerals.isValue(cell)) {
                return new TreeMap<>();
            }
        }
        return channels;
    }

    /** Bare numbers are channels in a line that is called Frequency, or that is all header. In any other they are a row's. */
    private static boolean hasNoName(List<Line> lines, int column) {
        String label = lines.get(lines.size() - 1).cell(0);
        boolean merged = lines.size() > 1
                && (label.isEmpty() || lines.get(lines.size() - 2).cell(0).equals(label));
        return column > 0 && (merged || Header.of(label).kind() == Meaning.FREQUENCY);
    }

    boolean byFrequency() {
        return channels.values().stream().allMatch(name -> Character.isDigit(name.charAt(0)));
    }

    /** Whether a line's first cell only says what the line holds. */
    private static boolean isLabelled(Line line) {
        return numbersChannels(line)
                || (line.values() > 1 && Header.of(line.cell(0)).kind() == Meaning.FREQUENCY);
    }

    /** What the head says over a column, less the channel. Among the channels, a blank belongs to the cell on its left. */
    String over(int column) {
        List<String> words = new ArrayList<>();
        for (Line line : lines) {
            int from = column;
            while (channels.containsKey(column)
                    && from > channels.firstKey()
                    && line.cell(from).isEmpty()) {
                from--;
            }
            String cell = Texts.normalise(line.cell(from));
            boolean label = isLabelled(line) && cell.equals(Texts.normalise(line.cell(0)));
            String rest = channels.containsKey(column) ? withoutChannel(cell) : label ? "" : cell;
            if (!Texts.meansEmpty(rest) && !Numerals.isValue(rest) && !words.contains(rest)) {
                words.add(rest);
            }
        }
        return String.join(" ", words);
    }

    private static String withoutChannel(String cell) {
        String unnamed = NUMBER.matcher(CHANNEL.matcher(cell).replaceAll("")).replaceAll("");
        return LEFT_OVER.matcher(unnamed).replaceAll("").strip();
    }
}
