/** The words of radio reports, as data: terms, technologies and the names of bands. */
@NullMarked
package standoff.vocabulary;

import org.jspecify.annotations.NullMarked;
