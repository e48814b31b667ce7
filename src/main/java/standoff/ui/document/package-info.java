/** The project's file: new, open, save, the examples, and recovery after a crash. */
@NullMarked
package standoff.ui.document;

import org.jspecify.annotations.NullMarked;
