/** Charts as PNG and SVG files. */
@NullMarked
package standoff.exhibit.pictures;

import org.jspecify.annotations.NullMarked;
