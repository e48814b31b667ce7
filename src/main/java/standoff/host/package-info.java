/** Builds a host: adds a module to a project, replaces its rows or revises them, and says what that changes. */
@NullMarked
package standoff.host;

import org.jspecify.annotations.NullMarked;
