package standoff.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import standoff.assessment.Assessment;
import standoff.chart.ChartKind;
import standoff.exhibit.Exhibit;
import standoff.exhibit.Format;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.Project;

/** Exports in a running JVM: a small PDF the first time and afterwards, then each format at two sizes. */
public final class ExhibitBenchmark {
    private ExhibitBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("standoff-benchmark");
        Exhibit small = exhibit(20);
        // A running window has drawn a chart already.
        small.chart(ChartKind.DENSITY).image(800, 400, 1);
        Runnable pdf = export(Format.PDF, small, folder);
        System.out.printf(
                Locale.ROOT,
                "PDF of 20 rows: %.2f s the first time, then %.2f s%n",
                Measure.seconds(pdf),
                Measure.medianSeconds(5, pdf));
        for (Format format : Format.values()) {
            Runnable few = export(format, exhibit(1_000), folder);
            few.run();
            double many = Measure.medianSeconds(3, export(format, exhibit(10_000), folder));
            double one = Measure.medianSeconds(5, few);
            System.out.printf(
                    Locale.ROOT,
                    "%-4s 1,000 rows %.3f s; 10,000 rows %.3f s; %.1f times%n",
                    format,
                    one,
                    many,
                    many / one);
        }
    }

    private static Exhibit exhibit(int rows) {
        Device device = Measure.device(rows);
        return new Exhibit(Project.of(device), Project.BASELINE, Assessment.of(device));
    }

    private static Runnable export(Format format, Exhibit exhibit, Path folder) {
        Path file = folder.resolve("exhibit." + Keys.of(format));
        file.toFile().deleteOnExit();
        return () -> format.write(exhibit, file, done -> {});
    }
}
