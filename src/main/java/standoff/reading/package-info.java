/** From a document and its facts to a device: rows, radios, conditions, and what must be asked. */
@NullMarked
package standoff.reading;

import org.jspecify.annotations.NullMarked;
