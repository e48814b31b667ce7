/** What differs between two devices, and the revisions that remember one as it was filed. */
@NullMarked
package standoff.changes;

import org.jspecify.annotations.NullMarked;
