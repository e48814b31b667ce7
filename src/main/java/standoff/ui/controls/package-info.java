/** Small controls and helpers that several views use. */
@NullMarked
package standoff.ui.controls;

import org.jspecify.annotations.NullMarked;
