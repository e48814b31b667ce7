/** The three ticks by which a person confirms what was read from a document. */
@NullMarked
package standoff.ui.confirm;

import org.jspecify.annotations.NullMarked;
