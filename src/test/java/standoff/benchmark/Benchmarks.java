package standoff.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Runs the benchmarks named, with commas, or all of them. Each gets a JVM of its own with the heap that it is promised in. */
public final class Benchmarks {
    private record Benchmark(String name, Class<?> main, List<String> options) {}

    private static final List<Benchmark> ALL = List.of(
            new Benchmark("engine", EngineBenchmark.class, List.of()),
            new Benchmark("remedies", RemediesBenchmark.class, List.of("-XX:+UseSerialGC")),
            new Benchmark("undo", UndoBenchmark.class, List.of("-Xmx256m")),
            new Benchmark("exhibit", ExhibitBenchmark.class, List.of("-Xmx512m")),
            new Benchmark(
                    "reading",
                    ReadingBenchmark.class,
                    List.of("-Xms512m", "-Xmx512m", "-Xmn320m", "-XX:MarkSweepDeadRatio=0", "-XX:+UseSerialGC")),
            new Benchmark("pdf", PdfBenchmark.class, List.of()),
            new Benchmark("kills", KillBenchmark.class, List.of()),
            new Benchmark("calc", CalcBenchmark.class, List.of()),
            new Benchmark("start", StartBenchmark.class, List.of("-Djava.awt.headless=false", "-Dawt.robot.gtk=false")),
            new Benchmark(
                    "host",
                    WindowBenchmark.class,
                    List.of("@packaging/java-options", "-Xmx512m", "-Dprism.order=sw", "-Dhost=true")),
            new Benchmark(
                    "window",
                    WindowBenchmark.class,
                    List.of("@packaging/java-options", "-Xmx512m", "-Dprism.order=sw")));

    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> wanted = List.of(arguments[0].split(",", -1));
        for (Benchmark benchmark : ALL) {
            if (wanted.contains("all") || wanted.contains(benchmark.name())) {
                System.out.println("\n== " + benchmark.name());
                List<String> command = new ArrayList<>(List.of(
                        Measure.java(), "-Djava.awt.headless=true", "-cp", System.getProperty("java.class.path")));
                command.addAll(benchmark.options());
                command.add(benchmark.main().getName());
                if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
                    throw new IllegalStateException("The benchmark " + benchmark.name() + " did not finish");
                }
            }
        }
    }
}
