/** The Working tab: the arithmetic behind the selected row or combination. */
@NullMarked
package standoff.ui.working;

import org.jspecify.annotations.NullMarked;
