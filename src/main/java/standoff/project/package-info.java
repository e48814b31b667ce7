/** The immutable model: what the engineer entered, and the edits that can be made to it. */
@NullMarked
package standoff.project;

import org.jspecify.annotations.NullMarked;
