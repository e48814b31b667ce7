package standoff.changes;

import java.util.List;

/**
 * A table of text, for a page, the window and the command line alike.
 *
 * @param wordColumns how many columns on the left hold words; the rest hold figures
 */
public record TextTable(String title, List<String> titles, int wordColumns, List<List<String>> rows) {}
