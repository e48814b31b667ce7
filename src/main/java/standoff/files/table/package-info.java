/** Reads band tables as labs write them. Where a reading would be a guess that changes the answer, it asks instead. */
@NullMarked
package standoff.files.table;

import org.jspecify.annotations.NullMarked;
