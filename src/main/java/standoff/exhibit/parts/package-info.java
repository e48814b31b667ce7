/** A document as headings, text, tables and figures, apart from any file format. */
@NullMarked
package standoff.exhibit.parts;

import org.jspecify.annotations.NullMarked;
