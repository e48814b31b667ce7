package standoff.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import standoff.MadeUpHost;
import standoff.project.Project;
import standoff.ui.FakeDialogs;
import standoff.ui.MainWindow;
import standoff.ui.controls.Theme;
import standoff.ui.session.Settings;

/**
 * From the Enter that commits an edit, or a slider's move, to the end of the frame that shows it, in a real window. A
 * bare table and canvas of the same size take turns with it.
 */
public final class WindowBenchmark {
    private static final int ROUNDS = 4;
    private static final int EDITS = 25;
    private static final String BARE = "A bare table and canvas";

    private final Random random = new Random(1);
    private final Stage stage = new Stage();
    private final MainWindow window;
    private final BareWindow bare;
    private final Map<String, List<Double>> times = new LinkedHashMap<>();
    private Runnable afterLayout = () -> {};

    private WindowBenchmark(Path folder) {
        Settings settings = new Settings(folder);
        settings.put(Map.of("width", "1280", "height", "720"));
        Theme.install(settings.dark());
        window = new MainWindow(stage, settings, new FakeDialogs());
        window.show(null);
        bare = new BareWindow();
        Stream.of(stage, bare.stage)
                .forEach(each -> each.getScene().addPostLayoutPulseListener(() -> afterLayout.run()));
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("standoff-benchmark");
        CompletableFuture<WindowBenchmark> started = new CompletableFuture<>();
        Theme.tuneToolkit();
        Platform.startup(() -> started.complete(new WindowBenchmark(folder)));
        started.join().run(Boolean.getBoolean("host"));
        System.exit(0);
    }

    /** The cases take turns, so that warming up and the machine's moods fall on all alike. Round 0 is not counted. */
    private void run(boolean host) throws InterruptedException {
        for (int round = 0; round <= ROUNDS; round++) {
            frame(bare.stage::toFront);
            for (int i = 0; i < (host ? 2 : 4) * EDITS; i++) {
                pause(round > 0);
                record(BARE, frame(bare::change));
            }
            frame(stage::toFront);
            for (int copies : host ? List.of(1, 10) : List.<Integer>of()) {
                Project project = Project.of(MadeUpHost.times(copies));
                frame(() -> window.workspace().load(project));
                measure(50 * copies + " rows, " + 60 * copies + " pairs", round > 0);
            }
            for (int rows : host ? List.<Integer>of() : List.of(40, 10_000)) {
                Project project = Project.of(Measure.device(rows));
                frame(() -> window.workspace().load(project));
                measure(String.format(Locale.ROOT, "%,6d rows", rows), round > 0);
                frame(this::sortAndFilter);
                measure(String.format(Locale.ROOT, "%,6d rows, sorted and filtered", rows), round > 0);
            }
            if (round == 0) {
                times.clear();
            }
        }
        double floor = Measure.percentile(times.get(BARE), 0.95);
        times.forEach((what, ms) -> System.out.printf(
                Locale.ROOT,
                "%-42s median %5.1f ms, 95th percentile %5.1f ms (%.2f times the bare one), n = %d%n",
                what,
                Measure.percentile(ms, 0.5),
                Measure.percentile(ms, 0.95),
                Measure.percentile(ms, 0.95) / floor,
                ms.size()));
    }

    /** By the first margin, and to the modes with a 1 in their names. */
    private void sortAndFilter() {
        for (int i = 0; i < 7; i++) {
            press(KeyCode.RIGHT);
        }
        ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> "Sort by This Column".equals(item.getText()))
                        .findFirst()
                        .orElseThrow()
                        .fire();
        for (int i = 0; i < 7; i++) {
            press(KeyCode.LEFT);
        }
        ((TextField) stage.getScene().lookup("#find")).setText("1");
    }

    private void measure(String what, boolean counted) throws InterruptedException {
        Thread.sleep(1000);
        for (int i = 0; i < (counted ? 1 : 4) * EDITS; i++) {
            boolean top = i % 5 == 0;
            frame(() -> {
                if (top) {
                    send(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.UP, false, true, false, false));
                }
                Double.toString(16 + random.nextInt(60) / 10.0)
                        .chars()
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
            pause(counted);
            record("Edit,   " + what, frame(() -> press(KeyCode.ENTER)));
        }
        Slider slider = (Slider) stage.getScene().lookup("#distance-slider");
        frame(window.workspace()::beginDrag);
        for (int i = 0; i < (counted ? 1 : 4) * EDITS; i++) {
            double position = 1.35 + i % EDITS * 0.015;
            Thread.sleep(random.nextInt(17));
            record("Slider, " + what, frame(() -> slider.setValue(position)));
        }
        frame(window.workspace()::endDrag);
    }

    /** Long enough, at times, for the findings and the answers to be worked out meanwhile. */
    private void pause(boolean counted) throws InterruptedException {
        Thread.sleep(counted ? 20 + random.nextInt(300) : 0);
    }

    private void record(String what, double ms) {
        times.computeIfAbsent(what, key -> new ArrayList<>()).add(ms);
    }

    private void press(KeyCode key) {
        send(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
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
}
