package standoff.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import standoff.MadeUpHost;
import standoff.assessment.Assessment;
import standoff.assessment.Lever;
import standoff.assessment.Remedies;
import standoff.project.Device;

/** The remedies of a 5G host whose antennas have 3 dB more gain, once the code is compiled. */
public final class RemediesBenchmark {
    private static final int WARM_UPS = 30;
    private static final int RUNS = 15;

    private RemediesBenchmark() {}

    public static void main(String[] arguments) {
        Device host = MadeUpHost.times(1);
        Device device = Lever.GAIN.set(host, Assessment.of(host).counting(), 5);
        Assessment assessment = Assessment.of(device);
        double[] seconds = new double[WARM_UPS + RUNS];
        int found = 0;
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            found = Remedies.of(assessment, List.of(), 0).size();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds, WARM_UPS, seconds.length);
        System.out.printf(
                Locale.ROOT,
                "%d remedies for %d rows: %.3f s the first time, and a median of %.3f s warm%n",
                found,
                device.rows().size(),
                seconds[0],
                seconds[WARM_UPS + RUNS / 2]);
    }
}
