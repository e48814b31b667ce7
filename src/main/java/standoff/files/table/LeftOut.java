package standoff.files.table;

/**
 * A line that is not a row of the table.
 *
 * @param worthAFinding whether it may have held something that matters
 */
public record LeftOut(Line line, String reason, boolean worthAFinding) {}
