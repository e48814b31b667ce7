/** The Findings tab: what a reviewer would query. */
@NullMarked
package standoff.ui.findings;

import org.jspecify.annotations.NullMarked;
