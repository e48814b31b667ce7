/** The commands. They need no display and load no JavaFX. */
@NullMarked
package standoff.cli;

import org.jspecify.annotations.NullMarked;
