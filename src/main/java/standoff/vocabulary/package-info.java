/** The words of radio reports, as data: their terms, and what a header means. */
@NullMarked
package standoff.vocabulary;

import org.jspecify.annotations.NullMarked;
