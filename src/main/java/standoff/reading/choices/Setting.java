package standoff.reading.choices;

import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.units.BadValueException;
import standoff.vocabulary.Numerals;

/**
 * An input that the user supplies.
 *
 * @param target a radio, a mode, a heading, or the key of a table or of a row; empty for every row
 * @param overrides whether it also replaces what the document states
 */
public record Setting(String target, Column column, String text, boolean overrides) {

    /** Reads {@code gain=2dBi} or {@code BLE:gain=2dBi}. */
    public static Setting parse(String argument) {
        int equals = argument.lastIndexOf('=');
        if (equals < 1 || argument.substring(equals + 1).isBlank()) {
            throw new BadValueException("write a name, = and a value, as in gain=2dBi or BLE:gain=2dBi");
        }
        int colon = argument.lastIndexOf(':', equals);
        Column column = Keys.parse(Column.class, argument.substring(colon + 1, equals));
        String text = argument.substring(equals + 1).strip();
        Cell cell = column.cell(text);
        if (cell.bad()) {
            throw new BadValueException(cell.problem());
        }
        boolean unitAtStake = column == Column.DISTANCE || column == Column.POWER || column == Column.MEASURED;
        if (unitAtStake && Numerals.isBare(text) && !(column == Column.DISTANCE && Numerals.roughly(text) == 0)) {
            throw new BadValueException(
                    "give the unit, as in " + (column == Column.DISTANCE ? "5mm or 20cm" : "20dBm or 100mW"));
        }
        return new Setting(argument.substring(0, Math.max(0, colon)).strip(), column, text, false);
    }

    boolean sameInput(Setting other) {
        return column == other.column && target.equals(other.target);
    }

    @Override
    public String toString() {
        return (target.isEmpty() ? "" : target + ":") + Keys.of(column) + "=" + text;
    }
}
