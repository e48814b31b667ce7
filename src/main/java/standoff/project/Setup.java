package standoff.project;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.units.BadValueException;
import standoff.units.DecimalMark;
import standoff.units.Duty;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.units.Value;

/**
 * What a measurement was made at. A cell may name any of it, and {@link Measurements} fills in the rest from the row.
 *
 * @param inputs the tune-up power, duty, loss, distance, frequency and directional gain; a blank power or gain is one
 *     that the row did not have
 * @param antenna the name of the radio's antenna; empty if it had none
 */
public record Setup(Map<Column, Cell> inputs, String antenna) {
    /** In the order in which they are written. */
    static final List<Column> INPUTS =
            List.of(Column.POWER, Column.DUTY, Column.LOSS, Column.DISTANCE, Column.FREQUENCY, Column.GAIN);

    static final Setup UNKNOWN = new Setup(Map.of(), "");

    /** In place of an antenna's name, where a measurement was made with none and its row has one now. */
    static final String ANOTHER = "another";

    private static final Pattern ANTENNA =
            Pattern.compile("(?is)(?:^|[,;])\\s*(?:antenna\\s*\"(.*)\"|(another) antenna)\\s*$");
    private static final Pattern BETWEEN = Pattern.compile(";|,(?!\\d)|(?<!\\d),");

    /** The unit at its end tells which input a part is. */
    private static final Map<Column, Pattern> SIGNS = Map.of(
            Column.POWER, Pattern.compile(".*(?:db[mw]|[\\d ][muk]?w)(?: ei?rp)?|no power"),
            Column.DUTY, Pattern.compile(".*(?:%|\\d ?/ ?\\d+)"),
            Column.LOSS, Pattern.compile(".*db"),
            Column.DISTANCE, Pattern.compile(".*[\\d ](?:[mck]?m|in|ft)"),
            Column.FREQUENCY, Pattern.compile(".*hz"),
            Column.GAIN, Pattern.compile(".*db[id]|no gain"));

    public Setup {
        inputs = Map.copyOf(inputs);
    }

    static Setup parse(String text, DecimalMark mark) {
        Matcher antenna = ANTENNA.matcher(text);
        boolean named = antenna.find();
        Map<Column, Cell> inputs = new EnumMap<>(Column.class);
        for (String written : BETWEEN.splitAsStream(named ? text.substring(0, antenna.start()) : text)
                .filter(part -> !part.isBlank())
                .toList()) {
            String part = Texts.normalise(written)
                    .replaceAll("(?i)\\b(?:cable loss|loss|duty)\\b", "")
                    .strip();
            String words = Texts.folded(part);
            Column input = INPUTS.stream()
                    .filter(column ->
                            requireNonNull(SIGNS.get(column)).matcher(words).matches())
                    .findFirst()
                    .orElseThrow(() -> new BadValueException(Texts.quoted(written)
                            + " is not a power, duty, loss, distance, frequency or gain with its unit"));
            // Standoff writes these figures with a point and at full length, so they read one way.
            Notation notation = Notation.of(part.contains(",") ? mark : DecimalMark.POINT, "");
            if (inputs.put(input, words.startsWith("no ") ? Cell.BLANK : Cell.of(input.parse(part, notation)))
                    != null) {
                throw new BadValueException("it names the " + input.title().toLowerCase(Locale.ROOT) + " twice");
            }
        }
        if (inputs.isEmpty() && !named) {
            throw new BadValueException("after @ comes what it was measured at");
        }
        return new Setup(inputs, !named ? "" : antenna.group(1) == null ? ANOTHER : Texts.label(antenna.group(1)));
    }

    /** Whether nothing is left to be taken from the row. */
    public boolean bound() {
        return inputs.size() == INPUTS.size();
    }

    /** What the row's input was; null if it had none, or that is not known. */
    public @Nullable Value value(Column input) {
        return inputs.getOrDefault(input, Cell.BLANK).value();
    }

    /** One input with its unit, as in "3 dB loss" or "no gain". */
    public String text(Column input) {
        Value value = value(input);
        if (value == null) {
            return "no " + Keys.of(input);
        }
        return value
                + (input == Column.LOSS
                        ? " loss"
                        : value instanceof Duty duty && duty.form() == Duty.Form.NUMBER ? " %" : "");
    }

    /** Without the inputs that the row did not have, since "no power" would mislead in a sentence. */
    public Setup given() {
        Map<Column, Cell> given = new HashMap<>(inputs);
        given.values().removeIf(Cell::blank);
        return new Setup(given, antenna);
    }

    @Override
    public String toString() {
        return Stream.concat(
                        INPUTS.stream().filter(inputs::containsKey).map(this::text),
                        Stream.of(antenna)
                                .filter(name -> !name.isEmpty())
                                .map(name -> name.equals(ANOTHER) ? "another antenna" : "antenna \"" + name + "\""))
                .collect(joining(", "));
    }
}
