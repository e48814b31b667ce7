package standoff.ui.importing;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Topic;
import standoff.ui.controls.Ui;

/** The distance as read. What is typed here goes to every row. */
final class DistanceView extends VBox {
    private final PreviewViewModel model;
    private final TextField field = Ui.styled(new TextField(), "read-distance");
    private final Label problem = Ui.paragraph("", "error-text");
    private String shown = "";

    DistanceView(PreviewViewModel model) {
        this.model = model;
        field.setId("read-distance");
        field.setPromptText("Each row's own");
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                commit();
            }
        });
        field.focusedProperty().addListener((property, was, now) -> {
            if (!now) {
                commit();
            }
        });
        Button visit = Ui.button("Show in document", model::visitDistance, "small");
        getChildren().addAll(Ui.row(Ui.caption("Distance", field), field, visit), problem);
        Ui.follow(model.state(), state -> {
            List<Cell> distances = TicksViewModel.distances(state.assessment().device());
            shown = distances.size() == 1 ? distances.get(0).textWithUnit() : "";
            field.setText(shown);
            complain("");
            Ui.show(visit, model.statedDistance().isPresent());
        });
    }

    /** Whether the field shows the distance that the device has. Text that is no distance stays, with the reason. */
    boolean commit() {
        String text = field.getText().strip();
        Cell cell = Column.DISTANCE.cell(text);
        complain(cell.bad() ? "✗ " + cell.problem() : "");
        if (text.isEmpty()) {
            field.setText(shown);
        } else if (cell.bad()) {
            model.ticks().tick(Topic.DISTANCE, false);
        } else if (!text.equals(shown)) {
            shown = text;
            model.setDistance(cell);
        }
        return !cell.bad();
    }

    private void complain(String reason) {
        problem.setText(reason);
        Ui.show(problem, !reason.isEmpty());
        Ui.flag(field, "bad", !reason.isEmpty());
    }
}
