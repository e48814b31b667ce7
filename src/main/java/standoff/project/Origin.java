package standoff.project;

/**
 * Where in its source a value stands. It holds for as long as the row's cell is that value.
 *
 * @param place as in "page 3, table 2, line 4"
 * @param printed the figure as the source prints it
 */
public record Origin(Cell value, String place, String printed) {}
