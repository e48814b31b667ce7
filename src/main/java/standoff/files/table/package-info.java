/** What a table's headers and columns mean, and the user's answers about them. */
@NullMarked
package standoff.files.table;

import org.jspecify.annotations.NullMarked;
