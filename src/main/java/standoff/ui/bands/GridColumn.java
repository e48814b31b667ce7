package standoff.ui.bands;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;

/**
 * One column of the table. Its functions take a row's position.
 *
 * @param input the input that it edits; null for a result
 * @param words whether it holds words, which are set on the left
 * @param figure what it is sorted by, NaN for none; null to sort by its text
 */
record GridColumn(
        String group,
        String title,
        String unit,
        double width,
        @Nullable Column input,
        boolean words,
        IntFunction<CellLook> look,
        @Nullable IntToDoubleFunction figure) {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    String key() {
        return group + "/" + title + "/" + unit;
    }

    /** On one line, for a menu or the clipboard. */
    String heading() {
        return input != null ? input.header() : group + " " + title + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** Whether it stays put when the table scrolls sideways. */
    boolean frozen() {
        return input != null && input.isName();
    }

    /** Rows with no figure come last either way, and LTE B2 comes before LTE B12. */
    Comparator<Integer> order(int rows, boolean descending) {
        if (figure != null) {
            double[] figures = IntStream.range(0, rows)
                    .mapToDouble(position -> (descending ? -1 : 1) * figure.applyAsDouble(position))
                    .toArray();
            return Comparator.comparingDouble(position -> figures[position]);
        }
        Map<String, String> padded = new HashMap<>();
        List<String> texts = IntStream.range(0, rows)
                .mapToObj(position -> padded.computeIfAbsent(
                        look.apply(position).text(),
                        text -> DIGITS.matcher(text.toLowerCase(Locale.ROOT))
                                .replaceAll(number -> "0"
                                                .repeat(Math.max(
                                                        0, 12 - number.group().length()))
                                        + number.group())))
                .toList();
        return Comparator.comparing(
                texts::get, descending ? Comparator.<String>reverseOrder() : Comparator.<String>naturalOrder());
    }
}
