package standoff.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;
import standoff.assessment.Assessment;

class ResultsCsvTest {
    /** The sizes lie around the edges of the blocks in which rows are written. */
    @ParameterizedTest
    @ValueSource(ints = {1, 256, 257, 8192, 8193})
    void everyRowIsWrittenOnceInOrderBesideItsOwnResults(int rows) throws IOException {
        String table = IntStream.rangeClosed(1, rows)
                .mapToObj(i -> "Tag,M" + i + ",2450," + i + ",0\n")
                .collect(joining("", "Radio,Mode,Frequency (MHz),Power (mW),Gain (dBi)\n", ""));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultsCsv.write(Assessment.of(Devices.table(table)), out, done -> {});

        List<List<String>> lines = out.toString(UTF_8)
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        int density = lines.get(0).indexOf("Density (W/m²)");
        assertThat(lines).hasSize(rows + 1);
        for (int i = 1; i <= rows; i++) {
            assertThat(lines.get(i)).hasSameSizeAs(lines.get(0)).startsWith("Tag", "M" + i);
            assertThat(Double.parseDouble(lines.get(i).get(density)))
                    .isCloseTo(i / 1000.0 / (4 * Math.PI * 0.2 * 0.2), withinPercentage(1e-9));
        }
    }
}
