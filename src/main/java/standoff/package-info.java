/** The launcher, which chooses between the command line and the window. */
@NullMarked
package standoff;

import org.jspecify.annotations.NullMarked;
