/** What each column of a band table holds, and the cells that its rows then give. */
@NullMarked
package standoff.reading.columns;

import org.jspecify.annotations.NullMarked;
