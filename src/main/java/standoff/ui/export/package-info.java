/** Exporting the exhibit, and editing its details. */
@NullMarked
package standoff.ui.export;

import org.jspecify.annotations.NullMarked;
