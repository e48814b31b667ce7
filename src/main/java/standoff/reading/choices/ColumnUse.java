package standoff.reading.choices;

import static standoff.units.Lists.first;

import standoff.project.Keys;
import standoff.units.BadValueException;
import standoff.units.DecimalMark;
import standoff.units.Distance;
import standoff.units.Notation;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;

/**
 * How a column is read.
 *
 * @param unit that of a bare number, such as {@code mW}, {@code dBm EIRP} or {@code dBµV/m @ 3 m}; empty if not known
 */
public record ColumnUse(Meaning meaning, String unit) {
    public static final ColumnUse IGNORED = ColumnUse.of(Meaning.IGNORE);

    /** In the unit that its header gives. */
    public static ColumnUse of(Meaning meaning) {
        return new ColumnUse(meaning, "");
    }

    /** Reads {@code power:dBm}, {@code gain:numeric} or {@code ignore}. */
    public static ColumnUse parse(String text) {
        String[] parts = text.split(":", 2);
        Meaning meaning = Keys.parse(Meaning.class, parts[0]);
        if (parts.length == 1) {
            return new ColumnUse(meaning, "");
        }
        String unit = first(meaning.units(), known -> Texts.folded(known).equals(Texts.folded(parts[1])))
                .orElseThrow(() -> new BadValueException(Texts.quoted(parts[1]) + " is not a unit for "
                        + Keys.of(meaning) + "; choose from " + String.join(", ", meaning.units())));
        return new ColumnUse(meaning, unit);
    }

    /** As an answer to a question. */
    public String describe() {
        return meaning + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    public Notation notation(DecimalMark mark) {
        String[] parts = unit.split(" ", 2);
        String rest = parts.length == 1 ? "" : parts[1];
        if (rest.startsWith("@")) {
            return new Notation(mark, parts[0], PowerForm.EIRP, Distance.parse(rest.substring(1), Notation.PLAIN));
        }
        return new Notation(mark, parts[0], rest.isEmpty() ? PowerForm.CONDUCTED : PowerForm.valueOf(rest), null);
    }

    @Override
    public String toString() {
        return Keys.of(meaning) + (unit.isEmpty() ? "" : ":" + unit);
    }
}
