/** What each column of a band table may hold, by its header and its neighbours, and the cells that its rows then give. */
@NullMarked
package standoff.reading.facts.columns;

import org.jspecify.annotations.NullMarked;
