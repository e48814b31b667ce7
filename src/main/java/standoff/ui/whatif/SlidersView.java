package standoff.ui.whatif;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import standoff.assessment.Lever;
import standoff.ui.controls.Ui;
import standoff.ui.session.Workspace;

/** A labelled slider for each lever, with its value. */
public final class SlidersView extends GridPane {
    public SlidersView(SlidersViewModel model, Workspace workspace, List<Lever> levers) {
        getStyleClass().add("sliders");
        for (Lever lever : levers) {
            LeverSlider slider = new LeverSlider(model, workspace, lever);
            Label value = Ui.label("", "slider-value");
            Label name = Ui.caption("", slider);
            workspace.followWithSelection(() -> {
                name.setText(model.name(lever));
                value.setText(model.text(lever));
            });
            setHgrow(slider, Priority.ALWAYS);
            addRow(getRowCount(), name, slider, value);
        }
    }
}
