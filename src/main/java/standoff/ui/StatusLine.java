package standoff.ui;

import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import standoff.ui.controls.Ui;
import standoff.ui.session.Workspace;
import standoff.units.Texts;

/** The bottom line: what the project holds or a message, and the file's name and state. */
final class StatusLine extends StatusBar {
    private final Features features;
    private final PauseTransition messageTime = new PauseTransition(Duration.seconds(10));
    private String message = "";

    StatusLine(Features features) {
        this.features = features;
        Label file = Ui.rigid(Ui.label("", "muted"));
        file.textProperty()
                .bind(features.document
                        .name()
                        .concat(Bindings.when(features.document.unsaved())
                                .then(" · edited")
                                .otherwise("")));
        file.setMaxHeight(Double.MAX_VALUE);
        getRightItems().add(file);
        setMinWidth(0);
        messageTime.setOnFinished(event -> say(""));
        features.workspace.onMessage(this::say);
        features.table.follow(this::refresh);
    }

    private void say(String text) {
        message = text;
        refresh();
        if (!text.isEmpty()) {
            messageTime.playFromStart();
        }
    }

    private void refresh() {
        Workspace workspace = features.workspace;
        String counts = Texts.count(workspace.assessment().index().radios().size(), "radio") + " · "
                + Texts.count(workspace.device().rows().size(), "mode");
        if (workspace.inScenario()) {
            int differences =
                    workspace.project().scenarios().get(workspace.scenario()).differences();
            counts += " · " + Texts.count(differences, "value") + (differences == 1 ? " differs" : " differ")
                    + " from the baseline";
        }
        String hint = features.table.leadHint();
        Ui.flag(this, "message", !message.isEmpty());
        setText(message.isEmpty() ? counts + (hint.isEmpty() ? "" : " · " + hint) : message);
    }
}
