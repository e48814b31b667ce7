package standoff.reading.facts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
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
record ChannelHead(List<PlacedLine> lines, PlacedLine names, NavigableMap<Integer, String> channels) {
    private static final int MOST_LINES = 3;
    private static final Pattern CHANNEL = Pattern.compile(
            "(?i)(?:\\bat |@ ?)?(?<![\\d.,])(?<name>"
                    + "\\d[\\d.,]*(?: ?[-~] ?\\d[\\d.,]*)? ?[mg]hz|\\b(?:low(?:est)?|mid(?:dle)?|high(?:est)?) ch(?:annel)?\\b)");
    private static final Pattern NUMBER = Pattern.compile("(?i)\\bch(?:annel)?\\.? ?\\d+");
    private static final Pattern LEFT_OVER = Pattern.compile("(?i)\\(\\s*\\)|^\\W+$|[ .]*/ ?freq\\w*\\.?");
    private static final Pattern MEGAHERTZ = Pattern.compile("(?:[4-9]\\d\\d|[1-7]\\d{3})(?:[.,]\\d{1,2})?");

    /** The head that starts at this line, if one does. */
    static @Nullable ChannelHead at(List<PlacedLine> spots, int index) {
        ChannelHead found = null;
        for (int end = index + 1; end <= index + MOST_LINES && end < spots.size(); end++) {
            List<PlacedLine> lines = spots.subList(index, end);
            PlacedLine last = spots.get(end - 1);
            if (!spots.get(end).samePart(spots.get(index)) || last.columns().equals(List.of(0))) {
                break;
            }
            NavigableMap<Integer, String> channels = channels(lines);
            if (channels.values().stream().distinct().count() > 1) {
                found = new ChannelHead(lines, last, channels);
            } else if (last.values() > 0 && !numbersChannels(last)) {
                break;
            }
            if (found != null && found.byFrequency()) {
                break;
            }
        }
        return found == null ? null : found.withSubheads(spots, index);
    }

    /** With the next line too, if that gives each channel several powers, such as the measured and the tune-up one. */
    private ChannelHead withSubheads(List<PlacedLine> spots, int index) {
        int end = index + lines.size();
        PlacedLine next = spots.get(end);
        long powers = next.columns().stream()
                .filter(column -> column >= channels.firstKey()
                        && Header.of(next.cell(column)).kind() == Meaning.POWER)
                .count();
        if (next.values() > 0 || powers < channels.size() || end + 1 >= spots.size()) {
            return this;
        }
        NavigableMap<Integer, String> all = new TreeMap<>(channels);
        for (int column : next.columns()) {
            if (column > channels.firstKey() && !names.columns().contains(column) && all.containsKey(column - 1)) {
                all.put(column, requireNonNull(all.get(column - 1)));
            }
        }
        return new ChannelHead(spots.subList(index, end + 1), names, all);
    }

    private static boolean numbersChannels(PlacedLine spot) {
        return !spot.filled().isEmpty()
                && spot.filled().get(0).matches("(?i)(?:test )?(?:ch\\.?|channel)(?: no\\.?| number)?");
    }

    /** Those that the last line names; none if it has any other figure. */
    private static NavigableMap<Integer, String> channels(List<PlacedLine> lines) {
        PlacedLine last = lines.get(lines.size() - 1);
        NavigableMap<Integer, String> channels = new TreeMap<>();
        for (int column : last.columns()) {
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
    private static boolean hasNoName(List<PlacedLine> lines, int column) {
        PlacedLine last = lines.get(lines.size() - 1);
        String label = last.cell(0);
        return column > 0
                && (Header.of(label).kind() == Meaning.FREQUENCY
                        || (lines.size() > 1
                                && (label.isEmpty()
                                        || label.equals(
                                                lines.get(lines.size() - 2).cell(0)))));
    }

    boolean byFrequency() {
        return channels.values().stream().allMatch(name -> Character.isDigit(name.charAt(0)));
    }

    /** Whether a line's first cell only says what the line holds. */
    private static boolean isLabelled(PlacedLine spot) {
        return numbersChannels(spot)
                || (spot.values() > 1 && Header.of(spot.cell(0)).kind() == Meaning.FREQUENCY);
    }

    /** What the head says over a column, less the channel. Among the channels, a blank belongs to the cell on its left. */
    String over(int column) {
        List<String> words = new ArrayList<>();
        for (PlacedLine spot : lines) {
            int from = column;
            while (channels.containsKey(column)
                    && from > channels.firstKey()
                    && spot.cell(from).isEmpty()) {
                from--;
            }
            String cell = Texts.normalise(spot.cell(from));
            boolean label = isLabelled(spot) && cell.equals(Texts.normalise(spot.cell(0)));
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
