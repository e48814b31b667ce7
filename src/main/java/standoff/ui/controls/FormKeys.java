package standoff.ui.controls;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** Keys that a form needs, and JavaFX's text controls keep for themselves. */
public final class FormKeys {
    private FormKeys() {}

    /** Ctrl+Tab turns the pages wherever the focus is in them. */
    public static void turnPages(TabPane tabs) {
        tabs.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && event.isControlDown()) {
                int next = tabs.getSelectionModel().getSelectedIndex() + (event.isShiftDown() ? -1 : 1);
                tabs.getSelectionModel()
                        .select(Math.floorMod(next, tabs.getTabs().size()));
                tabs.requestFocus();
                event.consume();
            }
        });
    }

    /** Enter presses the dialog's default button. A check box would take it for Space. */
    public static void submitOnEnter(CheckBox box) {
        KeyCombination enter = new KeyCodeCombination(KeyCode.ENTER);
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (enter.match(event)) {
                event.consume();
                Optional.ofNullable(box.getScene().getAccelerators().get(enter)).ifPresent(Runnable::run);
            }
        });
    }

    /** Tab leaves the text for {@code next}, instead of typing a tab. */
    public static void leaveOnTab(TextArea text, Supplier<Node> next) {
        text.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown()) {
                next.get().requestFocus();
                event.consume();
            }
        });
    }
}
