package standoff.ui.document;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import standoff.files.FileProblem;
import standoff.project.Project;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Workspace;

/** Keeps unsaved work, half-typed text included, in a recovery file, and offers what a crash has left. */
public final class Autosave {
    static final String RECOVER = "Recover";
    static final String DISCARD = "Discard";

    private final Workspace workspace;
    private final DocumentViewModel document;
    private final Path root;
    private final Recovery recovery;
    private final Executor writer;
    private final Executor uiThread;
    private final AtomicBoolean writing = new AtomicBoolean();
    private volatile @Nullable Project written;
    private volatile int writtenScenario = Project.BASELINE;
    private boolean warned;
    private boolean closed;

    /** Files are written through {@code writer}, so that the UI thread never waits for a disk. */
    public Autosave(
            Workspace workspace, DocumentViewModel document, Path appFolder, Executor writer, Executor uiThread) {
        this.workspace = workspace;
        this.document = document;
        this.root = appFolder.resolve("recovery");
        this.recovery = Recovery.in(root);
        this.writer = writer;
        this.uiThread = uiThread;
    }

    /** Brings the recovery file up to date. The window calls it every second or two. */
    public void tick() {
        Project typed = workspace.withDrafts();
        Project wanted = document.isSaved(typed) ? null : typed;
        boolean moved = wanted != null && workspace.scenario() != writtenScenario;
        if ((moved || !Objects.equals(wanted, written)) && writing.compareAndSet(false, true)) {
            Recovery.Origin origin = document.origin();
            writer.execute(() -> store(wanted, origin));
        }
    }

    private synchronized boolean store(@Nullable Project project, Recovery.Origin origin) {
        try {
            if (project == null || closed) {
                recovery.discard();
            } else {
                recovery.write(project, origin);
            }
            written = project;
            writtenScenario = origin.scenario();
            return true;
        } catch (IOException | FileProblem e) {
            if (!warned) {
                warned = true;
                uiThread.execute(() ->
                        workspace.say("Unsaved changes cannot be kept for recovery in " + root + ". Save often."));
            }
            return false;
        } finally {
            writing.set(false);
        }
    }

    /** Offers what crashes have left, and says whether some was recovered. Cancel keeps it for the next start. */
    public boolean offerRecovery(Dialogs dialogs) {
        boolean recovered = false;
        for (Recovery.Orphan orphan : Recovery.orphans(root)) {
            String when = DateTimeFormatter.ofPattern("yyyy-MM-dd 'at' HH:mm", Locale.ROOT)
                    .withZone(ZoneId.systemDefault())
                    .format(orphan.written());
            String answer = recovered
                    ? ""
                    : dialogs.ask(
                                    "Recover unsaved changes to "
                                            + orphan.origin().name() + "?",
                                    "Standoff stopped before they were saved. They date from " + when
                                            + ". Cancel keeps them for the next start.",
                                    RECOVER,
                                    DISCARD)
                            .orElse("");
            if (answer.equals(RECOVER)) {
                document.restore(orphan.project(), orphan.origin());
                recovered = true;
            }
            // The old file goes only once the work is safe in this copy's own.
            if (answer.equals(DISCARD) || (answer.equals(RECOVER) && store(orphan.project(), orphan.origin()))) {
                orphan.holder().discard();
            }
            orphan.holder().release();
        }
        return recovered;
    }

    /** On a clean exit, when the user has saved the work or let it go. */
    public synchronized void close() {
        closed = true;
        document.close();
        recovery.discard();
    }

    /** Leaves the recovery file behind, as a crash would. */
    void abandon() {
        recovery.release();
    }
}
