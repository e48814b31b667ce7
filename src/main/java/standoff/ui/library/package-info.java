/** The library of modules and antennas: searching it, and saving to it. */
@NullMarked
package standoff.ui.library;

import org.jspecify.annotations.NullMarked;
