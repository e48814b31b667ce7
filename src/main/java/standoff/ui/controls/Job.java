package standoff.ui.controls;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.concurrent.Task;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.files.FileProblem;

/** Work on a thread of its own, behind a progress dialog if it does not finish at once. */
final class Job<T> extends Task<T> {
    /** Keys typed during so short a wait are kept, and reach the table when it ends. */
    private static final int QUIET_MS = 400;

    private final Function<DoubleConsumer, T> work;

    Job(Function<DoubleConsumer, T> work) {
        this.work = work;
    }

    @Override
    protected T call() {
        return work.apply(done -> {
            if (isCancelled()) {
                throw new CancellationException();
            }
            updateProgress(done, 1);
        });
    }

    Optional<T> await(Window owner, String title) {
        Thread thread = new Thread(this, "standoff-job");
        thread.setDaemon(true);
        thread.start();
        try {
            thread.join(QUIET_MS);
            if (!isDone()) {
                showProgress(owner, title);
            }
            return cancel(true) ? Optional.empty() : Optional.of(get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError) {
                throw new FileProblem(title + " needs more memory than there is. Split the table.");
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }

    private void showProgress(Window owner, String title) {
        ProgressBar bar = Ui.growing(new ProgressBar());
        bar.progressProperty().bind(progressProperty());
        Dialog<ButtonType> dialog = Theme.dialog(
                owner,
                "Standoff",
                Ui.styled(new VBox(Ui.paragraph(title + "…"), bar), "message"),
                Theme.cancel("Cancel"));
        setOnSucceeded(event -> dialog.close());
        setOnFailed(event -> dialog.close());
        dialog.showAndWait();
    }
}
