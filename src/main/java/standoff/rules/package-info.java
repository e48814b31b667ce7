/** The regulations: one class for each rule set and exemption, with tables that read like the regulator's. */
@NullMarked
package standoff.rules;

import org.jspecify.annotations.NullMarked;
