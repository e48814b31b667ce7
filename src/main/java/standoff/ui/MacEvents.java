package standoff.ui;

import java.awt.Desktop;
import java.io.File;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Platform;

/** What macOS sends as events: a file to open, where other systems pass an argument, and Quit. JavaFX has no public way to get the first. */
final class MacEvents {
    private static final CompletableFuture<MainWindow> WINDOW = new CompletableFuture<>();

    private MacEvents() {}

    /** Called before JavaFX starts, since the event for a double-click comes first of all. AWT then gets Quit too, and left alone would exit at once. */
    static void listen() {
        if (!System.getProperty("os.name").startsWith("Mac")) {
            return;
        }
        System.setProperty("java.awt.headless", "false");
        if (Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.APP_OPEN_FILE)) {
            Desktop.getDesktop()
                    .setOpenFileHandler(event -> withWindow(window -> event.getFiles().stream()
                            .findFirst()
                            .map(File::toPath)
                            .ifPresent(window.document()::open)));
            Desktop.getDesktop().setQuitHandler((event, response) -> withWindow(window -> quit(window, response)));
        }
    }

    static void quit(MainWindow window, java.awt.desktop.QuitResponse response) {
        if (window.requestClose()) {
            response.performQuit();
        } else {
            response.cancelQuit();
        }
    }

    private static void withWindow(Consumer<MainWindow> action) {
        var unused = WINDOW.thenAcceptAsync(action, Platform::runLater);
    }

    static void deliverTo(MainWindow window) {
        WINDOW.complete(window);
    }
}
