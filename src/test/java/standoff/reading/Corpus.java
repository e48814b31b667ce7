package standoff.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The files of cases that stand beside the reader's rules: a case a line, its fields parted by " # ", and comments after "//". */
public final class Corpus {
    private Corpus() {}

    public static List<List<String>> lines(String name) {
        try (InputStream in = Corpus.class.getResourceAsStream("corpus/" + name + ".txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("//"))
                    .map(line -> List.of(line.split(" # ", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Stream<Arguments> cases(String name) {
        return lines(name).stream().map(fields -> Arguments.of(fields.toArray()));
    }
}
