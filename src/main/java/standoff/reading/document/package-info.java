/** A document as a person sees it: headings, paragraphs and tables, each with its place. It knows nothing of radio. */
@NullMarked
package standoff.reading.document;

import org.jspecify.annotations.NullMarked;
