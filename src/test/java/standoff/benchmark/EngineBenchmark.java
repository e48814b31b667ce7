package standoff.benchmark;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import standoff.assessment.Assessment;
import standoff.assessment.RowBounds;
import standoff.project.Device;

/** The warm engine under two rule sets. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xms1g", "-Xmx1g", "-Xmn600m", "-XX:+UseSerialGC"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class EngineBenchmark {
    @Param({"10000", "100000"})
    public int rows;

    private Device device;

    public static void main(String[] arguments) throws RunnerException {
        new Runner(new OptionsBuilder().include(EngineBenchmark.class.getName()).build()).run();
    }

    @Setup
    public void read() {
        device = Measure.device(rows);
    }

    @Benchmark
    public Assessment assess() {
        return Assessment.of(device);
    }

    @Benchmark
    public double assessWithAnswersForEveryRow() {
        return Assessment.of(device).ruleSets().stream()
                .map(RowBounds::of)
                .mapToDouble(bounds -> IntStream.range(0, rows)
                        .mapToDouble(row -> bounds.maxGainDbi(row) + bounds.maxPowerDbm(row))
                        .sum())
                .sum();
    }
}
