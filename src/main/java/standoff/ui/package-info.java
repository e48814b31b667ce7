/** The application and its main window. Each feature has a package below this one, with a view beside its view-model. */
@NullMarked
package standoff.ui;

import org.jspecify.annotations.NullMarked;
