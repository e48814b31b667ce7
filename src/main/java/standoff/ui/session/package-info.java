/** What every feature shares: the open project with its undo history, its file, the settings, and the dialogs. */
@NullMarked
package standoff.ui.session;

import org.jspecify.annotations.NullMarked;
