/** One small source for each file format. */
@NullMarked
package standoff.reading.source;

import org.jspecify.annotations.NullMarked;
