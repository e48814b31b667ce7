/** The questions that a document raises, and the user's answers. */
@NullMarked
package standoff.reading.choices;

import org.jspecify.annotations.NullMarked;
