package standoff.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import standoff.Devices;
import standoff.reading.OfficeFiles;
import standoff.reading.Reading;

/** The time that reading a table takes, and the heap that holds it afterwards. */
public final class ReadingBenchmark {
    private ReadingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        for (String kind : List.of("csv", "xlsx")) {
            // The larger first, which also warms the JVM up.
            for (int rows : List.of(100_000, 10_000)) {
                byte[] bytes = kind.equals("csv")
                        ? Measure.table(rows).getBytes(UTF_8)
                        : OfficeFiles.xlsx(OfficeFiles.cells(Measure.table(rows)));
                Supplier<Reading> read = () -> Devices.reading("bands." + kind, bytes);
                double seconds = Measure.medianSeconds(
                        7, () -> assertThat(read.get().rows()).hasSize(rows));
                long before = heapInUse();
                Reading reading = read.get();
                double megabytes = (heapInUse() - before) / 1048576.0;
                System.out.printf(
                        Locale.ROOT,
                        "%-4s %,7d rows: %.3f s, %.1f MB held%n",
                        kind,
                        reading.rows().size(),
                        seconds,
                        megabytes);
            }
        }
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
