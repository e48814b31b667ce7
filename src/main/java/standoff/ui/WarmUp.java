package standoff.ui;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import standoff.assessment.Assessment;
import standoff.assessment.OverCap;
import standoff.assessment.Summary;
import standoff.ui.document.Example;

/**
 * Reads and judges an example on another core while JavaFX starts, so that the code for the user's project is loaded by
 * then. Two threads that initialise the same classes can deadlock: this touches nothing of JavaFX, and the window waits
 * for it before it touches a project.
 */
final class WarmUp {
    private static volatile CompletableFuture<?> done = CompletableFuture.completedFuture(true);

    private WarmUp() {}

    static void begin(Executor background) {
        done = CompletableFuture.supplyAsync(WarmUp::judgeExample, background);
    }

    private static List<?> judgeExample() {
        ErrorLog.quietenLibraries();
        Assessment assessment = Assessment.of(Example.GATEWAY.project().baseline());
        return List.of(Summary.of(assessment), OverCap.of(assessment));
    }

    static void await() {
        done.join();
    }
}
