/** The project's antennas, and which of them a radio may use. */
@NullMarked
package standoff.ui.antennas;

import org.jspecify.annotations.NullMarked;
