package standoff.ui;

import javafx.scene.Node;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import standoff.ui.controls.Ui;
import standoff.ui.scenario.Tryout;

/** Switches the window between the editor and the full-screen view. */
final class Presentation {
    private final Stage stage;
    private final Features features;
    private final StackPane root;
    private final Node editor;
    private final Runnable onLeave;
    private final Tryout tryout;
    private @Nullable PresentView view;

    Presentation(Stage stage, Features features, StackPane root, Node editor, Runnable onLeave) {
        this.stage = stage;
        this.features = features;
        this.root = root;
        this.tryout = new Tryout(features.workspace, features.dialogs);
        this.editor = editor;
        this.onLeave = onLeave;
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    }

    void toggle() {
        features.workspace.commitDrafts();
        boolean entering = editor.isVisible();
        if (!entering && !tryout.end()) {
            return;
        }
        if (view == null) {
            view = new PresentView(features, tryout, this::toggle);
        }
        features.workspace.say("");
        features.chart.present(entering);
        // Unmanaged, the editor keeps its size and its dividers while the screen is full.
        Ui.show(editor, !entering);
        stage.setFullScreen(entering);
        if (entering) {
            root.getChildren().add(root.getChildren().indexOf(editor) + 1, view.frame());
            view.requestFocus();
        } else {
            root.getChildren().remove(view.frame());
            onLeave.run();
        }
    }
}
