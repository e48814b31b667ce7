/** The technologies and bands that radios use, and what a name says of them. */
@NullMarked
package standoff.bands;

import org.jspecify.annotations.NullMarked;
