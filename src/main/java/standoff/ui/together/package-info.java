/** The Together tab: which radios transmit at the same time, and what each adds. */
@NullMarked
package standoff.ui.together;

import org.jspecify.annotations.NullMarked;
