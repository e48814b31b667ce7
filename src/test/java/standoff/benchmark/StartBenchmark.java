package standoff.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import standoff.files.ProjectFiles;
import standoff.project.Project;

/** From starting the process until the screen shows a verdict card, against an empty JavaFX window on the same runtime. */
public final class StartBenchmark {
    private static final int RUNS = 11;
    private static final int CARD_GREEN = 0xDAFBE1;
    /** The fill of the distance marker's label, which nothing else in the lower half of the window has. */
    private static final int MARKER_BLUE = 0x0969DA;

    private StartBenchmark() {}

    /** A window of Standoff's size with nothing in it. */
    public static final class EmptyWindow extends Application {
        @Override
        public void start(Stage stage) {
            stage.setScene(new Scene(new Group(), 1440, 870, Color.web("#dafbe1")));
            stage.show();
            // Some window managers show a new window at a default size until it is sized again.
            Platform.runLater(stage::sizeToScene);
        }
    }

    public static void main(String[] arguments) throws AWTException, IOException, InterruptedException {
        Robot robot = new Robot();
        Path folder = Files.createTempDirectory("standoff-benchmark");
        ProjectFiles.save(Project.of(Measure.device(20)), folder.resolve("a.standoff"));
        for (Path home : Measure.applications()) {
            Path app = home.resolve("lib/app");
            // Standoff does not look for a graphics card that is not there, so neither do the windows beside it.
            List<String> java = List.of(
                    home.resolve("lib/runtime/bin/java").toString(),
                    "-Dprism.order=sw",
                    "@" + app.resolve("java-options"));
            String benchmarks = Path.of("target/test-classes").toAbsolutePath().toString();
            String classPath = app.resolve("standoff.jar") + File.pathSeparator + benchmarks;
            Map<String, List<String>> commands = new LinkedHashMap<>();
            commands.put("Standoff", List.of(home.resolve("bin/standoff").toString(), "a.standoff"));
            commands.put(
                    "an empty window",
                    List.of(java.get(0), java.get(1), "-cp", benchmarks, EmptyWindow.class.getName()));
            commands.put(
                    "an empty window with Standoff's JVM options",
                    Stream.concat(java.stream(), Stream.of("-cp", benchmarks, EmptyWindow.class.getName()))
                            .toList());
            commands.put(
                    "an empty window with Standoff's JVM options and class-data archive",
                    Stream.concat(
                                    java.stream(),
                                    Stream.of(
                                            "-XX:SharedArchiveFile=" + app.resolve("standoff.jsa"),
                                            "-cp",
                                            classPath,
                                            EmptyWindow.class.getName()))
                            .toList());
            compare(robot, folder, home, commands);
        }
    }

    private static void compare(Robot robot, Path folder, Path home, Map<String, List<String>> commands)
            throws IOException, InterruptedException {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        List<Double> charts = new ArrayList<>();
        String memory = "";
        for (int run = 0; run < RUNS; run++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                ProcessBuilder builder = new ProcessBuilder(command.getValue())
                        .directory(folder.toFile())
                        .inheritIO();
                builder.environment().put("XDG_DATA_HOME", folder.toString());
                long start = System.nanoTime();
                Process process = builder.start();
                times.computeIfAbsent(command.getKey(), key -> new ArrayList<>())
                        .add(secondsUntil(robot, start, CARD_GREEN, false));
                if (command.getKey().equals("Standoff")) {
                    charts.add(secondsUntil(robot, start, MARKER_BLUE, true));
                    Thread.sleep(run == 0 ? 10_000 : 0);
                    memory = run == 0
                            ? Files.readString(Path.of("/proc/" + process.pid() + "/status"))
                                    .replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")
                            : memory;
                }
                process.destroyForcibly().waitFor();
                Thread.sleep(500);
            }
        }
        double own = Measure.percentile(times.remove("Standoff"), 0.5);
        System.out.printf(
                Locale.ROOT,
                "%s: usable after %.2f s, chart after %.2f s, %d MB resident after 10 s idle%n",
                home,
                own,
                Measure.percentile(charts, 0.5),
                Long.parseLong(memory) / 1024);
        times.forEach((name, seconds) -> System.out.printf(
                Locale.ROOT,
                "  %.2f times the %.2f s of %s%n",
                own / Measure.percentile(seconds, 0.5),
                Measure.percentile(seconds, 0.5),
                name));
    }

    /** Watches a few pixels: a line through the first card, or a patch around the chart's distance marker. */
    private static double secondsUntil(Robot robot, long start, int rgb, boolean chart) throws InterruptedException {
        java.awt.Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
        int x = Math.max(0, (screen.width - 1440) / 2) + 395;
        Rectangle column = chart
                ? new Rectangle(x - 150, screen.height / 2, 300, screen.height / 6)
                : new Rectangle(x, 0, 1, screen.height / 2);
        while (Arrays.stream(robot.createScreenCapture(column)
                        .getRGB(0, 0, column.width, column.height, null, 0, column.width))
                .noneMatch(pixel -> (pixel & 0xFFFFFF) == rgb)) {
            assertThat(System.nanoTime() - start).as("time without the window").isLessThan(30_000_000_000L);
            Thread.sleep(10);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
