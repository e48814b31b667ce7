package standoff.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.Devices;
import standoff.project.Device;

/** What the benchmarks share: their table, and their statistics. */
final class Measure {
    private static final String[] BANDS = {
        "699-716", "824-849", "902-928", "1710-1755", "1850-1910", "2402-2480", "2412-2462", "5180-5825"
    };

    private Measure() {}

    /** A plain table of eight radios with many modes, which passes. */
    static String table(int rows) {
        StringBuilder text = new StringBuilder(Devices.FULL_HEADER);
        for (int i = 0; i < rows; i++) {
            int radio = i * BANDS.length / Math.max(rows, BANDS.length);
            text.append("Radio " + (radio + 1) + ",Mode " + (i + 1) + "," + BANDS[radio] + "," + (50 + i % 101) / 10.0
                    + ",1," + i % 5 + "," + (i % 3 == 0 ? 50 : 100) + "\n");
        }
        return text.toString();
    }

    static Device device(int rows) {
        return Devices.table(table(rows));
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The application image where it was built, and the installed one, as far as they are there. */
    static List<Path> applications() {
        List<Path> homes = Stream.of("target/dist/standoff", "/opt/standoff")
                .map(Path::of)
                .filter(Files::isDirectory)
                .map(Path::toAbsolutePath)
                .toList();
        assertThat(homes).as("an application built with -Pinstaller").isNotEmpty();
        return homes;
    }

    static double percentile(List<Double> values, double part) {
        return values.stream().sorted().toList().get((int) Math.ceil(part * values.size()) - 1);
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double medianSeconds(int runs, Runnable work) {
        return percentile(
                IntStream.range(0, runs).mapToObj(run -> seconds(work)).toList(), 0.5);
    }
}
