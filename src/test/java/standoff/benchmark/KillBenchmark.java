package standoff.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import standoff.files.ProjectFiles;
import standoff.project.Project;

/** Kills a process 200 times at random moments while it saves, and opens the project after each. */
public final class KillBenchmark {
    private static final int KILLS = 200;

    private KillBenchmark() {}

    /** With a file as its argument it is the process that saves, two versions in turn, until it is killed. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Project> versions = List.of(Project.of(Measure.device(300)), Project.of(Measure.device(400)));
        for (int save = 0; arguments.length > 0; save++) {
            ProjectFiles.save(versions.get(save % 2), Path.of(arguments[0]));
            if (save == 3) {
                System.out.println();
            }
        }
        Path folder = Files.createTempDirectory("standoff-benchmark");
        Path file = folder.resolve("project.standoff");
        Random random = new Random(1);
        int[] opened = new int[2];
        for (int kill = 0; kill < KILLS; kill++) {
            Process saver = new ProcessBuilder(
                            Measure.java(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            KillBenchmark.class.getName(),
                            file.toString())
                    .start();
            assertThat(saver.getInputStream().read())
                    .as("the saver has started")
                    .isPositive();
            TimeUnit.MICROSECONDS.sleep(random.nextInt(40_000));
            saver.destroyForcibly().waitFor();
            int version = versions.indexOf(ProjectFiles.open(file));
            assertThat(version).as("the version after kill %d", kill).isNotNegative();
            opened[version]++;
        }
        System.out.printf(
                Locale.ROOT,
                "%d kills: the project opened as one version %d times and as the other %d times; %d kills came in the middle of a write%n",
                KILLS,
                opened[0],
                opened[1],
                folder.toFile().list().length - 1);
    }
}
