package standoff.ui.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import standoff.assessment.Comparison;
import standoff.ui.controls.Ui;
import standoff.units.Figures;

/** The scenarios side by side: what differs, then each rule set's figures with their change from the baseline. */
public final class CompareView extends VBox {
    private final CompareViewModel model;
    private final GridPane grid = Ui.styled(new GridPane(), "compare");
    private final Map<List<Integer>, Label> labels = new HashMap<>();

    public CompareView(CompareViewModel model, Runnable newScenario) {
        this.model = model;
        getStyleClass().add("tab-page");
        ScrollPane scroll = Ui.reading(grid);
        HBox invitation = Ui.row(
                Ui.growing(Ui.paragraph("There is only the baseline so far.", "muted")),
                Ui.button("New scenario…", newScenario, "small"));
        getChildren().addAll(scroll, invitation);
        grid.disableProperty().bind(model.stale());
        Ui.follow(model.comparison(), comparison -> {
            Ui.show(invitation, comparison.names().size() == 1);
            show(comparison);
        });
    }

    public void refresh() {
        model.refresh();
    }

    private void show(Comparison comparison) {
        int columns = comparison.names().size();
        if (labels.size() != (columns + 1) * (comparison.lines().size() + 2)) {
            labels.clear();
            grid.getChildren().clear();
        }
        label(0, 0, "compare-label").setText("");
        label(0, 1, "compare-label").setText("What differs");
        for (int column = 0; column < columns; column++) {
            label(column + 1, 0, "strong").setText(comparison.names().get(column));
            List<String> differences = comparison.differences().get(column);
            label(column + 1, 1, "difference")
                    .setText(differences.isEmpty() ? Figures.NONE : String.join("\n", differences));
        }
        for (int row = 0; row < comparison.lines().size(); row++) {
            Comparison.Line line = comparison.lines().get(row);
            boolean opens = line.entries().get(0).verdict() != null;
            label(0, row + 2, opens ? "compare-rule" : "compare-label").setText(line.label());
            for (int column = 0; column < columns; column++) {
                Comparison.Entry entry = line.entries().get(column);
                Label label = label(column + 1, row + 2, opens ? "compare-rule" : "compare-figure");
                label.setText(entry.text() + (entry.change().isEmpty() ? "" : "  (" + entry.change() + ")"));
                Ui.mark(label, entry.verdict());
            }
        }
    }

    private Label label(int column, int row, String style) {
        return labels.computeIfAbsent(List.of(column, row), place -> {
            Label label = Ui.paragraph("", style);
            label.setMaxWidth(Double.MAX_VALUE);
            label.setMinWidth(column == 0 ? USE_PREF_SIZE : column == 1 ? 84 : 132);
            if (row < 2 && column > 0) {
                label.setPrefWidth(label.getMinWidth());
            }
            GridPane.setHgrow(label, column > 1 ? Priority.ALWAYS : Priority.NEVER);
            GridPane.setValignment(label, VPos.TOP);
            grid.add(label, column, row);
            return label;
        });
    }
}
