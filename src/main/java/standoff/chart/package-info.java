/** JFreeChart charts of an assessment, for the window and the exhibit alike. */
@NullMarked
package standoff.chart;

import org.jspecify.annotations.NullMarked;
