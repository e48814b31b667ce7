package standoff.reading.choices;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import standoff.units.DecimalMark;

/**
 * The user's answers about a document. What is null or absent is left to the reader, which asks if it must.
 *
 * @param columns by header, or by the column's number counted from 1
 */
public record Choices(
        Map<String, ColumnUse> columns,
        DecimalMark mark,
        @Nullable Radios radios,
        @Nullable Blanks blanks,
        Picks picks) {

    public static final Choices NONE = new Choices(Map.of(), DecimalMark.UNKNOWN, null, null, Picks.NONE);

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

    public Choices withColumn(String key, ColumnUse use) {
        Map<String, ColumnUse> changed = new LinkedHashMap<>(columns);
        changed.put(key, use);
        return new Choices(Collections.unmodifiableMap(changed), mark, radios, blanks, picks);
    }

    public Choices withMark(DecimalMark value) {
        return new Choices(columns, value, radios, blanks, picks);
    }

    public Choices withRadios(@Nullable Radios value) {
        return new Choices(columns, mark, value, blanks, picks);
    }

    public Choices withBlanks(@Nullable Blanks value) {
        return new Choices(columns, mark, radios, value, picks);
    }

    public Choices withPicks(UnaryOperator<Picks> change) {
        return new Choices(columns, mark, radios, blanks, change.apply(picks));
    }
}
