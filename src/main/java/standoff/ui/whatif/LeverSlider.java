package standoff.ui.whatif;

import javafx.scene.control.Skin;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import standoff.assessment.Lever;
import standoff.project.Keys;
import standoff.ui.controls.Drag;
import standoff.ui.session.Workspace;

/** A slider for one lever. The one for distance is logarithmic. Its ends hold still during a drag. */
public final class LeverSlider extends Slider {
    private final SlidersViewModel model;
    private final Workspace workspace;
    private final Lever lever;
    private final Drag drag;
    private boolean refreshing;

    public LeverSlider(SlidersViewModel model, Workspace workspace, Lever lever) {
        this.model = model;
        this.workspace = workspace;
        this.lever = lever;
        this.drag = new Drag(workspace, value -> model.move(lever, value));
        setId(Keys.of(lever) + "-slider");
        setAccessibleText(Keys.of(lever) + " in " + lever.unit());
        setBlockIncrement(lever == Lever.DUTY ? 1 : 0.1);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> drag.begin());
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> drag.end());
        valueProperty().addListener((property, was, now) -> {
            if (!refreshing) {
                drag.to(lever == Lever.DISTANCE ? Math.pow(10, now.doubleValue()) : now.doubleValue());
            }
        });
        workspace.followWithSelection(this::refresh);
        workspace.dragging().addListener((property, was, now) -> refresh());
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new atlantafx.base.controls.ProgressSliderSkin(this);
    }

    private void refresh() {
        double value = model.value(lever);
        setDisable(Double.isNaN(value));
        if (drag.active() || Double.isNaN(value)) {
            return;
        }
        refreshing = true;
        double position = lever == Lever.DISTANCE ? Math.log10(Math.max(0.1, value)) : value;
        if (!workspace.dragging().get()) {
            switch (lever) {
                case POWER -> span(-10, 40, position, 10);
                case GAIN -> span(-10, 20, position, 5);
                case DUTY -> span(1, 100, 50, 1);
                case DISTANCE -> span(-0.5, 2.5, position, 0.5);
            }
        }
        setValue(position);
        refreshing = false;
    }

    /** The usual range, widened in whole steps to leave room on both sides of the value. */
    private void span(double usualLeast, double usualMost, double position, double step) {
        setMin(Math.min(usualLeast, Math.floor(position / step - 0.2) * step));
        setMax(Math.max(usualMost, Math.ceil(position / step + 0.2) * step));
    }
}
