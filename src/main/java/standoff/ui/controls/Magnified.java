package standoff.ui.controls;

import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** Fills its space with a view that is enlarged as a whole. */
public final class Magnified extends Region {
    private final Region view;
    private final double factor;

    public Magnified(Region view, double factor) {
        this.view = view;
        this.factor = factor;
        view.setManaged(false);
        view.getTransforms().add(new Scale(factor, factor));
        getChildren().add(view);
    }

    @Override
    protected void layoutChildren() {
        view.resize(getWidth() / factor, getHeight() / factor);
    }
}
