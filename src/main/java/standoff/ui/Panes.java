package standoff.ui;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import standoff.ui.controls.Ui;

/** The table, the chart and the tabs: all three between their dividers, or one filling the window. */
final class Panes {
    final SplitPane lower = new SplitPane();
    final SplitPane body;

    private final Node table;
    private final ObjectProperty<@Nullable Node> filling = new SimpleObjectProperty<>();
    private List<Node> lowerPanes = List.of();
    private double[] dividers = {0.5, 0.5};

    Panes(Node table) {
        this.table = table;
        body = Ui.growing(new SplitPane(table, lower));
        body.setOrientation(Orientation.VERTICAL);
    }

    void addLower(Node chart, Node tabs) {
        lowerPanes = List.of(chart, tabs);
        lower.getItems().setAll(lowerPanes);
    }

    /** Under the table and beside the chart, as they are when all three show. */
    double[] dividers() {
        return filling.get() != null || lowerPanes.isEmpty()
                ? dividers.clone()
                : new double[] {body.getDividerPositions()[0], lower.getDividerPositions()[0]};
    }

    void setDividers(double... positions) {
        dividers = positions.clone();
        body.setDividerPositions(dividers[0]);
        lower.setDividerPositions(dividers[1]);
    }

    /** Fills the window with a pane, or if it does already, brings the others back. */
    void toggle(Node pane) {
        show(pane.equals(filling.get()) ? null : pane);
    }

    /** Brings the others back if this pane is hidden. */
    void reveal(Node pane) {
        if (filling.get() != null && !pane.equals(filling.get())) {
            show(null);
        }
    }

    private void show(@Nullable Node only) {
        dividers = dividers();
        filling.set(only);
        lower.getItems()
                .setAll(lowerPanes.stream()
                        .filter(pane -> only == null || pane.equals(only))
                        .toList());
        body.getItems().setAll(only == null ? List.of(table, lower) : List.of(only.equals(table) ? table : lower));
        if (only == null) {
            setDividers(dividers);
            body.applyCss();
            body.layout();
            setDividers(dividers);
        }
        WindowKeys.focus(requireNonNullElse(only, table));
    }

    Button button(Node pane, String name) {
        Button button = Ui.button("", () -> toggle(pane), "flat", "fill-button");
        button.setId("fill-" + name);
        button.setGraphic(Ui.styled(new Region(), "fill-icon"));
        Ui.follow(filling, now -> {
            Ui.flag(button, "filling", pane.equals(now));
            button.setAccessibleText(
                    pane.equals(now) ? "Bring the other panes back" : "Fill the window with the " + name);
            button.setTooltip(Ui.tip(button.getAccessibleText()));
        });
        return button;
    }
}
