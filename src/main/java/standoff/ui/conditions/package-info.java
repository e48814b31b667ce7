/** The toolbar's distance, tier, rule sets, reflection and extremity. */
@NullMarked
package standoff.ui.conditions;

import org.jspecify.annotations.NullMarked;
