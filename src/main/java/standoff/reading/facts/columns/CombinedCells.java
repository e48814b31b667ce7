package standoff.reading.facts.columns;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import standoff.project.Cell;
import standoff.project.Chains;
import standoff.project.Column;
import standoff.units.BadValueException;
import standoff.units.Decibels;
import standoff.units.Duty;
import standoff.units.FrequencyRange;
import standoff.units.Gain;
import standoff.units.Power;
import standoff.units.PowerUnit;

/** Makes one cell of several that bear on the same input. */
public final class CombinedCells {
    private static final int MOST_ANTENNAS = 64;

    private CombinedCells() {}

    /** Of two columns with one use: losses and tolerances add, duties multiply, frequencies span, and otherwise the more harmful counts. */
    static Cell both(Column input, Cell one, Cell other) {
        if (one.blank() || other.bad() || other.blank() || one.bad()) {
            return one.bad() || other.blank() ? one : other;
        }
        try {
            if (one.value() instanceof Decibels first && other.value() instanceof Decibels second) {
                return Cell.of(new Decibels(rounded(first.db() + second.db())));
            }
            if (one.value() instanceof Duty first && other.value() instanceof Duty second) {
                return Cell.of(Duty.ofPercent(Math.ceil(1e11 * first.toFactor() * second.toFactor() - 1e-3) / 1e9));
            }
        } catch (BadValueException e) {
            return Cell.unread(one.text() + " and " + other.text(), String.valueOf(e.getMessage()));
        }
        if (one.value() instanceof FrequencyRange first && other.value() instanceof FrequencyRange second) {
            return Cell.of(first.spanning(second));
        }
        boolean powers = one.value() instanceof Power a && other.value() instanceof Power b && a.form() == b.form();
        boolean comparable = powers || input == Column.GAIN || input == Column.DISTANCE;
        return !comparable && !one.equals(other)
                ? Cell.unread(other.text(), "another column gives " + one.textWithUnit() + " for the same input")
                : Harm.of(input, other) > Harm.of(input, one) ? other : one;
    }

    static Power withChain(Power power, Power chain) {
        return raised(power, 1 + chain.toMilliwatts() / power.toMilliwatts());
    }

    public static Gain withArray(Gain gain, double db) {
        return new Gain(gain.chainsDbi().stream().map(dbi -> rounded(dbi + db)).toList(), Gain.Unit.DBI);
    }

    /** Makes the cells of one antenna those of this many. */
    static void antennas(Map<Column, Cell> cells, String text, boolean correlated) {
        if (!text.matches("\\d{1,2}") || Integer.parseInt(text) < 1 || Integer.parseInt(text) > MOST_ANTENNAS) {
            throw new BadValueException("this is not a number of antennas from 1 to 64");
        }
        int count = Integer.parseInt(text);
        for (Column power : List.of(Column.POWER, Column.MEASURED)) {
            if (cells.getOrDefault(power, Cell.BLANK).value() instanceof Power each) {
                cells.put(power, Cell.of(raised(each, each.radiated() && correlated ? count * count : count)));
            }
        }
        if (count > 1
                && cells.getOrDefault(Column.GAIN, Cell.BLANK).value() instanceof Gain gain
                && gain.chains().size() == 1) {
            cells.put(
                    Column.GAIN,
                    Cell.of(new Gain(Collections.nCopies(count, gain.chains().get(0)), gain.unit())));
            cells.put(Column.CHAINS, Cell.of(correlated ? Chains.CORRELATED : Chains.UNCORRELATED));
        }
    }

    private static Power raised(Power power, double factor) {
        double dbm = Math.ceil(1000 * (power.toDbm() + Decibels.ofFactor(factor)) - 1e-6) / 1000;
        return new Power(dbm, PowerUnit.DBM, power.form(), null);
    }

    private static double rounded(double db) {
        return Math.rint(db * 1e6) / 1e6;
    }
}
