/** The dialog that compares two devices, and looks after the revisions. */
@NullMarked
package standoff.ui.changes;

import org.jspecify.annotations.NullMarked;
