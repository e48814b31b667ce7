/** The text and tables of a PDF, from its glyphs and rules. */
@NullMarked
package standoff.reading.source.pdf;

import org.jspecify.annotations.NullMarked;
