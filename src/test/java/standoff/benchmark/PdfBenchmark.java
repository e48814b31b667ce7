package standoff.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import standoff.reading.Report;

/** A PDF report in, verdicts out, as whole processes of the application image. */
public final class PdfBenchmark {
    private static final int RUNS = 5;
    private static final int ROWS_A_PAGE = 20;
    private static final String[] BANDS = {"1710-1755", "1850-1910", "2402-2480", "5180-5825"};

    /** As many as leave no room on the page for the next radio's heading. */
    private static final int REMARKS = 4;

    private record Sample(int pages, Path file, List<Double> seconds) {
        int rows() {
            return pages * ROWS_A_PAGE;
        }
    }

    private PdfBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("standoff-benchmark");
        Path results = folder.resolve("results.json");
        List<Sample> samples = List.of(write(folder, 10), write(folder, 100));
        // The first turn is not counted: it fills the file cache, and shows that every row is read.
        for (Sample sample : samples) {
            evaluate(sample.file(), results, "json");
            assertThat(Files.readString(results)).contains("\"unconfirmed\"");
            assertThat(Pattern.compile("\"capDbm\"")
                            .matcher(Files.readString(results))
                            .results()
                            .count())
                    .as("rows read")
                    .isEqualTo(sample.rows());
        }
        for (int run = 0; run < RUNS; run++) {
            for (Sample sample : samples) {
                sample.seconds().add(evaluate(sample.file(), results, "text"));
            }
        }
        for (Sample sample : samples) {
            System.out.printf(
                    Locale.ROOT,
                    "%3d pages, %,5d rows: %.2f s%n",
                    sample.pages(),
                    sample.rows(),
                    Measure.percentile(sample.seconds(), 0.5));
            Files.delete(sample.file());
        }
        Files.delete(results);
        Files.delete(folder);
    }

    private static Sample write(Path folder, int pages) throws IOException {
        List<String> lines = new ArrayList<>();
        for (int page = 0; page < pages; page++) {
            lines.add("# Transmitter " + (page + 1));
            lines.add("The antenna gain is " + page % 4 + " dBi, and the separation distance is 20 cm.");
            lines.add("Mode|Frequency (MHz)|Power (dBm)|Power density (mW/cm2)|Limit (mW/cm2)");
            for (int row = 0; row < ROWS_A_PAGE; row++) {
                double dbm = (page + 7 * row) % 100 / 10.0;
                double density = Math.pow(10, (dbm + page % 4) / 10) / (4 * Math.PI * 20 * 20);
                lines.add(String.format(
                        Locale.ROOT,
                        "Mode %d|%s|%.1f|%.6f|1.0",
                        page * ROWS_A_PAGE + row + 1,
                        BANDS[page % BANDS.length],
                        dbm,
                        density));
            }
            for (int remark = 0; remark < REMARKS; remark++) {
                lines.add("The sample was set to transmit continuously, and each mode was measured in turn.");
            }
        }
        byte[] bytes = new Report(lines).bytes(Report.Saved.RULED_PDF);
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            assertThat(pdf.getNumberOfPages()).as("pages written").isEqualTo(pages);
        }
        return new Sample(pages, Files.write(folder.resolve(pages + ".pdf"), bytes), new ArrayList<>());
    }

    /** The seconds from starting the process until it ends with "Pass as read" and what to confirm. */
    private static double evaluate(Path file, Path results, String format) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        Measure.applications().get(0).resolve("bin/standoff").toString(),
                        "evaluate",
                        file.toString(),
                        "--radios",
                        "one",
                        "--format",
                        format)
                .redirectOutput(results.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(process.waitFor()).as("the status of evaluate").isOne();
        return (System.nanoTime() - start) / 1e9;
    }
}
