package standoff.ui.whatif;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import standoff.assessment.Lever;
import standoff.project.Keys;
import standoff.ui.controls.Ui;
import standoff.ui.session.Workspace;

/** A labelled slider for each lever, with its value. */
public final class SlidersView extends GridPane {
    public SlidersView(SlidersViewModel model, Workspace workspace, List<Lever> levers) {
        getStyleClass().add("sliders");
        for (Lever lever : levers) {
            LeverSlider slider = new LeverSlider(model, workspace, lever);
            Label value = Ui.label("", "slider-value");
            workspace.followWithSelection(() -> value.setText(model.text(lever)));
            setHgrow(slider, Priority.ALWAYS);
            addRow(
                    getRowCount(),
                    Ui.caption(lever.name().charAt(0) + Keys.of(lever).substring(1), slider),
                    slider,
                    value);
        }
    }
}
