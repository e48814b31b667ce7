package standoff.changes;

import java.util.ArrayList;
import java.util.List;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Row;
import standoff.units.Distance;
import standoff.units.Duty;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.Power;

/**
 * An input that differs.
 *
 * @param of the radio or the row that has it; empty for the whole device
 * @param difference with its sign and unit; empty where there is no figure to subtract
 */
public record InputChange(String input, String of, String old, String now, String difference) {
    private static final String BLANK = "blank";

    /** Those of a row's cells. Its pairs are its radio's, and a figure that is only written otherwise has not changed. */
    static List<InputChange> ofRow(Row old, Row now, Conditions was, Conditions conditions) {
        List<InputChange> changes = new ArrayList<>();
        for (Column column : old.cells().equals(now.cells()) ? List.<Column>of() : Column.ALL) {
            double difference = amount(column, now, conditions) - amount(column, old, was);
            String before = text(old.cell(column));
            String after = text(now.cell(column));
            if (column != Column.PAIRS && !before.equals(after) && !sameValue(column, old, now, difference)) {
                changes.add(new InputChange(column.title(), now.name(), before, after, difference(column, difference)));
            }
        }
        return changes;
    }

    private static boolean sameValue(Column column, Row old, Row now, double difference) {
        if (old.cell(column).value() instanceof FrequencyRange one
                && now.cell(column).value() instanceof FrequencyRange other) {
            return one.lowMhz() == other.lowMhz() && one.highMhz() == other.highMhz();
        }
        if (old.cell(column).value() instanceof Power one
                && now.cell(column).value() instanceof Power other
                && one.form() != other.form()) {
            return false;
        }
        return Math.abs(difference) < 1e-9
                && old.cell(column).bad() == now.cell(column).bad();
    }

    /** In the column's unit; NaN for what is no single figure. */
    private static double amount(Column column, Row row, Conditions conditions) {
        return switch (column) {
            case POWER, MEASURED -> row.cell(column).value() instanceof Power power ? power.toDbm() : Double.NaN;
            case TOLERANCE -> row.toleranceDb();
            case GAIN -> row.gainDbi();
            case LOSS -> row.lossDb();
            case DUTY -> 100 * row.dutyFactor();
            case DISTANCE -> row.cell(column).value() instanceof Distance own ? own.toCm() : conditions.distanceCm();
            default -> Double.NaN;
        };
    }

    static String difference(Column column, double amount) {
        return Double.isNaN(amount) || Math.abs(amount) < 1e-9
                ? ""
                : (amount > 0 ? "+" : "") + Figures.brief(amount, 4) + " "
                        + (column.unit().startsWith("dB") ? "dB" : column.unit());
    }

    static String text(Cell cell) {
        return cell.blank()
                ? BLANK
                : cell.textWithUnit()
                        + (cell.value() instanceof Duty duty && duty.form() == Duty.Form.NUMBER ? " %" : "");
    }

    @Override
    public String toString() {
        return input + " " + old + " → " + now;
    }
}
