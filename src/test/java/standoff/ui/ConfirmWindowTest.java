package standoff.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.css.PseudoClass;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/** A report's way from the preview to a Pass. */
class ConfirmWindowTest extends WindowFixture {
    private void front() {
        nextFrames();
        targetWindow(Window.getWindows().get(Window.getWindows().size() - 1));
    }

    @Test
    void aReportPassesOnlyAsReadUntilItsLastTopicIsConfirmedFromTheCards() {
        dialogs.clipboard = Reports.TAG;
        push(KeyCode.SHORTCUT, KeyCode.V);
        front();
        clickOn("#confirm-transmitters").push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        clickOn("Replace project's rows, unconfirmed");
        front();
        assertThat(texts(".verdict-card .verdict")).containsOnly("○ Pass as read");
        assertThat(stage.getScene().getRoot().lookupAll("*"))
                .noneMatch(node ->
                        node.isVisible() && node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("pass")));

        clickOn("#confirm");
        front();
        assertThat(lookup("Confirm").queryButton().isDisabled()).isTrue();
        clickOn("#confirm-distance").type(KeyCode.ENTER);
        front();
        assertThat(texts(".verdict-card .verdict")).containsOnly("✓ Pass");
        assertThat(lookup(".waiting").query().isVisible()).isFalse();
        assertThat(stage.getScene().getRoot().lookupAll("*"))
                .noneMatch(node -> node.isVisible()
                        && node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("unconfirmed")));
    }
}
