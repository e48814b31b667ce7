package standoff.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.units.Figures;

/** Table in, results out, as whole processes: the built application against LibreOffice Calc on the same rows. */
public final class CalcBenchmark {
    private static final int RUNS = 7;
    private static final double[] MHZ = {1, 14.2, 146, 433, 915, 1900, 2450, 5800};

    private record Cost(double seconds, double megabytes) {}

    private CalcBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("standoff-benchmark");
        markProfileAsUsed(folder);
        for (int rows : List.of(20, 10_000, 100_000)) {
            Files.writeString(
                    folder.resolve("bands.csv"),
                    IntStream.range(0, rows)
                            .mapToObj(i -> "TX" + i + "," + inputs(i).collect(joining(",")))
                            .collect(joining(
                                    "\n", "Radio,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)\n", "\n")));
            writeSheet(folder.resolve("sheet.fods"), rows);
            Map<String, List<String>> commands = new LinkedHashMap<>();
            commands.put(
                    "Calc",
                    List.of(
                            "soffice",
                            "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                            "--headless",
                            "--convert-to",
                            "csv",
                            "sheet.fods"));
            Measure.applications()
                    .forEach(home -> commands.put(
                            home.toString(),
                            List.of(
                                    home.resolve("bin/standoff").toString(),
                                    "export",
                                    "bands.csv",
                                    "--rules",
                                    "fcc",
                                    "-o",
                                    "results.csv")));
            Map<String, List<Cost>> costs = new LinkedHashMap<>();
            // They take turns, so that a slow spell falls on all alike. The first turn is not counted.
            for (int run = 0; run <= RUNS; run++) {
                for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                    costs.computeIfAbsent(command.getKey(), key -> new ArrayList<>())
                            .add(cost(folder, command.getValue()));
                }
            }
            compareRatios(folder, rows);
            double calc = median(costs.get("Calc"), Cost::seconds);
            costs.forEach((name, own) -> System.out.printf(
                    Locale.ROOT,
                    "%,7d rows: %s %.2f s, %.0f MB, %.1f times as fast as Calc%n",
                    rows,
                    name,
                    median(own, Cost::seconds),
                    median(own, Cost::megabytes),
                    calc / median(own, Cost::seconds)));
        }
    }

    private static double median(List<Cost> costs, Function<Cost, Double> figure) {
        return Measure.percentile(costs.stream().skip(1).map(figure).toList(), 0.5);
    }

    private static Stream<String> inputs(int row) {
        return DoubleStream.of(MHZ[row % MHZ.length], 10 + row % 31, row % 9, 20 + row % 181)
                .mapToObj(Figures::plain);
    }

    /** The formulas have no stored results, so Calc must work them out. */
    private static void writeSheet(Path file, int rows) throws IOException {
        String urn = "urn:oasis:names:tc:opendocument:xmlns:";
        List<String> formulas = List.of(
                "10^([.C#]/10)",
                "10^([.D#]/10)",
                "[.F#]*[.G#]/(4*PI()*[.E#]^2)",
                "IF([.B#]&lt;1.34;100;IF([.B#]&lt;30;180/[.B#]^2;IF([.B#]&lt;300;0.2;IF([.B#]&lt;1500;[.B#]/1500;1))))",
                "[.H#]/[.I#]",
                "IF([.J#]&lt;=1;&quot;Pass&quot;;&quot;Fail&quot;)");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<office:document xmlns:office=\"" + urn
                            + "office:1.0\" xmlns:table=\"" + urn + "table:1.0\" xmlns:text=\"" + urn
                            + "text:1.0\" xmlns:of=\"" + urn
                            + "of:1.2\" office:version=\"1.2\" office:mimetype=\"application/vnd.oasis.opendocument.spreadsheet\"><office:body><office:spreadsheet><table:table>");
            for (int row = 0; row < rows; row++) {
                String number = Integer.toString(row + 1);
                out.write("<table:table-row><table:table-cell office:value-type=\"string\"><text:p>TX" + row
                        + "</text:p></table:table-cell>"
                        + inputs(row)
                                .map(value -> "<table:table-cell office:value-type=\"float\" office:value=\"" + value
                                        + "\"/>")
                                .collect(joining())
                        + formulas.stream()
                                .map(formula -> "<table:table-cell table:formula=\"of:=" + formula.replace("#", number)
                                        + "\"/>")
                                .collect(joining())
                        + "</table:table-row>\n");
            }
            out.write("</table:table></office:spreadsheet></office:body></office:document>");
        }
    }

    /** Otherwise Calc repeats its first-start tests each time, which would flatter Standoff by seconds. */
    private static void markProfileAsUsed(Path folder) throws IOException {
        String version = new String(
                        new ProcessBuilder("soffice", "--version")
                                .start()
                                .getInputStream()
                                .readAllBytes(),
                        UTF_8)
                .replaceFirst("(?s)\\D*(\\d+\\.\\d+).*", "$1");
        Files.writeString(
                Files.createDirectories(folder.resolve("profile/user")).resolve("registrymodifications.xcu"),
                "<oor:items xmlns:oor=\"http://openoffice.org/2001/registry\"><item oor:path=\"/org.openoffice.Setup/Product\"><prop oor:name=\"ooSetupLastVersion\" oor:op=\"fuse\"><value>"
                        + version + "</value></prop></item></oor:items>");
    }

    /** GNU time gives the peak memory. */
    private static Cost cost(Path folder, List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of("/usr/bin/time", "-f", "%M", "-o", "memory"), command.stream())
                                .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.waitFor()).as(command.get(0)).isZero();
        return new Cost(
                (System.nanoTime() - start) / 1e9,
                Double.parseDouble(Files.readString(folder.resolve("memory")).strip()) / 1024);
    }

    private static void compareRatios(Path folder, int rows) throws IOException {
        List<String> calc = Files.readAllLines(folder.resolve("sheet.csv"));
        List<String> own = Files.readAllLines(folder.resolve("results.csv"));
        int column = List.of(own.get(0).split(",", -1)).indexOf("fcc ratio");
        for (int row = 0; row < rows; row++) {
            assertThat(Double.parseDouble(own.get(row + 1).split(",", -1)[column]))
                    .isCloseTo(Double.parseDouble(calc.get(row).split(",", -1)[9]), withinPercentage(1e-4));
        }
    }
}
