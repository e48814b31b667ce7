/** The chart panel. */
@NullMarked
package standoff.ui.charts;

import org.jspecify.annotations.NullMarked;
