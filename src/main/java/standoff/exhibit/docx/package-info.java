/** Sets a document as a Word file. */
@NullMarked
package standoff.exhibit.docx;

import org.jspecify.annotations.NullMarked;
