package standoff.project;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import standoff.units.Notation;

/** Turns the texts of one row into its cells. It remembers texts that it has seen, since tables repeat themselves. */
public final class RowReader {
    private static final int MOST_REMEMBERED = 5_000;

    private final Function<Column, Notation> notations;
    private final Map<Column, Map<String, Map<Column, Cell>>> seen = new EnumMap<>(Column.class);

    public RowReader(Function<Column, Notation> notations) {
        this.notations = notations;
    }

    /** The cells for these texts. A power such as {@code 13.5 ± 1} must agree with a tolerance beside it. */
    public Map<Column, Cell> read(EnumMap<Column, String> texts) {
        Map<Column, Cell> cells = new EnumMap<>(Column.class);
        for (Column column : texts.keySet()) {
            String text = requireNonNull(texts.get(column));
            Map<Column, Cell> read = read(column, text);
            Cell own = requireNonNull(read.get(column));
            Cell fromPower = cells.putIfAbsent(column, own);
            if (read.size() > 1) {
                cells.putAll(read);
            } else if (fromPower != null && !own.blank() && !own.equals(fromPower)) {
                String why = "the power says ± " + fromPower.text() + "; give the tolerance once";
                cells.put(column, own.bad() ? own : Cell.unread(text, why));
            }
        }
        return cells;
    }

    private Map<Column, Cell> read(Column column, String text) {
        Map<String, Map<Column, Cell>> known = seen.computeIfAbsent(column, key -> new HashMap<>());
        Map<Column, Cell> cells = known.get(text);
        if (cells == null) {
            cells = column.read(text, notations.apply(column));
            if (known.size() < MOST_REMEMBERED) {
                known.put(text, cells);
            }
        }
        return cells;
    }
}
