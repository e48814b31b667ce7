package standoff.reading.source;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A spreadsheet's cell as it is shown, though with every digit that it holds.
 *
 * @param flaw why the text cannot be trusted, or empty
 * @param unread how it may differ from what a person sees, if it may
 */
record SheetCell(String text, String flaw, @Nullable Unreadable unread) {
    static final SheetCell UNCALCULATED = new SheetCell(
            "=…",
            "it is a formula with no stored value; open the workbook, recalculate it and save it",
            Unreadable.UNCALCULATED);

    private static final String DATE = "it is a date; the spreadsheet may have turned a fraction or a range into one";

    static SheetCell of(String text) {
        return new SheetCell(text, "", null);
    }

    static SheetCell ofDate(String text) {
        return new SheetCell(text, DATE, null);
    }

    SheetCell shownOtherwise(boolean otherwise) {
        return otherwise ? new SheetCell(text, flaw, Unreadable.NUMBER_FORMAT) : this;
    }

    /** To the 15 digits that a spreadsheet works with, so that 2.15 is not 2.1499999999999999. */
    static String digits(String stored, int powerOfTen) {
        if (stored.length() > 40) {
            return stored;
        }
        BigDecimal rounded = new BigDecimal(stored.strip(), new MathContext(15));
        BigDecimal number = rounded.scaleByPowerOfTen(powerOfTen).stripTrailingZeros();
        return Math.abs(number.scale()) > 40 ? number.toString() : number.toPlainString();
    }
}
