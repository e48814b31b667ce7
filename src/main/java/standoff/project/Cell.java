package standoff.project;

import org.jspecify.annotations.Nullable;
import standoff.units.Value;

/**
 * One input: a value, nothing, or the text that could not be read as a value together with the reason.
 *
 * @param formula the arithmetic that was typed for the value, such as {@code =20+1.5}; otherwise empty
 */
public record Cell(@Nullable Value value, String unreadText, String problem, String formula) {
    public static final Cell BLANK = new Cell(null, "", "");

    public Cell(@Nullable Value value, String unreadText, String problem) {
        this(value, unreadText, problem, "");
    }

    public static Cell of(Value value) {
        return new Cell(value, "", "");
    }

    public static Cell unread(String text, String problem) {
        return new Cell(null, text, problem);
    }

    public boolean bad() {
        return !problem.isEmpty();
    }

    public boolean blank() {
        return value == null && !bad();
    }

    /** The value at full precision, or the unread text. */
    public String text() {
        return value == null ? unreadText : value.cellText();
    }

    /** What the user edits: the arithmetic if there is any, and otherwise the {@link #text}. */
    public String typed() {
        return formula.isEmpty() ? text() : formula;
    }

    /** As {@link #text}, with the unit always. */
    public String textWithUnit() {
        return value == null ? unreadText : value.toString();
    }
}
