/** The engine: a device in, every figure and verdict out. A figure that does not exist is NaN, which passes no comparison. */
@NullMarked
package standoff.assessment;

import org.jspecify.annotations.NullMarked;
