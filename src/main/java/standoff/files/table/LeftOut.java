package standoff.files.table;

import standoff.reading.facts.Aside;

/**
 * A line that is not a row of the table.
 *
 * @deprecated use {@link Aside}
 */
@Deprecated
public record LeftOut(Line line, String reason, boolean worthAFinding) {}
