package standoff.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import standoff.project.Column;
import standoff.project.Detail;

/** The dialogs that open over the window. */
class DialogsWindowTest extends WindowFixture {
    private void open(KeyCode... keys) {
        push(keys);
        nextFrames();
        targetWindow(Window.getWindows().get(Window.getWindows().size() - 1));
    }

    @Test
    void anUnclearPasteIsAnsweredInThePreview() {
        dialogs.clipboard = "Radio\tFreq (MHz)\tPower\tGain (dBi)\nTag\t915\t5\t0\n";
        open(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(lookup("Add to project").queryButton().isDisabled()).isTrue();
        clickOn(lookup(".question-box .button")
                .match((Button button) -> button.getText().equals("mW"))
                .<Node>query());
        nextFrames();
        clickOn("Add to project");
        nextFrames();
        assertThat(cell(7, Column.POWER)).isEqualTo("5 mW");
    }

    @Test
    void anAuditMarksItsCellsAndCopiesItsList() {
        dialogs.clipboard = "Freq (MHz)\tPower (dBm)\tPower (mW)\tGain (dBi)\n915\t3\t4.77\t0\n";
        open(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.V);
        assertThat(lookup(".word.wrong").<Label>queryAll()).map(Label::getText).containsExactly("4.77");
        clickOn("Copy list").clickOn("Close");
        assertThat(dialogs.clipboard).contains("4.77 should be 1.995 mW");
    }

    @Test
    void detailsAreKeptHoweverTheirDialogCloses() {
        open(KeyCode.SHORTCUT, KeyCode.E);
        clickOn("#fcc-id").write("XYZ").type(KeyCode.ESCAPE);
        assertThat(window.workspace().project().details().get(Detail.FCC_ID)).isEqualTo("XYZ");
    }

    @Test
    void theDetailsCanBeLeftAndTurnedByKeyboard() {
        open(KeyCode.SHORTCUT, KeyCode.E);
        clickOn("#description").write("Indoor").type(KeyCode.TAB);
        assertThat(targetWindow().getScene().getFocusOwner().getId()).isEqualTo("antennas");
        clickOn("#fcc-id").push(KeyCode.CONTROL, KeyCode.TAB);
        assertThat(lookup(".details")
                        .<TabPane>query()
                        .getSelectionModel()
                        .getSelectedItem()
                        .getText())
                .isEqualTo("Report");
        type(KeyCode.ESCAPE);
        assertThat(window.workspace().project().details().get(Detail.DESCRIPTION))
                .isEqualTo("Indoor");
    }

    @Test
    void theGuideScrollsByKeyboardAsSoonAsItOpens() {
        open(KeyCode.F1);
        ScrollPane page =
                from(targetWindow().getScene().getRoot()).lookup(".reading").query();
        type(KeyCode.END);
        double scrolled = page.getVvalue();
        type(KeyCode.ESCAPE);
        assertThat(scrolled).isEqualTo(1);
    }

    @Test
    void aMenuOpensEvenIfAltComesUpBeforeItsLetter() {
        Menu help = lookup(".menu-bar").<MenuBar>query().getMenus().get(4);
        press(KeyCode.ALT).press(KeyCode.H).release(KeyCode.ALT).release(KeyCode.H);
        nextFrames();
        boolean showing = help.isShowing();
        type(KeyCode.ESCAPE);
        assertThat(showing).isTrue();
    }

    @Test
    void anUnexpectedErrorIsLoggedAndShownAndTheProjectStays() {
        new ErrorLog(folder, stage, dialogs)
                .uncaughtException(Thread.currentThread(), new IllegalStateException("planted"));
        nextFrames();
        clickOn("Copy details").clickOn("Close");
        assertThat(dialogs.clipboard).contains("IllegalStateException: planted");
        assertThat(folder.resolve("errors.log")).content().contains("planted");
        assertThat(cell(0, Column.POWER)).isEqualTo("30");
    }
}
