package standoff.ui;

import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import standoff.ui.controls.Ui;
import standoff.ui.session.Workspace;

/** What the workspace has to say, over the bottom of the window so that nothing moves. A message about a change offers Undo. */
final class MessageBar extends HBox {
    MessageBar(Workspace workspace) {
        Label text = Ui.growing(Ui.paragraph("", "message-text"));
        Button undo = Ui.button("Undo", workspace::undo, "small");
        Button close = Ui.button("Close", () -> workspace.say(""), "small", "flat");
        undo.setId("undo");
        Stream.of(undo, close).forEach(button -> button.setFocusTraversable(false));
        getStyleClass().addAll("message-bar", "row");
        getChildren().addAll(text, undo, close);
        setMaxHeight(USE_PREF_SIZE);
        setMinWidth(0);
        StackPane.setAlignment(this, Pos.BOTTOM_CENTER);

        Ui.follow(workspace.message(), message -> {
            text.setText(message.text());
            Ui.show(undo, message.undoable());
            Ui.show(this, !message.text().isEmpty());
        });
    }
}
