package standoff.ui.remedies;

import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import standoff.assessment.Remedy;
import standoff.ui.controls.Ui;

/**
 * A button for each remedy: under the pointer or the keyboard's focus it previews, and pressed it makes a scenario. The
 * view keeps itself up to date while it is in a scene, takes its type size from its parent, and does not scroll.
 */
public final class RemediesView extends VBox {
    private final RemediesViewModel model;
    private final Label heading = Ui.paragraph("", "strong", "remedies-heading");
    private final Label note = Ui.paragraph("", "remedies-note");
    private final Label help =
            Ui.paragraph("Point at one to see what it does. A click makes it a scenario.", "clause", "remedies-help");
    private final VBox list = Ui.styled(new VBox(), "remedy-list");

    public RemediesView(RemediesViewModel model) {
        this.model = model;
        getStyleClass().add("remedies");
        getChildren().addAll(heading, list, help, note);
        list.disableProperty().bind(model.stale());
        Ui.follow(model.found(), found -> {
            list.getChildren().setAll(found.remedies().stream().map(this::line).toList());
            explain();
        });
        model.stale().addListener((property, was, now) -> explain());
        sceneProperty().addListener((property, was, now) -> model.preview(null));
        Ui.oncePerFrame(this, model::follow, model::refresh);
    }

    /** For a presentation, which has its own help. */
    public RemediesView withoutHelp() {
        getChildren().remove(help);
        return this;
    }

    private void explain() {
        boolean none = list.getChildren().isEmpty();
        heading.setText(model.heading());
        note.setText(
                model.stale().get()
                        ? "Looking for what would make it pass…"
                        : model.found().get().note());
        Ui.show(heading, !none);
        Ui.show(help, !none);
        Ui.show(note, none);
    }

    private Node line(Remedy remedy) {
        Button button = Ui.growing(Ui.styled(new Button(remedy.text()), "remedy"));
        button.setMnemonicParsing(false);
        button.setWrapText(true);
        button.setMinHeight(USE_PREF_SIZE);
        button.setAccessibleHelp("The cards and the chart preview it. Press to make it a scenario.");
        button.setOnAction(event -> {
            // The button is about to go, and the focus would jump to the window's first control.
            requestFocus();
            model.makeScenario(remedy);
        });
        // Not on plain focus, which a window gives to some control unasked.
        Stream.of(button.hoverProperty(), button.focusVisibleProperty())
                .forEach(state -> state.addListener((property, was, on) -> model.preview(on ? remedy : null)));
        HBox line = Ui.styled(new HBox(button), "tight");
        if (!remedy.cuts().isEmpty()) {
            line.getChildren()
                    .addAll(
                            tool("Copy", "Copy the back-off table", () -> model.copyBackOff(remedy)),
                            tool("CSV…", "Export the back-off table as CSV", () -> model.exportBackOff(remedy)));
        }
        return line;
    }

    private static Button tool(String text, String purpose, Runnable action) {
        Button button = Ui.button(text, action, "small", "flat", "accent", "back-off");
        button.setAccessibleText(purpose);
        button.setTooltip(Ui.tip(purpose));
        return button;
    }
}
