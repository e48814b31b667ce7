/** The band table, which behaves like a spreadsheet. */
@NullMarked
package standoff.ui.bands;

import org.jspecify.annotations.NullMarked;
