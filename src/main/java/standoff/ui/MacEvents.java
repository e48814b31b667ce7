package standoff.ui;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * macOS sends a file to open as an event, which only JavaFX's internal handler gets. AWT has a public one, but only if
 * it starts first, and then it keeps the system's menu bar for itself (JDK-8359108).
 */
final class MacEvents extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final Consumer<Path> open;

    private MacEvents(Application.EventHandler toolkit, Consumer<Path> open) {
        this.toolkit = toolkit;
        this.open = open;
    }

    /** JavaFX repeats the event of the double-click that started the application. */
    static void listen(Consumer<Path> open) {
        Application glass = Application.GetApplication();
        glass.setEventHandler(new MacEvents(glass.getEventHandler(), open));
    }

    /** The words of the command line come this way too, the main class among them. */
    @Override
    public void handleOpenFilesAction(Application glass, long time, String[] files) {
        Arrays.stream(files)
                .map(Path::of)
                .filter(Files::isRegularFile)
                .findFirst()
                .ifPresent(file -> Platform.runLater(() -> open.accept(file)));
    }

    /** JavaFX asks each window to close, so unsaved changes are asked about. */
    @Override
    public void handleQuitAction(Application glass, long time) {
        toolkit.handleQuitAction(glass, time);
    }
}
