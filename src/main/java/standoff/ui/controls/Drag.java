package standoff.ui.controls;

import java.util.function.DoubleConsumer;
import javafx.animation.AnimationTimer;
import standoff.ui.session.Workspace;

/** One drag of a slider or a marker. It is one undo step, and only the newest value of each frame is applied. */
public final class Drag {
    private final Workspace workspace;
    private final DoubleConsumer apply;
    private final AnimationTimer eachFrame = new AnimationTimer() {
        @Override
        public void handle(long now) {
            flush();
        }
    };
    private double pending = Double.NaN;
    private boolean active;

    public Drag(Workspace workspace, DoubleConsumer apply) {
        this.workspace = workspace;
        this.apply = apply;
    }

    public boolean active() {
        return active;
    }

    public void begin() {
        active = true;
        workspace.beginDrag();
        eachFrame.start();
    }

    /** Outside a drag, as with an arrow key, the value is applied at once. */
    public void to(double value) {
        pending = value;
        if (!active) {
            workspace.commitDrafts();
            flush();
        }
    }

    public void end() {
        if (active) {
            eachFrame.stop();
            flush();
            active = false;
            workspace.endDrag();
        }
    }

    private void flush() {
        double value = pending;
        pending = Double.NaN;
        if (!Double.isNaN(value)) {
            apply.accept(value);
        }
    }
}
