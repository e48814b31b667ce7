package standoff.ui;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import standoff.files.Version;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;
import standoff.ui.session.Dialogs;

/** Logs an unexpected error and shows it, with a way to copy its details. The project stays open. */
final class ErrorLog implements Thread.UncaughtExceptionHandler {
    private static final long LARGEST_LOG = 1_000_000;

    /** Held, since a logger that nobody holds forgets its level. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    private final Path file;
    private final Stage owner;
    private final Dialogs dialogs;
    private final Set<String> shown = ConcurrentHashMap.newKeySet();
    private boolean showing;

    ErrorLog(Path folder, Stage owner, Dialogs dialogs) {
        this.file = folder.resolve("errors.log");
        this.owner = owner;
        this.dialogs = dialogs;
    }

    /** JavaFX warns when it runs from the class path, which is of no use to anyone who reads it. */
    static void quietenLibraries() {
        JAVAFX.setLevel(Level.SEVERE);
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        String details = "Standoff " + Version.number() + ", Java " + Runtime.version() + ", "
                + System.getProperty("os.name") + ", " + Instant.now() + "\n" + trace;
        boolean logged = log(details);
        // An error that comes with every frame is shown once, or the window could not be used to save.
        if (shown.add(trace.toString())) {
            Platform.runLater(() -> show(details, logged));
        }
    }

    private synchronized boolean log(String details) {
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            boolean full = Files.exists(file) && Files.size(file) > LARGEST_LOG;
            Files.writeString(
                    file,
                    details + "\n",
                    StandardOpenOption.CREATE,
                    full ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private void show(String details, boolean logged) {
        if (showing || owner.getScene() == null) {
            return;
        }
        showing = true;
        TextArea text = Ui.growing(new TextArea(details));
        text.setEditable(false);
        text.setAccessibleText("Details of the error");
        VBox content = Ui.styled(
                new VBox(
                        Ui.paragraph("Something went wrong in Standoff", "heading"),
                        Ui.paragraph(
                                "Your project is still open: save it, and start Standoff again before you rely on its figures."
                                        + (logged ? " The details are in " + file + "." : "")),
                        text,
                        Ui.button("Copy details", () -> dialogs.copy(details))),
                "message");
        Dialog<ButtonType> dialog = Theme.dialog(owner, "Standoff", content, Theme.cancel("Close"));
        dialog.setOnHidden(event -> showing = false);
        dialog.show();
    }
}
