/** The changes that would make a device pass. */
@NullMarked
package standoff.ui.remedies;

import org.jspecify.annotations.NullMarked;
