package standoff.ui.session;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import standoff.project.Device;

/** Works something out off the UI thread. Only the newest request is answered: older ones are dropped, not queued. */
public final class Latest {
    /** Up to this many rows the work is quicker than a frame, and is done on the spot. */
    private static final int FEW_ROWS = 100;

    /** The same for rows and listed pairs, counted once for each rule set. */
    private static final int FEW_SUMS = 250;

    /** Long enough to leave the processor to the frame that shows the edit. */
    private static final int DELAY_MS = 250;

    private static final ScheduledExecutorService WORKER = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "standoff-background");
        thread.setDaemon(true);
        return thread;
    });

    private final Executor uiThread;
    private @Nullable Future<?> pending;
    private int newest;

    public Latest(Executor uiThread) {
        this.uiThread = uiThread;
    }

    public <T> void request(Device device, Supplier<T> work, Consumer<T> show) {
        request(device.rows().size() <= FEW_ROWS && sums(device) <= FEW_SUMS, work, show);
    }

    private static int sums(Device device) {
        return device.conditions().ruleSets().size()
                * device.rows().stream()
                        .mapToInt(row -> 1 + row.pairEntries().size())
                        .sum();
    }

    /** For work that takes no time. An older request is still dropped. */
    public <T> void requestNow(Supplier<T> work, Consumer<T> show) {
        request(true, work, show);
    }

    /** For work that can wait until a drag pauses, however little it is. */
    public <T> void requestLater(Supplier<T> work, Consumer<T> show) {
        request(false, work, show);
    }

    private <T> void request(boolean atOnce, Supplier<T> work, Consumer<T> show) {
        int request = ++newest;
        if (pending != null) {
            pending.cancel(true);
        }
        if (atOnce) {
            show.accept(work.get());
            return;
        }
        pending = WORKER.schedule(
                () -> {
                    Runnable outcome = attempt(work, show);
                    uiThread.execute(() -> {
                        if (request == newest) {
                            outcome.run();
                        }
                    });
                },
                DELAY_MS,
                TimeUnit.MILLISECONDS);
    }

    /** A failure is thrown on the UI thread, where it is reported. */
    private static <T> Runnable attempt(Supplier<T> work, Consumer<T> show) {
        try {
            T result = work.get();
            return () -> show.accept(result);
        } catch (RuntimeException e) {
            return () -> {
                throw e;
            };
        }
    }
}
