package standoff.ui.controls;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogEvent;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Light and dark: AtlantaFX's Primer, with Standoff's own styles over it. */
public final class Theme {
    /** About what a window's frame adds to its height. */
    public static final double TITLE_BAR = 30;

    private Theme() {}

    /** Sets how JavaFX draws. It must come before JavaFX starts. */
    public static void tuneToolkit() {
        // Without a graphics card, filling a background is several times quicker than stretching a cached picture of
        // it.
        System.setProperty("prism.disableRegionCaching", "true");
        // Where Linux has none, JavaFX would load Mesa's software OpenGL only to turn it down.
        if (System.getProperty("os.name").equals("Linux")
                && System.getProperty("prism.order") == null
                && Stream.of("/dev/dri", "/dev/nvidiactl", "/dev/dxg")
                        .noneMatch(device -> Files.exists(Path.of(device)))) {
            System.setProperty("prism.order", "sw");
        }
    }

    /** Loads the typeface and follows the setting, for every window of the application. */
    public static void install(BooleanProperty dark) {
        Typeface.install();
        Ui.follow(
                dark,
                on -> Application.setUserAgentStylesheet(
                        (on ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS()));
    }

    public static String stylesheet() {
        return requireNonNull(Theme.class.getResource("standoff.css")).toExternalForm();
    }

    /** Where windows cannot be translucent, a popup's shadow and round corners would be drawn on white. */
    public static void fitPopups(Node root) {
        Ui.flag(root, "plain-popups", !Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW));
    }

    /** A dialog in Standoff's style, over its owner. */
    public static <T extends Dialog<?>> T dress(T dialog, Window owner, String title) {
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.getDialogPane().getStylesheets().add(stylesheet());
        fitPopups(dialog.getDialogPane());
        dialog.setResizable(true);
        // Some window managers show a new window at 200 × 200 unless it has a least size.
        dialog.addEventHandler(DialogEvent.DIALOG_SHOWING, event -> {
            DialogPane pane = dialog.getDialogPane();
            Stage stage = (Stage) pane.getScene().getWindow();
            pane.applyCss();
            stage.setMinWidth(pane.prefWidth(-1));
            double excess = pane.prefHeight(stage.getMinWidth())
                    - (Screen.getPrimary().getVisualBounds().getHeight() - 2 * TITLE_BAR);
            if (excess > 0 && pane.getContent() instanceof Region content) {
                content.setPrefHeight(content.prefHeight(stage.getMinWidth()) - excess);
            }
            stage.setMinHeight(pane.prefHeight(stage.getMinWidth()) + TITLE_BAR);
        });
        return dialog;
    }

    /** A dialog with this content and these buttons. */
    public static Dialog<ButtonType> dialog(Window owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = dress(new Dialog<>(), owner, title);
        dialog.getDialogPane().setContent(Ui.styled(content, "content"));
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        return dialog;
    }

    /** Sizes a dialog's content for reading pages. The screen decides, since the main window may not be showing yet. */
    public static void fillScreen(Region content) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        content.setPrefSize(Math.min(1600, screen.getWidth() - 60), Math.min(950, screen.getHeight() - 140));
    }

    /** Spelt out, since JavaFX's own buttons would follow the system's language. */
    public static ButtonType cancel(String text) {
        return new ButtonType(text, ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    public static ButtonType confirm(String text) {
        return new ButtonType(text, ButtonBar.ButtonData.OK_DONE);
    }
}
