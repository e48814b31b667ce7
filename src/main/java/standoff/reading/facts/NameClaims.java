package standoff.reading.facts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Keys;
import standoff.units.Decibels;
import standoff.units.Distance;
import standoff.units.Gain;
import standoff.units.Power;
import standoff.units.Texts;
import standoff.units.Value;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Term;

/**
 * What a name says of the exposure, as "Yagi 12 dBi" and "Body, 5 mm" do.
 *
 * @param ofOneChain whether it is of one of several antennas that transmit at once
 */
public record NameClaims(List<Map.Entry<Column, Cell>> figures, boolean portable, boolean ofOneChain) {
    private static final NameClaims NONE = new NameClaims(List.of(), false, false);

    /** Most names have none of these, and a table can have 100,000 names. */
    private static final Pattern POSSIBLE =
            Pattern.compile("(?i)\\d ?(?:db|[muk]?w|[cm]m)|port|worn|held|touch|wear|ear|head|per |each|mimo");

    public static NameClaims in(String name) {
        if (!POSSIBLE.matcher(name).find()) {
            return NONE;
        }
        String text = Texts.normalise(name);
        String words = text.toLowerCase(Locale.ROOT);
        return new NameClaims(
                WrittenNumber.in(text).stream()
                        .flatMap(number -> Stream.of(Meaning.POWER, Meaning.GAIN, Meaning.DISTANCE)
                                .filter(number::is)
                                .map(kind -> requireNonNull(kind.column()))
                                .map(input -> Map.entry(input, input.cell(number.value()))))
                        .toList(),
                Term.PORTABLE.in(words),
                Term.PER_ANTENNA.in(words)
                        || (Term.TOTAL.in(words) && Subject.of(name).ofOneAntenna()));
    }

    /** How it claims more than a row's cells hold; empty if it does not. */
    public String against(Map<Column, Cell> cells) {
        for (Map.Entry<Column, Cell> figure : figures) {
            Cell own = cells.getOrDefault(figure.getKey(), Cell.BLANK);
            if (exceeds(figure.getValue().value(), own.value())) {
                return "gives more exposure than the row's " + Keys.of(figure.getKey());
            }
        }
        if (portable
                && cm(cells.getOrDefault(Column.DISTANCE, Cell.BLANK).value()) >= Conditions.DEFAULT.distanceCm()) {
            return "speaks of use near the body";
        }
        return ofOneChain ? "was taken as all of the radio's power" : "";
    }

    private static boolean exceeds(@Nullable Value named, @Nullable Value own) {
        if (named instanceof Power power && own instanceof Power other) {
            return power.toDbm() > other.toDbm() + Decibels.PRINTED_STEP;
        }
        if (named instanceof Gain gain && own instanceof Gain other) {
            return gain.toDbi(true) > other.toDbi(true) + Decibels.PRINTED_STEP;
        }
        return named instanceof Distance && cm(named) < cm(own);
    }

    private static double cm(@Nullable Value distance) {
        return distance instanceof Distance own ? own.toCm() : Conditions.DEFAULT.distanceCm();
    }
}
