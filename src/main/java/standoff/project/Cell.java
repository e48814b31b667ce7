package standoff.project;

import org.jspecify.annotations.Nullable;
import standoff.units.Value;

/** One input: a value, nothing, or the text that could not be read as a value together with the reason. */
public record Cell(@Nullable Value value, String unreadText, String problem) {
    public static final Cell BLANK = new Cell(null, "", "");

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

    /** What the user edits: the value at full precision, or the unread text. */
    public String text() {
        return value == null ? unreadText : value.cellText();
    }

    /** As {@link #text}, with the unit always. */
    public String textWithUnit() {
        return value == null ? unreadText : value.toString();
    }
}
