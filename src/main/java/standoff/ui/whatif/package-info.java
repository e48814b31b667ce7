/** The What if tab: sliders, answers, and the table of largest gains. */
@NullMarked
package standoff.ui.whatif;

import org.jspecify.annotations.NullMarked;
