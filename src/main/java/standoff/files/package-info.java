/** Project files, and the CSV that Standoff writes. */
@NullMarked
package standoff.files;

import org.jspecify.annotations.NullMarked;
