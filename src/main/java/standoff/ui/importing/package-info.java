/** Bringing a table into the project: by paste, by a drop or by Open. */
@NullMarked
package standoff.ui.importing;

import org.jspecify.annotations.NullMarked;
