/** Sets a document as a PDF. */
@NullMarked
package standoff.exhibit.pdf;

import org.jspecify.annotations.NullMarked;
