/** Scenarios: the switcher, their commands, and the Compare tab. */
@NullMarked
package standoff.ui.scenario;

import org.jspecify.annotations.NullMarked;
