/** The exhibit: one document model, and a thin writer for each format. */
@NullMarked
package standoff.exhibit;

import org.jspecify.annotations.NullMarked;
