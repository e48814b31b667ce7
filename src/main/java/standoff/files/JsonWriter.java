package standoff.files;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Streams indented JSON in UTF-8, with the same line ending on every system. */
public final class JsonWriter {
    private static final DefaultIndenter INDENTER = new DefaultIndenter("  ", "\n");

    private final JsonGenerator json;
    private final DefaultPrettyPrinter printer;

    private interface Action {
        void run() throws IOException;
    }

    private JsonWriter(JsonGenerator json, DefaultPrettyPrinter printer) {
        this.json = json;
        this.printer = printer;
    }

    /** Writes a document that is one object, and leaves the stream open. */
    public static void write(OutputStream out, Consumer<JsonWriter> fields) throws IOException {

        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        JsonGenerator json = JsonNode.FACTORY.createGenerator(out);
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(separators)
                .withObjectIndenter(INDENTER)
                .withArrayIndenter(INDENTER);
        json.setPrettyPrinter(printer);
        JsonWriter writer = new JsonWriter(json, printer);
        writer.object(() -> fields.accept(writer));
        json.writeRaw('\n');
        json.flush();
    }

    public JsonWriter text(String name, @Nullable String value) {
        return run(() -> json.writeStringField(name, value));
    }

    /** A figure that does not exist is written as null. */
    public JsonWriter number(String name, double value) {
        return run(() -> {
            json.writeFieldName(name);
            if (!Double.isFinite(value)) {
                json.writeNull();
            } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
                json.writeNumber((long) value);
            } else {
                json.writeNumber(value);
            }
        });
    }

    public JsonWriter flag(String name, boolean value) {
        return run(() -> json.writeBooleanField(name, value));
    }

    public JsonWriter object(String name, Runnable fields) {
        return run(() -> json.writeFieldName(name)).object(fields);
    }

    private JsonWriter object(Runnable fields) {
        run(json::writeStartObject);
        fields.run();
        return run(json::writeEndObject);
    }

    /** A list with one object for each item. */
    public <T> JsonWriter objects(String name, Iterable<T> items, Consumer<T> fields) {
        return list(name, items, item -> object(() -> fields.accept(item)));
    }

    public JsonWriter integers(String name, Iterable<Integer> items) {
        return list(name, items, item -> run(() -> json.writeNumber(item)));
    }

    JsonWriter texts(String name, Iterable<String> items) {
        return list(name, items, item -> run(() -> json.writeString(item)));
    }

    /** A list of two, on one line. */
    void pair(String name, String first, String second) {
        printer.indentArraysWith(DefaultPrettyPrinter.FixedSpaceIndenter.instance);
        texts(name, List.of(first, second));
        printer.indentArraysWith(INDENTER);
    }

    private <T> JsonWriter list(String name, Iterable<T> items, Consumer<T> each) {
        run(() -> json.writeArrayFieldStart(name));
        items.forEach(each);
        return run(json::writeEndArray);
    }

    private JsonWriter run(Action action) {
        try {
            action.run();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
