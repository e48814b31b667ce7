package standoff.ui.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import standoff.project.Project;

/** The undo and redo stacks. Projects share all that they have in common, so a step costs little. */
final class History {
    private static final int MOST_STEPS = 2_000;
    /** Each step holds its own list of rows, at four bytes a row: this keeps the lists to about 60 MB. */
    private static final int MOST_ROW_SLOTS = 15_000_000;

    /** A project, and where the user was in it. */
    record Step(Project project, int scenario, Selection selection) {}

    private final Deque<Step> undo = new ArrayDeque<>();
    private final Deque<Step> redo = new ArrayDeque<>();

    void record(Step before) {
        undo.push(before);
        redo.clear();
        int most = Math.min(
                MOST_STEPS,
                MOST_ROW_SLOTS / Math.max(1, before.project().baseline().rows().size()));
        while (undo.size() > most) {
            undo.removeLast();
        }
    }

    Optional<Step> undo(Project now, int scenario) {
        return swap(undo, redo, now, scenario);
    }

    Optional<Step> redo(Project now, int scenario) {
        return swap(redo, undo, now, scenario);
    }

    private static Optional<Step> swap(Deque<Step> from, Deque<Step> to, Project now, int scenario) {
        Optional<Step> step = Optional.ofNullable(from.poll());
        step.ifPresent(taken -> to.push(new Step(now, scenario, taken.selection())));
        return step;
    }

    void clear() {
        undo.clear();
        redo.clear();
    }
}
