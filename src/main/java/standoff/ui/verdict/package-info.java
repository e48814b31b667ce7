/** The verdict cards. */
@NullMarked
package standoff.ui.verdict;

import org.jspecify.annotations.NullMarked;
