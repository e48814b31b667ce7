package standoff.ui.export;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import standoff.changes.Revisions;
import standoff.exhibit.Exhibit;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Workspace;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** Offers to keep an exhibit that has been exported as a revision of its project. */
record FreezeOffer(Workspace workspace, Dialogs dialogs) {
    static final String FREEZE = "Freeze as a Revision…";
    static final String WHY =
            "If this is the exhibit that is filed, freeze it: the project then remembers its inputs and results, and a later change can be held against them.";

    /** A draft is not filed, and a device that a revision holds is frozen already. */
    static boolean isDue(Exhibit exhibit) {
        return !exhibit.isDraft() && !Revisions.holds(exhibit.project(), exhibit.scenario());
    }

    void freeze(Exhibit exhibit) {
        Optional<String> label = Optional.of(Revisions.nextLabel(exhibit.project()));
        while (label.isPresent()) {
            label = dialogs.askText("Freeze as a revision", "Label", label.get());
            try {
                label.ifPresent(given -> workspace.change(
                        exhibit.frozen(given, LocalDate.now(ZoneId.systemDefault())),
                        exhibit.scenario(),
                        "Frozen as " + Texts.label(given) + ". Save the project to keep it."));
                return;
            } catch (BadValueException e) {
                dialogs.error("The exhibit was not frozen", "That will not do: " + e.getMessage() + ".");
            }
        }
    }
}
