/** Holds the figures printed in someone's table against those that its own inputs give. */
@NullMarked
package standoff.audit;

import org.jspecify.annotations.NullMarked;
