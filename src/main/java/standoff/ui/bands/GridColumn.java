package standoff.ui.bands;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;

/**
 * One column of the table.
 *
 * @param input the input that it edits; null for a result
 * @param words whether it holds words, which are set on the left and take up spare width
 */
record GridColumn(
        String group,
        String title,
        String unit,
        double width,
        @Nullable Column input,
        boolean words,
        IntFunction<CellLook> look) {
    String key() {
        return group + "/" + title + "/" + unit;
    }
}
