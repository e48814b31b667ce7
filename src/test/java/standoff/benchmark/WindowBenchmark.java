package standoff.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import standoff.project.Project;
import standoff.ui.FakeDialogs;
import standoff.ui.MainWindow;
import standoff.ui.controls.Theme;
import standoff.ui.session.Selection;
import standoff.ui.session.Settings;

/** From the Enter that commits an edit, or a slider's move, to the end of the frame that shows it, in a real window. */
public final class WindowBenchmark {
    private static final List<Integer> SIZES = List.of(10, 1_000, 10_000);
    private static final int ROUNDS = 4;
    private static final int EDITS = 25;

    private final Random random = new Random(1);
    private final Stage stage = new Stage();
    private final MainWindow window;
    private Runnable afterLayout = () -> {};

    private WindowBenchmark(Path folder) {
        Settings settings = new Settings(folder);
        Theme.install(settings.dark());
        window = new MainWindow(stage, settings, new FakeDialogs());
        window.show(null);
        stage.getScene().addPostLayoutPulseListener(() -> afterLayout.run());
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("standoff-benchmark");
        CompletableFuture<WindowBenchmark> started = new CompletableFuture<>();
        Platform.startup(() -> started.complete(new WindowBenchmark(folder)));
        started.join().run();
        System.exit(0);
    }

    /** The sizes take turns, so that warming up and the machine's moods fall on all alike. Round 0 is not counted. */
    private void run() throws InterruptedException {
        Map<Integer, List<Double>> edits = new TreeMap<>();
        Map<Integer, List<Double>> drags = new TreeMap<>();
        for (int round = 0; round <= ROUNDS; round++) {
            for (int rows : SIZES) {
                Project project = Project.of(Measure.device(rows));
                frame(() -> window.workspace().load(project));
                Thread.sleep(1000);
                List<Double> editTimes =
                        round == 0 ? new ArrayList<>() : edits.computeIfAbsent(rows, key -> new ArrayList<>());
                List<Double> dragTimes =
                        round == 0 ? new ArrayList<>() : drags.computeIfAbsent(rows, key -> new ArrayList<>());
                for (int i = 0; i < (round == 0 ? 6 : 1) * EDITS; i++) {
                    editTimes.add(edit(i, round > 0));
                }
                for (int i = 0; i < EDITS; i++) {
                    double position = 1.4 + i * 0.02;
                    dragTimes.add(
                            frame(() -> ((Slider) stage.getScene().lookup("#distance-slider")).setValue(position)));
                }
            }
        }
        report("Edit", edits);
        report("Distance slider", drags);
    }

    /** Pauses are long enough, at times, for the findings and the answers to be worked out meanwhile. */
    private double edit(int number, boolean pause) throws InterruptedException {
        frame(() -> {
            window.workspace().selection().set(Selection.of(number % 5));
            String text = Double.toString(16 + random.nextInt(60) / 10.0);
            text.chars()
                    .forEach(c -> send(new KeyEvent(
                            KeyEvent.KEY_TYPED,
                            Character.toString(c),
                            "",
                            KeyCode.UNDEFINED,
                            false,
                            false,
                            false,
                            false)));
        });
        Thread.sleep(pause ? 20 + random.nextInt(400) : 0);
        return frame(() -> send(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)));
    }

    private void send(KeyEvent event) {
        stage.getScene().getFocusOwner().fireEvent(event);
    }

    /** In ms. A snapshot queues behind the frame on the render thread, so it returns once that frame is drawn. */
    private double frame(Runnable change) {
        CompletableFuture<Long> drawn = new CompletableFuture<>();
        long start = System.nanoTime();
        Platform.runLater(() -> {
            change.run();
            afterLayout = () -> {
                afterLayout = () -> {};
                Platform.runLater(() -> {
                    new Rectangle(1, 1).snapshot(null, null);
                    drawn.complete(System.nanoTime());
                });
            };
            Platform.requestNextPulse();
        });
        return (drawn.orTimeout(60, TimeUnit.SECONDS).join() - start) / 1e6;
    }

    private static void report(String what, Map<Integer, List<Double>> times) {
        double few = Measure.percentile(times.get(SIZES.get(0)), 0.95);
        times.forEach((rows, ms) -> System.out.printf(
                Locale.ROOT,
                "%s, %,6d rows: median %5.1f ms, 95th percentile %5.1f ms (%.2f times that for 10), n = %d%n",
                what,
                rows,
                Measure.percentile(ms, 0.5),
                Measure.percentile(ms, 0.95),
                Measure.percentile(ms, 0.95) / few,
                ms.size()));
    }
}
