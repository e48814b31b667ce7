package standoff.ui;

import java.awt.Desktop;
import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Files that macOS hands over as events, where other systems pass an argument. JavaFX has no public way to get them. */
final class OpenedFiles {
    private static final CompletableFuture<Consumer<Path>> OPENER = new CompletableFuture<>();

    private OpenedFiles() {}

    /** Called before JavaFX starts, since the event for a double-click comes first of all. */
    static void listen() {
        if (!System.getProperty("os.name").startsWith("Mac")) {
            return;
        }
        System.setProperty("java.awt.headless", "false");
        if (Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.APP_OPEN_FILE)) {
            Desktop.getDesktop().setOpenFileHandler(event -> {
                var unused = OPENER.thenAccept(opener ->
                        event.getFiles().stream().findFirst().map(File::toPath).ifPresent(opener));
            });
        }
    }

    static void deliverTo(Consumer<Path> opener) {
        OPENER.complete(opener);
    }
}
