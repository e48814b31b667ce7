/** Chooses among the candidates for each input, and says what to ask and what to confirm. It knows no wording. */
@NullMarked
package standoff.reading.resolve;

import org.jspecify.annotations.NullMarked;
