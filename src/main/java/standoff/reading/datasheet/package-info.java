/** Reads an antenna from its datasheet. A figure that could be a gain is used, or the document is refused. */
@NullMarked
package standoff.reading.datasheet;

import org.jspecify.annotations.NullMarked;
