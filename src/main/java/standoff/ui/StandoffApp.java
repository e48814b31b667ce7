package standoff.ui;

import java.nio.file.Path;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import standoff.ui.controls.FxDialogs;
import standoff.ui.controls.Theme;
import standoff.ui.document.Autosave;
import standoff.ui.session.AppFolder;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Settings;

/** The application: sets up the theme, the window and its recovery. */
public final class StandoffApp extends Application {
    private static final Duration AUTOSAVE_EVERY = Duration.seconds(1.5);

    /** Opens the window, on the file that the arguments name if they name one, and returns when it is closed. */
    public static void open(String[] arguments) {
        ErrorLog.quietenLibraries();
        OpenedFiles.listen();
        inBackground(WarmUp::run);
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
        Dialogs dialogs = new FxDialogs(stage, settings, getHostServices()::showDocument);
        Thread.setDefaultUncaughtExceptionHandler(new ErrorLog(settings.folder(), stage, dialogs));
        MainWindow window = new MainWindow(stage, settings, dialogs);
        Autosave autosave = new Autosave(
                window.workspace(),
                window.document(),
                settings.folder(),
                StandoffApp::inBackground,
                Platform::runLater);
        Timeline timer = new Timeline(new KeyFrame(AUTOSAVE_EVERY, event -> autosave.tick()));
        timer.setCycleCount(Animation.INDEFINITE);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            timer.stop();
            autosave.close();
            Platform.exit();
        });
        window.show(getParameters().getRaw().stream().findFirst().map(Path::of).orElse(null));
        OpenedFiles.deliverTo(file -> Platform.runLater(() -> window.document().open(file)));
        timer.play();
        Platform.runLater(() -> autosave.offerRecovery(dialogs));
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "standoff-helper");
        thread.setDaemon(true);
        thread.start();
    }
}
