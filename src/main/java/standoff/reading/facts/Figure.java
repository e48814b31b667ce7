package standoff.reading.facts;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.document.Place;
import standoff.units.DecimalMark;
import standoff.units.Duty;
import standoff.units.FrequencyRange;
import standoff.units.Notation;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Term;

/**
 * A figure that stands outside the rows of a band table.
 *
 * @param label the words that name it, with its unit; its kind is what the figure is
 * @param value as it is written, with its unit if it has one
 * @param subject what its own words say that it is about
 * @param at the frequencies that it is said to hold for
 * @param rule the name of the rule that says what it is
 */
public record Figure(
        Header label,
        String value,
        Place place,
        Section section,
        Subject subject,
        @Nullable FrequencyRange at,
        Standing standing,
        String rule) {
    /** How plainly a figure is stated, from the least. */
    public enum Standing {
        /** Part of a rule that the document quotes. */
        QUOTED_RULE,
        /** Only its unit says what it could be. */
        MENTIONED,
        /** A cell of another band table. */
        BORROWED,
        /** A term in a line of arithmetic. */
        OPERAND,
        /** Some of the words around it name it. */
        SENTENCE,
        /** Its whole sentence is understood, as "The antenna gain is 2 dBi" is. */
        STATED,
        /** It stands beside a label, which for an input is wholly understood. */
        LABELLED;

        public boolean atLeast(Standing other) {
            return compareTo(other) >= 0;
        }

        Standing atMost(Standing other) {
            return atLeast(other) ? other : this;
        }
    }

    public Meaning kind() {
        return label.kind();
    }

    /** The cells that it gives as this input: a power may bring its tolerance, and a bare duty of 1 or less is a factor. */
    public Map<Column, Cell> cells(Column input, DecimalMark mark) {
        String unit = input == Column.DUTY && Cells.isFraction(value) ? Duty.FACTOR : "";
        return Cells.read(input, value, new Notation(mark, unit, label.form(), null));
    }

    public Cell cell(Column input, DecimalMark mark) {
        return requireNonNull(cells(input, mark).get(input));
    }

    /** Its label and its value. */
    public String named() {
        return label.text().replaceFirst(" \\([^(]*\\)$", "") + " " + value;
    }

    public boolean labelled() {
        return standing == Standing.LABELLED;
    }

    /** Whether some words name it, as they do not a term of a formula. */
    public boolean inWords() {
        return standing.atLeast(Standing.SENTENCE);
    }

    /** Whether all the words around it are understood. */
    public boolean understood() {
        return standing.atLeast(Standing.STATED);
    }

    /** The input that it would fill, or add to, if it were taken. */
    public @Nullable Column input() {
        return switch (kind()) {
            case ARRAY_GAIN -> Column.GAIN;
            case PRINTED_DISTANCE -> Column.DISTANCE;
            default -> kind().column();
        };
    }

    /** Whether the two are said to hold for the same radio and frequencies. */
    public boolean aboutTheSame(Figure other) {
        return subject.equals(other.subject) && Objects.equals(at, other.at);
    }

    public boolean measured() {
        return label.says(Term.MEASURED);
    }

    /** The same figure with another value, such as the span of several frequencies. */
    public Figure withValue(String other) {
        return new Figure(label, other, place, section, subject, at, standing, rule);
    }

    /** The same figure in a row about a wider subject, and with at most this standing. */
    Figure under(Subject wider, Standing most) {
        return new Figure(label, value, place, section, subject.under(wider), at, standing.atMost(most), rule);
    }

    /** Empty for a bare number. */
    public String unit() {
        return label.unit();
    }

    public boolean ofSeveralAntennas() {
        return label.says(Term.WHOLE_GAIN);
    }
}
