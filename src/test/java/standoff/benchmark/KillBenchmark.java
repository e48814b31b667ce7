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

/** Kills a process 2,000 times, or as often as the property {@code kills} says, at random moments while it saves, and opens the project after each. */
public final class KillBenchmark {
    private static final int KILLS = Integer.getInteger("kills", 2_000);

    private KillBenchmark() {}

    /** Saves the files after its first argument as that first one, in turn, until it is killed. */
    public static final class Saver {
        private Saver() {}

        public static void main(String[] arguments) {
            List<Project> versions =
                    List.of(ProjectFiles.open(Path.of(arguments[1])), ProjectFiles.open(Path.of(arguments[2])));
            for (int save = 0; save >= 0; save++) {
                ProjectFiles.save(versions.get(save % 2), Path.of(arguments[0]));
                if (save == 1) {
                    System.out.println();
                }
            }
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Project> versions = List.of(Project.of(Measure.device(150)), Project.of(Measure.device(200)));
        Path folder = Files.createTempDirectory("standoff-benchmark");
        Path file = folder.resolve("project.standoff");
        List<Path> sources = List.of(folder.resolve("0.standoff"), folder.resolve("1.standoff"));
        ProjectFiles.save(versions.get(0), sources.get(0));
        ProjectFiles.save(versions.get(1), sources.get(1));
        Random random = new Random(1);
        int[] opened = new int[2];
        for (int kill = 0; kill < KILLS; kill++) {
            Process saver = new ProcessBuilder(
                            Measure.java(),
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            "-XX:-UsePerfData",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Saver.class.getName(),
                            file.toString(),
                            sources.get(0).toString(),
                            sources.get(1).toString())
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
                folder.toFile().list().length - 3);
    }
}
