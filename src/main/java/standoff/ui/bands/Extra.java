package standoff.ui.bands;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;

/** The columns that appear when they are used or asked for. */
public enum Extra {
    MEASURED("Measured power", Column.MEASURED),
    CHAINS("Chains", Column.CHAINS),
    LOSS("Cable loss", Column.LOSS),
    DISTANCE("Distance of each row", Column.DISTANCE),
    CAP("Service cap", Column.CAP),
    KIND("Kind of radio", Column.KIND),
    MARKETS("Markets", Column.MARKETS),
    PAIRS("Pairs of modes", Column.PAIRS),
    SAR_1G("Reported SAR over 1 g", Column.SAR_1G),
    SAR_10G("Reported SAR over 10 g", Column.SAR_10G),
    MEASURED_DENSITY("Measured power density", Column.MEASURED_DENSITY),
    MEASURED_E("Measured E field", Column.MEASURED_E),
    MEASURED_H("Measured H field", Column.MEASURED_H),
    DIAMETER("Diameter of a dish", Column.DIAMETER),
    FIELDS("E and H fields", null),
    DIFFERENCE("Margin as a difference", null),
    REACH("Distance at which the limit is reached", null);

    private final String title;
    private final @Nullable Column input;

    Extra(String title, @Nullable Column input) {
        this.title = title;
        this.input = input;
    }

    public String title() {
        return title;
    }

    static Optional<Extra> of(Column column) {
        return Arrays.stream(values()).filter(extra -> extra.input == column).findFirst();
    }
}
