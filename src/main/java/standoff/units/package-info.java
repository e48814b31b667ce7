/** Quantities as engineers write them: value types that keep their unit, with their parsing and formatting. */
@NullMarked
package standoff.units;

import org.jspecify.annotations.NullMarked;
