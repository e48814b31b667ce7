/** The Help menu's pages, all of which work offline. */
@NullMarked
package standoff.ui.help;

import org.jspecify.annotations.NullMarked;
