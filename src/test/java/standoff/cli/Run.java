package standoff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** One run of the command line. */
public record Run(int status, String out, String err) {
    public static Run of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Cli.run(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new), out, err);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The JSON value at a pointer such as {@code /ruleSets/0/worst}, as text; null if there is none. */
    public String json(String pointer) {
        try (JsonParser parser = new JsonFactory().createParser(out)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()
                        && parser.getParsingContext().pathAsPointer().toString().equals(pointer)) {
                    return parser.getText();
                }
            }
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double number(String pointer) {
        return Double.parseDouble(json(pointer));
    }

    /** Asserts status 2, nothing on standard output, and a message with these parts. */
    public void assertRefused(String... parts) {
        assertThat(err).contains(parts).doesNotContain("Exception", "unexpected");
        assertThat(status).isEqualTo(2);
        assertThat(out).isEmpty();
    }
}
