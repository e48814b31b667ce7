package standoff.files;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import standoff.project.Keys;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** A part of a JSON document that knows its place, so that an error can name it. */
final class JsonNode {
    /** Room for 100,000 full rows and their scenarios, and little enough to fit in memory whatever they are. */
    private static final long MOST_TOKENS = 5_000_000;

    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(20)
                    .maxTokenCount(MOST_TOKENS)
                    .build())
            .build();

    private final @Nullable Object value;
    private final @Nullable JsonNode parent;
    private final String step;

    private JsonNode(@Nullable Object value, @Nullable JsonNode parent, String step) {
        this.value = value;
        this.parent = parent;
        this.step = step;
    }

    static JsonNode parse(byte[] bytes, String source) {
        try (JsonParser parser = FACTORY.createParser(bytes)) {
            JsonNode root = new JsonNode(read(parser, parser.nextToken()), null, source);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "there is more text after the project");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw new FileProblem(
                    source
                            + " is not a Standoff project: its JSON is nested too deeply or is too large (the limit is 100,000 rows).");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
            boolean cut = e.getOriginalMessage().contains("end-of-input");
            throw new FileProblem(source + place + ": "
                    + (cut
                            ? "the file ends too early; it was truncated"
                            : "the file is damaged, or is not a project (" + e.getOriginalMessage() + ")")
                    + ". Open another copy of it.");
        } catch (IOException e) {
            throw new FileProblem(source + " is not a Standoff project: it is not text.");
        }
    }

    private static @Nullable Object read(JsonParser parser, @Nullable JsonToken token) throws IOException {
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> fields = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                Object field = read(parser, parser.nextToken());
                if (field != null) {
                    fields.put(name, field);
                }
            }
            return fields;
        }
        if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
                items.add(read(parser, next));
            }
            return items;
        }
        if (token == null || token == JsonToken.VALUE_NULL) {
            return null;
        }
        if (token.isNumeric()) {
            return parser.getNumberValue();
        }
        return token.isBoolean() ? (Object) parser.getBooleanValue() : parser.getText();
    }

    FileProblem problem(String cause) {
        return new FileProblem(place() + ": " + cause + ".");
    }

    private String place() {
        return parent == null ? step : parent.place() + ", " + step;
    }

    boolean present() {
        return value != null;
    }

    boolean isObject() {
        return value instanceof Map;
    }

    JsonNode get(String name) {
        return new JsonNode(value == null ? null : as(Map.class, "an object").get(name), this, name);
    }

    /** Refuses any other field: a misspelt one would otherwise drop an input without a word. */
    JsonNode only(Collection<String> names) {
        for (Object name : value == null ? Set.of() : as(Map.class, "an object").keySet()) {
            if (!names.contains((String) name)) {
                throw problem(Texts.quoted((String) name) + " is not a field of a project file");
            }
        }
        return this;
    }

    JsonNode only(String... names) {
        return only(List.of(names));
    }

    /** The items of a list, each known as "noun 1", "noun 2"…; none if the list is absent. */
    <T> List<T> list(String noun, Function<JsonNode, T> mapper) {
        List<T> items = new ArrayList<>();
        for (Object item : value == null ? List.of() : as(List.class, "a list")) {
            items.add(new JsonNode(item, parent, noun + " " + (items.size() + 1)).map(mapper));
        }
        return items;
    }

    /** Maps this node, and gives any bad value in it its place. */
    <T> T map(Function<JsonNode, T> mapper) {
        try {
            return mapper.apply(this);
        } catch (BadValueException e) {
            throw problem(String.valueOf(e.getMessage()));
        }
    }

    <T> @Nullable T ifPresent(Function<JsonNode, T> mapper) {
        return present() ? map(mapper) : null;
    }

    String text() {
        return as(String.class, "text in quotation marks");
    }

    String textOrEmpty() {
        return present() ? text() : "";
    }

    int integer() {
        return as(Integer.class, "a whole number");
    }

    /** NaN if it is absent. */
    double figure() {
        return present() ? as(Number.class, "a number").doubleValue() : Double.NaN;
    }

    boolean flag() {
        return as(Boolean.class, "true or false");
    }

    <E extends Enum<E>> E constant(Class<E> type) {
        return map(node -> Keys.parse(type, node.text()));
    }

    private <T> T as(Class<T> type, String wanted) {
        if (!type.isInstance(value)) {
            throw problem(value == null ? "it is missing" : "it must be " + wanted);
        }
        return type.cast(requireNonNull(value));
    }
}
