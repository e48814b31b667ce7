package standoff.reading.choices;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.those;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import standoff.units.DecimalMark;
import standoff.units.Texts;

/**
 * The user's answers about a document. What is null or absent is left to the reader, which asks if it must.
 *
 * @param columns by header, or by the column's number counted from 1
 * @param decided by the key of a table, a line or a figure, such as {@code table 2}: whether it is taken
 * @param sheet the only sheet or table to take rows from; empty for all
 * @param ruleSets the ids of those that the user has named; none leaves that to the document
 * @param distanceGiven whether the user has given the separation, so that the document need not
 */
public record Choices(
        Map<String, ColumnUse> columns,
        DecimalMark mark,
        @Nullable Radios radios,
        @Nullable Blanks blanks,
        Map<String, Boolean> decided,
        List<Setting> settings,
        String sheet,
        List<String> ruleSets,
        boolean distanceGiven) {
    public static final Choices NONE =
            new Choices(Map.of(), DecimalMark.UNKNOWN, null, null, Map.of(), List.of(), "", List.of(), false);

    /** What the rows of a table with no Radio column are. */
    public enum Radios {
        ONE,
        PER_LABEL,
        /** A radio for each technology that the labels name. */
        PER_TECHNOLOGY,
        /** And within a technology, for each Wi-Fi band and each antenna. */
        PER_PATH
    }

    /** What a blank cell under a value means. */
    public enum Blanks {
        ABOVE,
        EMPTY
    }

    public boolean takes(String key) {
        return decided.getOrDefault(key, false);
    }

    public boolean leavesOut(String key) {
        return !decided.getOrDefault(key, true);
    }

    private static <T> Map<String, T> put(Map<String, T> map, String key, T value) {
        Map<String, T> changed = new LinkedHashMap<>(map);
        changed.put(key, value);
        return Collections.unmodifiableMap(changed);
    }

    public Choices withColumn(String key, ColumnUse use) {
        return new Choices(
                put(columns, key, use), mark, radios, blanks, decided, settings, sheet, ruleSets, distanceGiven);
    }

    public Choices withMark(DecimalMark value) {
        return new Choices(columns, value, radios, blanks, decided, settings, sheet, ruleSets, distanceGiven);
    }

    public Choices withRadios(@Nullable Radios value) {
        return new Choices(columns, mark, value, blanks, decided, settings, sheet, ruleSets, distanceGiven);
    }

    public Choices withBlanks(@Nullable Blanks value) {
        return new Choices(columns, mark, radios, value, decided, settings, sheet, ruleSets, distanceGiven);
    }

    public Choices deciding(String key, boolean taken) {
        Map<String, Boolean> all = put(decided, Texts.folded(key), taken);
        return new Choices(columns, mark, radios, blanks, all, settings, sheet, ruleSets, distanceGiven);
    }

    /** A setting replaces an earlier one of the same input and target. */
    public Choices with(Setting setting) {
        List<Setting> all = concat(those(settings, other -> !other.sameInput(setting)), List.of(setting));
        return new Choices(columns, mark, radios, blanks, decided, all, sheet, ruleSets, distanceGiven);
    }

    public Choices withSheet(String name) {
        return new Choices(columns, mark, radios, blanks, decided, settings, name, ruleSets, distanceGiven);
    }

    public Choices withRuleSets(List<String> ids) {
        return new Choices(columns, mark, radios, blanks, decided, settings, sheet, List.copyOf(ids), distanceGiven);
    }

    public Choices withDistanceGiven() {
        return new Choices(columns, mark, radios, blanks, decided, settings, sheet, ruleSets, true);
    }
}
