package standoff.ui;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Timer;
import java.util.TimerTask;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import standoff.ui.controls.FxDialogs;
import standoff.ui.controls.Theme;
import standoff.ui.document.Autosave;
import standoff.ui.session.AppFolder;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Settings;

/** The application: sets up the theme, the window and its recovery. */
public final class StandoffApp extends Application {
    private static final long AUTOSAVE_EVERY_MS = 1500;

    /** Opens the window, on the file that the arguments name if they name one, and returns when it is closed. */
    public static void open(String[] arguments) {
        // From the class path, JavaFX logs a warning before the warm-up could stop it.
        if (!Application.class.getModule().isNamed()) {
            ErrorLog.quietenLibraries();
        }
        Theme.tuneToolkit();
        WarmUp.begin(StandoffApp::inBackground);

        try {
            launch(StandoffApp.class, arguments);
        } catch (UnsupportedOperationException e) {
            System.err.println("standoff: the window cannot open (" + e.getMessage()
                    + "). The commands need no display: see standoff --help");
            System.exit(2);
        }
    }

    @Override
    public void start(Stage stage) {
        // A dialog can come and go before the main window shows.
        Platform.setImplicitExit(false);
        Settings settings = new Settings(AppFolder.path());
        Theme.install(settings.dark());
        WarmUp.await();
        Dialogs dialogs = new FxDialogs(stage, settings, getHostServices()::showDocument);
        Thread.setDefaultUncaughtExceptionHandler(new ErrorLog(settings.folder(), stage, dialogs));
        MainWindow window = new MainWindow(stage, settings, dialogs);
        Autosave autosave = new Autosave(
                window.workspace(),
                window.document(),
                settings.folder(),
                StandoffApp::inBackground,
                Platform::runLater);
        // Not an animation, which would wake the window sixty times a second.
        Timer timer = new Timer("standoff-autosave", true);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            timer.cancel();
            autosave.close();
            Platform.exit();
        });
        window.show(fileToOpen(dialogs));
        if (System.getProperty("os.name").startsWith("Mac")) {
            MacEvents.listen(window.document()::open);
        }
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        Platform.runLater(() -> {
                            autosave.tick();
                            window.rememberPlacement();
                        });
                    }
                },
                AUTOSAVE_EVERY_MS,
                AUTOSAVE_EVERY_MS);
        Platform.runLater(() -> autosave.offerRecovery(dialogs));
    }

    private @Nullable Path fileToOpen(Dialogs dialogs) {
        try {
            return getParameters().getRaw().stream().findFirst().map(Path::of).orElse(null);
        } catch (InvalidPathException e) {
            Platform.runLater(() -> dialogs.error(
                    "The file could not be opened",
                    e.getInput() + " is not a name that a file can have here. Use File ▸ Open."));
            return null;
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "standoff-helper");
        thread.setDaemon(true);
        thread.start();
    }
}
