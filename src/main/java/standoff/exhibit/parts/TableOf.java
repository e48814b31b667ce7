package standoff.exhibit.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Builds a table column by column, for items that each give one row. */
public final class TableOf<T> {
    private final List<T> items;
    private final List<String> titles = new ArrayList<>();
    private final List<Boolean> numeric = new ArrayList<>();
    private final List<Function<T, String>> cells = new ArrayList<>();

    public TableOf(List<T> items) {
        this.items = items;
    }

    public TableOf<T> words(String title, Function<T, String> cell) {
        return add(title, false, cell);
    }

    public TableOf<T> figures(String title, String unit, Function<T, String> cell) {
        return add(unit.isEmpty() ? title : title + "\n(" + unit + ")", true, cell);
    }

    /** Drops the column just added unless some item uses it. */
    public TableOf<T> ifAny(Predicate<T> uses) {
        if (items.stream().noneMatch(uses)) {
            Stream.of(titles, numeric, cells).forEach(list -> list.remove(list.size() - 1));
        }
        return this;
    }

    private TableOf<T> add(String title, boolean isNumeric, Function<T, String> cell) {
        titles.add(title);
        numeric.add(isNumeric);
        cells.add(cell);
        return this;
    }

    public Part.Table build() {
        return new Part.Table(
                titles,
                numeric,
                items.size(),
                row -> cells.stream().map(cell -> cell.apply(items.get(row))).toList());
    }
}
