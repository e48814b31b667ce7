package standoff.reading.source;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A spreadsheet's cell as it is shown, though with every digit that it holds.
 *
 * @param flaw why the text cannot be trusted, or empty
 */
record SheetCell(String text, String flaw) {
    static final SheetCell UNCALCULATED =
            new SheetCell("=…", "it is a formula with no stored value; open the workbook and save it");

    private static final String DATE = "it is a date; the spreadsheet may have turned a fraction or a range into one";
    private static final Pattern LITERAL =
            Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[\\$([^-\\]]*)[^\\]]*\\]|\\[[^\\]]*\\]|[_*].");
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    static SheetCell of(String text) {
        return new SheetCell(text, "");
    }

    static SheetCell ofDate(String text) {
        return new SheetCell(text, DATE);
    }

    /** To the 15 digits that a spreadsheet works with, so that 2.15 is not 2.1499999999999999. */
    static String digits(String stored, int powerOfTen) {
        if (stored.length() > 40) {
            return stored;
        }
        BigDecimal number = new BigDecimal(stored.strip())
                .round(new MathContext(15))
                .scaleByPowerOfTen(powerOfTen)
                .stripTrailingZeros();
        return Math.abs(number.scale()) > 40 ? number.toString() : number.toPlainString();
    }

    /** What an Excel number format does to a number's meaning: its unit, its scale, or that it is a date. */
    record Format(boolean date, int powerOfTen, String prefix, String suffix) {
        static final Format GENERAL = new Format(false, 0, "", "");

        /** Formats 9 and 10 are built in as percentages, and these others as dates and times, the East Asian ones included. */
        static Format builtIn(int id) {
            boolean date = (id >= 14 && id <= 22)
                    || (id >= 27 && id <= 36)
                    || (id >= 45 && id <= 47)
                    || (id >= 50 && id <= 58);
            return of(id == 9 || id == 10 ? "0%" : date ? "d-m" : "0");
        }

        static Format of(String code) {
            StringBuilder bare = new StringBuilder();
            StringBuilder prefix = new StringBuilder();
            StringBuilder suffix = new StringBuilder();
            String text = code.replaceAll("(?i)general", "0");
            Matcher literal = LITERAL.matcher(text);
            for (int at = 0; at < text.length() && text.charAt(at) != ';'; ) {
                StringBuilder side = bare.indexOf("0") < 0 && bare.indexOf("#") < 0 ? prefix : suffix;
                if (literal.region(at, text.length()).lookingAt()) {
                    IntStream.rangeClosed(1, 3)
                            .mapToObj(literal::group)
                            .filter(Objects::nonNull)
                            .forEach(side::append);
                    at = literal.end();
                } else {
                    char c = text.charAt(at++);
                    bare.append(c);
                    side.append(Character.isLetter(c) && c != 'E' && c != 'e' ? c : "±<>≤≥".indexOf(c) >= 0 ? c : "");
                }
            }
            String digits = bare.toString().toLowerCase(Locale.ROOT);
            if (digits.matches("[^0#]*[dmyh][^0#]*(?:ss\\.0+)?")) {
                return new Format(true, 0, "", "");
            }
            // Each comma after the last digit divides by a thousand.
            int thousands =
                    digits.replaceFirst(".*[0#]", "").replaceAll("[^,]", "").length();
            boolean percent = digits.contains("%");
            String unit = suffix.toString().strip();
            return new Format(
                    false,
                    (percent ? 2 : 0) - 3 * thousands,
                    prefix.toString().strip().replaceFirst("^\\+$", ""),
                    percent ? "%" : unit.isEmpty() ? "" : " " + unit);
        }

        SheetCell show(String stored) {
            if (!date) {
                String number = digits(stored, powerOfTen);
                return SheetCell.of(prefix.isEmpty() && suffix.isEmpty() ? number : prefix + number + suffix);
            }
            double days = Double.parseDouble(stored);
            return ofDate(
                    days >= 1 && days < 3e6 ? DAY_ZERO.plusDays((long) days).toString() : "a time");
        }
    }
}
