package standoff.ui.controls;

import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** A strip of pages with the buttons and the keys that zoom it. */
public class ZoomedPages extends StackPane {
    private final PageStrip strip = new PageStrip();

    /** {@code name} is what a screen reader calls the pages. */
    @SuppressWarnings("this-escape") // No subclass overrides getChildren.
    public ZoomedPages(String name) {
        HBox zoom = Ui.styled(
                new HBox(
                        button("−", "Zoom out (Ctrl+−)", strip::zoomOut),
                        button("Fit", "Fit the page's width (Ctrl+0)", strip::fitWidth),
                        button("+", "Zoom in (Ctrl++)", strip::zoomIn)),
                "zoom-buttons");
        zoom.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(zoom, Pos.TOP_RIGHT);
        setMargin(zoom, new Insets(6, 14, 0, 0));
        getChildren().addAll(strip, zoom);
        strip.setFocusTraversable(true);
        strip.setAccessibleText(name);
    }

    private static Button button(String text, String name, Runnable action) {
        Button button = Ui.button(text, action, "small");
        button.setAccessibleText(name);
        button.setTooltip(Ui.tip(name));
        return button;
    }

    public final PageStrip strip() {
        return strip;
    }

    /** The zoom's keys, for a dialog to pass on wherever its focus is. AltGr, which Windows reports as Ctrl and Alt, types. */
    public final void zoomBy(KeyEvent key) {
        if (key.isShortcutDown() && !key.isAltDown()) {
            switch (key.getCode()) {
                case EQUALS, PLUS, ADD -> strip.zoomIn();
                case MINUS, SUBTRACT -> strip.zoomOut();
                case DIGIT0, NUMPAD0 -> strip.fitWidth();
                default -> {}
            }
        }
    }
}
